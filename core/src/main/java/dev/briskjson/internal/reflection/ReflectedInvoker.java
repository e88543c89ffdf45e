package dev.briskjson.internal.reflection;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Definitions;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Calls a constructor or static method through reflection. */
public final class ReflectedInvoker implements Creator.Invoker {
    /** A method handle takes at most 254 argument slots, and a long or double fills two. */
    private static final int MAX_HANDLE_PARAMETERS = 120;

    private final Executable target;

    /** Made on first use; a race only makes it twice. */
    private @Nullable MethodHandle spreader;

    public ReflectedInvoker(Executable target) {
        this.target = target;
    }

    public Executable target() {
        return target;
    }

    @Override
    public Member member() {
        return target;
    }

    @Override
    public boolean isAccessible() {
        return target.trySetAccessible();
    }

    @Override
    public MethodHandle handle() {
        target.trySetAccessible();
        try {
            MethodHandle handle = target instanceof Constructor<?> constructor
                    ? MethodHandles.lookup().unreflectConstructor(constructor)
                    : MethodHandles.lookup().unreflect((Method) target);
            return handle.asFixedArity();
        } catch (IllegalAccessException e) {
            throw new JsonDefinitionException(
                    Definitions.inaccessible(target.toString(), target.getDeclaringClass()), e);
        }
    }

    @Override
    public Object invoke(@Nullable Object[] arguments) throws Throwable {
        if (arguments.length > MAX_HANDLE_PARAMETERS) {
            return invokeWide(arguments);
        }
        MethodHandle spread = spreader;
        if (spread == null) {
            spread = spreading(handle());
            spreader = spread;
        }
        return (Object) spread.invokeExact(arguments);
    }

    /** Returns a handle that takes the arguments in one array. */
    static MethodHandle spreading(MethodHandle handle) {
        return handle.asType(handle.type().generic())
                .asSpreader(Object[].class, handle.type().parameterCount());
    }

    private Object invokeWide(@Nullable Object[] arguments) throws Throwable {
        target.trySetAccessible();
        try {
            return target instanceof Constructor<?> constructor
                    ? constructor.newInstance(arguments)
                    : ((Method) target).invoke(null, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }
}
