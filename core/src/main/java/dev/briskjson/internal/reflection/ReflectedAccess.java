package dev.briskjson.internal.reflection;

import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.description.Setter;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reaches a field or method through reflection. */
final class ReflectedAccess implements Accessor.Access {
    private final AccessibleObject target;

    ReflectedAccess(AccessibleObject target) {
        this.target = target;
    }

    @Override
    public @Nullable Getter getter() {
        return target.trySetAccessible() ? new Getting() : null;
    }

    @Override
    public @Nullable Setter setter() {
        boolean refuses = target instanceof Field field
                ? Modifier.isFinal(field.getModifiers())
                        && (Modifier.isStatic(field.getModifiers())
                                || field.getDeclaringClass().isRecord()
                                || field.getDeclaringClass().isHidden())
                : takesKey() && !((Method) target).getParameterTypes()[0].isAssignableFrom(String.class);
        return !refuses && target.trySetAccessible() ? new Setting() : null;
    }

    @Override
    public boolean isNonNull() {
        if (target instanceof Field field) {
            return Nullness.isNonNull(field.getAnnotatedType(), field, field.getDeclaringClass());
        }
        Method method = (Method) target;
        if (method.getParameterCount() == 0) {
            return Nullness.isNonNull(method.getAnnotatedReturnType(), method, method.getDeclaringClass());
        }
        Parameter parameter = method.getParameters()[0];
        return Nullness.isNonNull(parameter.getAnnotatedType(), parameter, method.getDeclaringClass());
    }

    @Override
    public boolean adapts(Member reflected) {
        return target.equals(reflected);
    }

    private boolean takesKey() {
        return target instanceof Method method && method.getParameterCount() == 2;
    }

    private MethodHandle erasedHandle(boolean setter) {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        try {
            MethodHandle handle = target instanceof Field field
                    ? setter ? lookup.unreflectSetter(field) : lookup.unreflectGetter(field)
                    : lookup.unreflect((Method) target).asFixedArity();
            MethodType erased = handle.type().erase();
            return handle.asType(setter ? erased.changeReturnType(void.class) : erased);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(target + " was accessible", e);
        }
    }

    private final class Getting implements Getter {
        /** Made on first use, which only the reflective engine always gets to. A race only makes it twice. */
        private @Nullable MethodHandle boxing;

        @Override
        public @Nullable Object get(Object owner) throws Throwable {
            MethodHandle handle = boxing;
            if (handle == null) {
                handle = getterHandle().asType(MethodType.genericMethodType(1));
                boxing = handle;
            }
            return (Object) handle.invokeExact(owner);
        }

        @Override
        public Member getterMember() {
            return (Member) target;
        }

        @Override
        public MethodHandle getterHandle() {
            return erasedHandle(false);
        }
    }

    private final class Setting implements Setter {
        private final boolean takesKey = takesKey();
        private @Nullable MethodHandle unboxing;

        @Override
        public void set(Object owner, @Nullable Object value) throws Throwable {
            MethodHandle handle = unboxing;
            if (handle == null) {
                handle = setterHandle()
                        .asType(MethodType.genericMethodType(takesKey ? 3 : 2).changeReturnType(void.class));
                unboxing = handle;
            }
            if (takesKey && value instanceof Map.Entry<?, ?> entry) {
                handle.invokeExact(owner, (Object) entry.getKey(), (Object) entry.getValue());
            } else {
                handle.invokeExact(owner, value);
            }
        }

        @Override
        public @Nullable Member setterMember() {
            return takesKey ? null : (Member) target;
        }

        @Override
        public MethodHandle setterHandle() {
            return erasedHandle(true);
        }
    }
}
