package dev.briskjson;

import dev.briskjson.internal.types.Types;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;

/**
 * A generic type, captured by an anonymous subclass: {@code new TypeRef<List<Order>>() {}}.
 *
 * @param <T> the type
 */
@SuppressWarnings("UnusedTypeParameter")
public abstract class TypeRef<T> {
    private final Type type;

    /**
     * Captures the type argument of the subclass.
     *
     * @throws IllegalStateException if there is none, or it has a type variable
     */
    protected TypeRef() {
        if (!(getClass().getGenericSuperclass() instanceof ParameterizedType captured)
                || captured.getRawType() != TypeRef.class) {
            throw new IllegalStateException(
                    "extend TypeRef directly, with a type argument: new TypeRef<List<Order>>() {}");
        }
        type = captured.getActualTypeArguments()[0];
        Type variable = Types.variableIn(type);
        if (variable != null) {
            throw new IllegalStateException("a TypeRef cannot capture the type variable " + variable.getTypeName()
                    + ", which is not known at run time; have the caller pass the TypeRef, or a Type");
        }
    }

    /** Returns the type. */
    public final Type type() {
        return type;
    }

    @Override
    public final String toString() {
        return type.getTypeName();
    }
}
