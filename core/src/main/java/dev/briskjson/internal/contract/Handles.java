package dev.briskjson.internal.contract;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.description.Setter;
import dev.briskjson.internal.reflection.ReflectedInvoker;
import java.lang.reflect.Modifier;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds and calls the getters, setters and constructors of a class. */
public final class Handles {
    private Handles() {}

    /** Calls a getter off the hot path. A checked exception comes out wrapped. */
    public static @Nullable Object get(Getter getter, Object owner) {
        try {
            return getter.get(owner);
        } catch (Throwable thrown) {
            throw unchecked(thrown);
        }
    }

    /** Returns what calls the constructor without parameters, or null if there is none that Java lets us call. */
    public static @Nullable Supplier<Object> constructor(Class<?> type) {
        Creator.Invoker invoker = invoker(type);
        return invoker == null ? null : () -> create(invoker);
    }

    /** Like {@link #constructor(Class)}, for the constructor with one parameter. */
    public static @Nullable Function<Object, @Nullable Object> constructor(Class<?> type, Class<?> parameter) {
        Creator.Invoker invoker = invoker(type, parameter);
        return invoker == null ? null : argument -> create(invoker, argument);
    }

    public static Object create(Creator.Invoker invoker, Object... arguments) {
        try {
            return invoker.invoke(arguments);
        } catch (Throwable thrown) {
            throw unchecked(thrown);
        }
    }

    private static Creator.@Nullable Invoker invoker(Class<?> type, Class<?>... parameters) {
        try {
            Creator.Invoker invoker = new ReflectedInvoker(type.getDeclaredConstructor(parameters));
            return !Modifier.isAbstract(type.getModifiers()) && invoker.isAccessible() ? invoker : null;
        } catch (NoSuchMethodException none) {
            return null;
        }
    }

    /** Returns what to throw for a failure of the user's code that is not ours to explain. */
    public static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException unchecked ? unchecked : new UndeclaredThrowableException(thrown);
    }

    public static Getter getter(MemberDraft member, List<Accessor> declarations) {
        Getter getter = getterIfAccessible(declarations);
        if (getter == null) {
            throw new JsonDefinitionException(
                    Definitions.inaccessible(member.label(), declarations.get(0).owner()));
        }
        return getter;
    }

    /** Takes the first declaration that is accessible: a public interface may open what its class hides. */
    static @Nullable Getter getterIfAccessible(List<Accessor> declarations) {
        for (Accessor declaration : declarations) {
            Getter getter = declaration.access().getter();
            if (getter != null) {
                return getter;
            }
        }
        return null;
    }

    public static Setter setter(MemberDraft member, Accessor declaration) {
        Setter setter = declaration.access().setter();
        if (setter == null) {
            throw new JsonDefinitionException(Definitions.inaccessible(member.label(), declaration.owner()));
        }
        return setter;
    }
}
