package dev.briskjson.autoconfigure.internal.framework;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Hibernate's lazy entities and Spring Data's projections. Both are known by name, as either library may be absent. */
public final class Proxies implements FrameworkTypes {

    @Override
    public @Nullable Writing writing(Class<?> type) {
        if (Proxy.isProxyClass(type) && implemented(type, "org.springframework.data.projection.TargetAware") != null) {
            Class<?> projection = type.getInterfaces()[0];
            return new Writing(List.of(projection), (writer, proxy) -> writer.writeValue(proxy, projection));
        }
        Class<?> hibernateProxy = implemented(type, "org.hibernate.proxy.HibernateProxy");
        if (hibernateProxy == null || type.getSuperclass() == null) {
            return null;
        }
        Class<?> hibernate = ClassUtils.resolveClassName("org.hibernate.Hibernate", hibernateProxy.getClassLoader());
        Method unproxy = ClassUtils.getMethod(hibernate, "unproxy", Object.class);
        return new Writing(
                List.of(type.getSuperclass()),
                (writer, proxy) -> writer.writeValue(ReflectionUtils.invokeMethod(unproxy, null, proxy)));
    }

    private static @Nullable Class<?> implemented(Class<?> type, String name) {
        for (Class<?> candidate : ClassUtils.getAllInterfacesForClassAsSet(type)) {
            if (candidate.getName().equals(name)) {
                return candidate;
            }
        }
        return null;
    }
}
