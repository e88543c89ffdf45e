package dev.briskjson.autoconfigure.internal.framework;

import dev.briskjson.JsonSerializer;
import dev.briskjson.internal.codec.Substitution;
import dev.briskjson.jackson.internal.AskedMapper;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Hibernate's lazy entities and Spring Data's projections. Both are known by name, as either library may be absent. */
public final class Proxies implements FrameworkTypes {

    private static final String HIBERNATE_PROXY = "org.hibernate.proxy.HibernateProxy";

    @Override
    public void extend(JsonSerializer.Builder serializer, @Nullable AskedMapper jackson) {
        serializer.converterFactory(new Substitution(type -> substitute(type, jackson)));
        if (ClassUtils.isPresent(HIBERNATE_PROXY, null)) {
            serializer.contract(
                    ClassUtils.resolveClassName(HIBERNATE_PROXY, null),
                    type -> type.member("hibernateLazyInitializer").ignore());
        }
    }

    @Override
    public boolean areWrittenAsByJackson() {
        return false;
    }

    private static @Nullable UnaryOperator<Object> substitute(Class<?> type, @Nullable AskedMapper jackson) {
        if (Proxy.isProxyClass(type) && implemented(type, "org.springframework.data.projection.TargetAware") != null) {
            return UnaryOperator.identity();
        }
        Class<?> hibernateProxy = implemented(type, HIBERNATE_PROXY);
        if (hibernateProxy == null
                || type.getSuperclass() == null
                || (jackson != null && jackson.customWriterOf(type) != null)) {
            return null;
        }
        Class<?> hibernate = ClassUtils.resolveClassName("org.hibernate.Hibernate", hibernateProxy.getClassLoader());
        Method unproxy = ClassUtils.getMethod(hibernate, "unproxy", Object.class);
        return proxy -> Objects.requireNonNull(ReflectionUtils.invokeMethod(unproxy, null, proxy));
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
