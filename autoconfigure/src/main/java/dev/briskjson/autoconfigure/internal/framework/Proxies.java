package dev.briskjson.autoconfigure.internal.framework;

import dev.briskjson.JsonSerializer;
import dev.briskjson.convert.ConverterContext;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.jackson.internal.AskedMapper;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Hibernate's lazy entities and Spring Data's projections. Both are known by name, as either library may be absent. */
public final class Proxies implements FrameworkTypes {

    private static final String HIBERNATE_PROXY = "org.hibernate.proxy.HibernateProxy";

    @Override
    public void extend(JsonSerializer.Builder serializer, @Nullable AskedMapper jackson) {
        serializer.converterFactory((type, context) -> create(context, jackson));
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

    private static @Nullable JsonConverter<?> create(ConverterContext context, @Nullable AskedMapper jackson) {
        Class<?> type = context.rawType();
        if (Proxy.isProxyClass(type) && implemented(type, "org.springframework.data.projection.TargetAware") != null) {
            return new WrittenAs(context, (writer, proxy) -> writer.writeValue(proxy, type.getInterfaces()[0]));
        }
        Class<?> hibernateProxy = implemented(type, HIBERNATE_PROXY);
        if (hibernateProxy == null
                || type.getSuperclass() == null
                || (jackson != null && jackson.customWriterOf(type) != null)) {
            return null;
        }
        Class<?> hibernate = ClassUtils.resolveClassName("org.hibernate.Hibernate", hibernateProxy.getClassLoader());
        Method unproxy = ClassUtils.getMethod(hibernate, "unproxy", Object.class);
        return new WrittenAs(context, (writer, proxy) -> {
            Object entity = ReflectionUtils.invokeMethod(unproxy, null, proxy);
            // The entity may be of a subclass, whose further members the proxy does not show.
            if (entity != null && entity.getClass() != type.getSuperclass()) {
                context.next().write(writer, proxy);
            } else {
                writer.writeValue(entity);
            }
        });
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
