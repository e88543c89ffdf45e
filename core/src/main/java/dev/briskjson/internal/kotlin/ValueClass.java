package dev.briskjson.internal.kotlin;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.description.Definitions;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value class. Fields and parameters of its type mostly hold the value inside it instead. */
public record ValueClass(Class<?> type, Class<?> inside) {

    private static final MethodHandle IS_NULL = isNull();

    /** Returns null for any other class. */
    public static @Nullable ValueClass of(Class<?> type) {
        try {
            return Kotlin.compiled(type)
                    ? new ValueClass(type, type.getDeclaredMethod("unbox-impl").getReturnType())
                    : null;
        } catch (NoSuchMethodException ordinary) {
            return null;
        }
    }

    /** Returns the method that runs the {@code init} blocks, and gives the value inside back. */
    Method constructor() {
        return method("constructor-impl", inside);
    }

    /** Returns what makes an object of the value inside, without any check. */
    public MethodHandle box() {
        return handle(method("box-impl", inside));
    }

    /** Returns what gives the value inside an object. */
    public MethodHandle unbox() {
        return handle(method("unbox-impl"));
    }

    /** Returns what turns the content of a field, or the result of a getter, into an object or null. */
    public MethodHandle fromJvm(boolean isNullable) {
        return isNullable ? orElse(box(), MethodHandles.zero(type)) : box();
    }

    /** Returns what turns an object into what a parameter of the class {@code taken} needs. Null is safe. */
    public MethodHandle toJvm(Class<?> taken, boolean isNullable) {
        if (taken == inside) {
            return orElse(unbox(), MethodHandles.zero(inside));
        }
        MethodHandle same = MethodHandles.identity(type);
        return isNullable || inside.isPrimitive()
                ? same
                : orElse(same, MethodHandles.insertArguments(box(), 0, (Object) null));
    }

    private static MethodHandle orElse(MethodHandle usual, MethodHandle forNull) {
        Class<?> taken = usual.type().parameterType(0);
        return MethodHandles.guardWithTest(
                IS_NULL.asType(MethodType.methodType(boolean.class, taken)),
                MethodHandles.dropArguments(forNull, 0, taken),
                usual);
    }

    private Method method(String name, Class<?>... parameters) {
        try {
            return type.getDeclaredMethod(name, parameters);
        } catch (NoSuchMethodException e) {
            throw new JsonDefinitionException(
                    type.getName() + ": it is a value class of an unknown form; register a converter", e);
        }
    }

    private MethodHandle handle(Method method) {
        try {
            method.trySetAccessible();
            return MethodHandles.lookup().unreflect(method);
        } catch (IllegalAccessException e) {
            throw new JsonDefinitionException(Definitions.inaccessible(type.getName(), type), e);
        }
    }

    private static MethodHandle isNull() {
        try {
            return MethodHandles.lookup()
                    .findStatic(Objects.class, "isNull", MethodType.methodType(boolean.class, Object.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}
