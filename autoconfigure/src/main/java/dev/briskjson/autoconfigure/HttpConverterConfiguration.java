package dev.briskjson.autoconfigure;

import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.http.ClientJsonConverter;
import dev.briskjson.autoconfigure.internal.http.ConverterPlacement;
import dev.briskjson.autoconfigure.internal.http.JacksonBodies;
import dev.briskjson.autoconfigure.internal.http.JsonMessageConverter;
import dev.briskjson.autoconfigure.internal.http.MultipartConverters;
import dev.briskjson.autoconfigure.internal.http.ServerJsonConverter;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.http.converter.autoconfigure.ClientHttpMessageConvertersCustomizer;
import org.springframework.boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.ClassUtils;

/**
 * Puts our converters into Boot's lists. They are not beans, because Boot would put those in front of the converters
 * for strings and bytes.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(HttpMessageConverter.class)
class HttpConverterConfiguration {

    private static final String BOOT_3_LIST = "org.springframework.boot.autoconfigure.http.HttpMessageConverters";

    @Bean
    Converters briskJsonConverters(
            ApplicationJson json, BriskJsonProperties properties, ObjectProvider<JacksonBodies.Converters> jackson) {
        return new Converters(
                new ServerJsonConverter(json, properties.http().bufferLimit().toBytes()),
                new ClientJsonConverter(json),
                new ConverterPlacement(jackson.getIfAvailable()));
    }

    record Converters(ServerJsonConverter server, ClientJsonConverter client, ConverterPlacement placement) {

        void insert(JsonMessageConverter ours, List<HttpMessageConverter<?>> list) {
            placement.insert(ours, list);
            list.replaceAll(converter -> MultipartConverters.withParts(converter, ours, placement));
        }

        void insertForClients(List<HttpMessageConverter<?>> list) {
            insert(client, list);
            placement.settle(client, list);
        }

        /** Boot 3 has one list for the server and its clients, so the server's copy may hold the clients' converters. */
        void settleForServer(List<HttpMessageConverter<?>> list) {
            if (list.remove(client)) {
                list.removeIf(JacksonBodies.Held.class::isInstance);
                placement.insert(server, list);
            }
            if (list.contains(server)) {
                placement.settle(server, list);
            }
            placement.warnIfShadowed(list);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ServerHttpMessageConvertersCustomizer.class)
    static class Boot4 {

        /** After Boot's own customizers, and before the application's. */
        private static final int ORDER = 1;

        @Bean
        @Order(ORDER)
        ServerHttpMessageConvertersCustomizer briskJsonServerConverters(Converters ours) {
            return builder -> builder.configureMessageConvertersList(list -> ours.insert(ours.server(), list));
        }

        @Bean
        @Order(ORDER)
        ClientHttpMessageConvertersCustomizer briskJsonClientConverters(Converters ours) {
            return builder -> builder.configureMessageConvertersList(ours::insertForClients);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = BOOT_3_LIST)
    static class Boot3 {

        /** The list is immutable, and its class is not there to compile against. */
        @Bean
        static BeanPostProcessor briskJsonConverterList(ObjectProvider<Converters> ours) {
            return new BeanPostProcessor() {
                @Override
                public Object postProcessAfterInitialization(Object bean, String name) {
                    if (!bean.getClass().getName().equals(BOOT_3_LIST)) {
                        return bean;
                    }
                    List<HttpMessageConverter<?>> list = new ArrayList<>();
                    ((Iterable<?>) bean).forEach(converter -> list.add((HttpMessageConverter<?>) converter));
                    ours.getObject().insertForClients(list);
                    Constructor<?> withoutDefaults =
                            ClassUtils.getConstructorIfAvailable(bean.getClass(), boolean.class, Collection.class);
                    return BeanUtils.instantiateClass(Objects.requireNonNull(withoutDefaults), false, list);
                }
            };
        }
    }
}
