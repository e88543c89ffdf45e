package dev.briskjson.autoconfigure;

import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.http.ConverterPlacement;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import dev.briskjson.autoconfigure.internal.http.StockConverters;
import dev.briskjson.autoconfigure.internal.reactive.CodecPlacement;
import dev.briskjson.autoconfigure.internal.shadow.Sampling;
import dev.briskjson.autoconfigure.internal.web.HandlerChecks;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.http.converter.autoconfigure.ClientHttpMessageConvertersCustomizer;
import org.springframework.boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.util.ClassUtils;

/** Puts our converter in the place of Jackson's, in each of the ways in which a version of Boot provides that. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(HttpMessageConverter.class)
class HttpConverterConfiguration {
    private static final String BOOT_3_LIST = "org.springframework.boot.autoconfigure.http.HttpMessageConverters";

    @Bean
    ConverterPlacement briskJsonConverterPlacement(
            ObjectProvider<ApplicationJson> json,
            BriskJsonProperties properties,
            ObjectProvider<StockConverters> jackson,
            Environment environment) {
        return new ConverterPlacement(
                jackson.getIfAvailable(),
                () -> new JsonBodies(
                        json.getObject(), properties.http().bufferLimit().toBytes(), sampling(properties.shadow())),
                environment.containsProperty("spring.http.converters.preferred-json-mapper")
                        || environment.containsProperty("spring.mvc.converters.preferred-json-mapper"));
    }

    @Bean
    JsonSerializers briskJsonSerializers(ConverterPlacement converters, ObjectProvider<CodecPlacement> codecs) {
        return new JsonSerializers(converters, codecs::getObject);
    }

    @Bean
    HandlerChecks briskJsonHandlerChecks(
            ListableBeanFactory beans, ObjectProvider<ApplicationJson> json, BriskJsonProperties properties) {
        return new HandlerChecks(
                beans,
                json::getObject,
                !properties.serializers().isEmpty() || properties.http().clientSerializer() != null);
    }

    private static @Nullable Sampling sampling(BriskJsonProperties.Shadow shadow) {
        return shadow.enabled() ? new Sampling(shadow.sampleRate(), shadow.exclude()) : null;
    }

    /** Up to Boot 4.0.0 the converter is a bean, which the application may inject and change. */
    @Bean
    static BeanPostProcessor briskJsonConverterBeans(ObjectProvider<ConverterPlacement> placement) {
        return new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                if (bean instanceof HttpMessageConverter<?> converter
                        && bean.getClass().getPackageName().equals("org.springframework.http.converter.json")) {
                    return placement.getObject().replace(converter);
                }
                return bean.getClass().getName().equals(BOOT_3_LIST) ? boot3List(bean, placement.getObject()) : bean;
            }
        };
    }

    /** The list is immutable, and its class is not there to compile against. */
    private static Object boot3List(Object bean, ConverterPlacement placement) {
        List<HttpMessageConverter<?>> list = new ArrayList<>();
        ((Iterable<?>) bean).forEach(converter -> list.add((HttpMessageConverter<?>) converter));
        boolean placed = placement.placeIn(list);
        if (!placement.addTwinForHateoas(list) && !placed) {
            return bean;
        }
        Constructor<?> withoutDefaults =
                ClassUtils.getConstructorIfAvailable(bean.getClass(), boolean.class, Collection.class);
        return BeanUtils.instantiateClass(Objects.requireNonNull(withoutDefaults), false, list);
    }

    /** A builder does not tell what it has been given, so it is asked to build once ahead of time. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ServerHttpMessageConvertersCustomizer.class)
    static class Boot4 {
        @Bean
        Customizer briskJsonConvertersCustomizer(ConverterPlacement placement, ListableBeanFactory beans) {
            // In the first releases of 4.0, Boot's own customizers come last, so ours does too, and follows them by its
            // later registration.
            boolean ordered = Stream.of("clientConvertersCustomizer", "jacksonJsonHttpMessageConvertersCustomizer")
                    .allMatch(boots ->
                            !beans.containsBean(boots) || beans.findAnnotationOnBean(boots, Order.class) != null);
            return new Customizer(placement, ordered ? 1 : Ordered.LOWEST_PRECEDENCE);
        }

        /** Runs after Boot's own customizers, and before the application's. */
        record Customizer(ConverterPlacement placement, int order)
                implements ServerHttpMessageConvertersCustomizer, ClientHttpMessageConvertersCustomizer, Ordered {
            @Override
            public int getOrder() {
                return order;
            }

            @Override
            public void customize(HttpMessageConverters.ServerBuilder builder) {
                choose(placement, builder.build(), builder::withJsonConverter);
            }

            @Override
            public void customize(HttpMessageConverters.ClientBuilder builder) {
                choose(placement, builder.build(), builder::withJsonConverter);
                if (ClassUtils.hasAtLeastOneMethodWithName(builder.getClass(), "configureMessageConvertersList")) {
                    builder.configureMessageConvertersList(placement::addTwinForHateoas);
                }
            }
        }

        private static void choose(
                ConverterPlacement placement, HttpMessageConverters soFar, Consumer<HttpMessageConverter<?>> choice) {
            List<HttpMessageConverter<?>> list = new ArrayList<>();
            soFar.forEach(list::add);
            HttpMessageConverter<?> ours = placement.jsonConverterFor(list);
            if (ours != null) {
                choice.accept(ours);
            }
        }
    }
}
