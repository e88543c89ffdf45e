package dev.briskjson.internal.reflection;

import dev.briskjson.internal.description.Creator;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.AccessibleObject;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Calls a creator through a handle that does more than call one member. */
final class HandleInvoker implements Creator.Invoker {

    private final AccessibleObject guarded;
    private final Supplier<MethodHandle> source;

    /** Made on first use; a race only makes it twice. */
    private @Nullable MethodHandle spreader;

    /** The handle can be made if {@code guarded} is accessible. */
    HandleInvoker(AccessibleObject guarded, Supplier<MethodHandle> source) {
        this.guarded = guarded;
        this.source = source;
    }

    @Override
    public boolean isAccessible() {
        return guarded.trySetAccessible();
    }

    @Override
    public MethodHandle handle() {
        return source.get();
    }

    @Override
    public Object invoke(@Nullable Object[] arguments) throws Throwable {
        MethodHandle spread = spreader;
        if (spread == null) {
            spread = ReflectedInvoker.spreading(handle());
            spreader = spread;
        }
        return (Object) spread.invokeExact(arguments);
    }
}
