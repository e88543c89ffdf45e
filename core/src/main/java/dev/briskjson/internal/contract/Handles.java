package dev.briskjson.internal.contract;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Creator;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes and calls the method handles of members. Every reference type in them is erased to Object. */
public final class Handles {
    private static final MethodType BOXING_GETTER = MethodType.methodType(Object.class, Object.class);
    private static final MethodType BOXING_SETTER = MethodType.methodType(void.class, Object.class, Object.class);

    private Handles() {}

    /** Returns a getter that also boxes primitives. */
    public static MethodHandle boxingGetter(MethodHandle getter) {
        return getter.asType(BOXING_GETTER);
    }

    /** Returns a setter that also unboxes primitives. */
    public static MethodHandle boxingSetter(MethodHandle setter) {
        return setter.asType(BOXING_SETTER);
    }

    /** Calls a getter off the hot path. A checked exception comes out wrapped. */
    public static @Nullable Object get(MethodHandle getter, Object owner) {
        try {
            return getter.invoke(owner);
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

    static Object create(Creator.Invoker invoker, Object... arguments) {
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

    /** Takes the first declaration that is accessible: a public interface may open what its class hides. */
    static MethodHandle getter(MemberDraft member, List<Accessor> declarations) {
        for (Accessor declaration : declarations) {
            MethodHandle getter = declaration.access().getter();
            if (getter != null) {
                return getter.asType(getter.type().erase());
            }
        }
        throw new JsonDefinitionException(
                Definitions.inaccessible(member.label(), declarations.get(0).owner()));
    }

    static MethodHandle setter(MemberDraft member, Accessor declaration) {
        MethodHandle setter = declaration.access().setter();
        if (setter == null) {
            throw new JsonDefinitionException(Definitions.inaccessible(member.label(), declaration.owner()));
        }
        return setter.asType(setter.type().erase().changeReturnType(void.class));
    }
}
