package dev.briskjson.internal.description;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Calls a creator, and gives what {@code wrap} makes of the result. */
public record WrappingInvoker(Creator.Invoker inner, Function<Object, Object> wrap) implements Creator.Invoker {
    @Override
    public boolean isAccessible() {
        return inner.isAccessible();
    }

    @Override
    public MethodHandle handle() {
        MethodHandle made = inner.handle();
        return MethodHandles.filterReturnValue(
                made.asType(made.type().changeReturnType(Object.class)),
                Bound.method(wrap, Function.class, "apply", MethodType.genericMethodType(1)));
    }

    @Override
    public Object invoke(@Nullable Object[] arguments) throws Throwable {
        return wrap.apply(inner.invoke(arguments));
    }
}
