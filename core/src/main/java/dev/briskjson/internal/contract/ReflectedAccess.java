package dev.briskjson.internal.contract;

import dev.briskjson.internal.description.Accessor;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import org.jspecify.annotations.Nullable;

/** Reaches a field or method through reflection. */
final class ReflectedAccess implements Accessor.Access {
    private final AccessibleObject target;

    ReflectedAccess(AccessibleObject target) {
        this.target = target;
    }

    @Override
    public @Nullable MethodHandle getter() {
        return handle(false);
    }

    @Override
    public @Nullable MethodHandle setter() {
        return handle(true);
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

    private @Nullable MethodHandle handle(boolean setter) {
        try {
            if (!target.trySetAccessible()) {
                return null;
            }
            if (target instanceof Field field) {
                return setter
                        ? MethodHandles.lookup().unreflectSetter(field)
                        : MethodHandles.lookup().unreflectGetter(field);
            }
            return MethodHandles.lookup().unreflect((Method) target).asFixedArity();
        } catch (IllegalAccessException denied) {
            return null;
        }
    }
}
