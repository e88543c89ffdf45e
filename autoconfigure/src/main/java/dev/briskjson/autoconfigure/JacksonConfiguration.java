package dev.briskjson.autoconfigure;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.briskjson.autoconfigure.internal.http.StockConverters;
import dev.briskjson.autoconfigure.internal.jackson2.Jackson2Codecs;
import dev.briskjson.autoconfigure.internal.jackson2.Jackson2Converters;
import dev.briskjson.autoconfigure.internal.jackson3.Jackson3Codecs;
import dev.briskjson.autoconfigure.internal.jackson3.Jackson3Converters;
import dev.briskjson.autoconfigure.internal.reactive.StockCodecs;
import dev.briskjson.jackson.internal.AskedMapper;
import dev.briskjson.jackson.internal.OwnDecisions;
import dev.briskjson.jackson.internal.v2.Jackson2Mapper;
import dev.briskjson.jackson.internal.v3.Jackson3Mapper;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedObject;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.json.JsonMapper;

/** Finds the Jackson behind Spring MVC's own converter. Libraries such as springdoc bring the other one along. */
final class JacksonConfiguration {

    private JacksonConfiguration() {}

    /** Returns the mapper bean or, if that is a mock or another one for each request, a mapper that no converter of Spring's has. */
    private static <M> @Nullable M steady(@Nullable M bean, Function<M, @Nullable Object> settings, Supplier<M> other) {
        if (bean == null || (!(bean instanceof ScopedObject) && settings.apply(bean) != null)) {
            return bean;
        }
        LogFactory.getLog(BriskJsonAutoConfiguration.class)
                .warn(
                        "Jackson's mapper bean is a mock or has a scope, so Brisk JSON cannot ask the mapper about classes, and leaves all bodies to Jackson. briskjson.* and your converters do not apply to those bodies. To change that, make the mapper a singleton.");
        return other.get();
    }

    private static boolean isBoot3(@Nullable ClassLoader loader) {
        return ClassUtils.isPresent("org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration", loader);
    }

    static boolean usesVersion3(ConditionContext context) {
        return usesVersion3(context.getClassLoader(), context.getEnvironment());
    }

    static boolean usesVersion3(@Nullable ClassLoader loader, Environment environment) {
        String stack = ClassUtils.isPresent("org.springframework.web.servlet.DispatcherServlet", loader)
                        || !ClassUtils.isPresent(ReactiveConfiguration.WEB_CLIENT, loader)
                ? "converters"
                : "codecs";
        return !isBoot3(loader)
                && ClassUtils.isPresent("tools.jackson.databind.json.JsonMapper", loader)
                && !"jackson2"
                        .equalsIgnoreCase(environment.getProperty("spring.http." + stack + ".preferred-json-mapper"));
    }

    static final class OnVersion3 implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return usesVersion3(context);
        }
    }

    static final class OnUsableVersion2 implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return OnSupportedVersionsCondition.hasUsableJackson2(context.getClassLoader());
        }
    }

    @Configuration(proxyBeanMethods = false)
    @Conditional(OnVersion3.class)
    static class Version3 {

        @Bean
        Jackson3Mapper briskJsonFallbackMapper(ObjectProvider<JsonMapper> mappers, OwnDecisions decisions) {
            return Jackson3Mapper.of(
                    steady(mappers.getIfUnique(), JsonMapper::serializationConfig, JsonMapper::new), decisions);
        }

        @Bean
        @ConditionalOnClass(name = "org.springframework.http.converter.json.JacksonJsonHttpMessageConverter")
        StockConverters briskJsonJacksonConverters(Jackson3Mapper jackson) {
            return new Jackson3Converters(jackson);
        }

        @Bean
        @ConditionalOnClass(
                name = {ReactiveConfiguration.WEB_CLIENT, "org.springframework.http.codec.json.JacksonJsonDecoder"})
        StockCodecs briskJsonJacksonCodecs(Jackson3Mapper jackson) {
            return new Jackson3Codecs(jackson);
        }
    }

    /** Imported after {@link Version3}. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ObjectMapper.class)
    @ConditionalOnMissingBean(AskedMapper.class)
    static class Version2 {

        @Bean
        Jackson2Mapper briskJsonFallbackMapper(ObjectProvider<ObjectMapper> mappers, OwnDecisions decisions) {
            return Jackson2Mapper.of(
                    steady(mappers.getIfUnique(), ObjectMapper::getSerializationConfig, Jackson2Mapper::likeBoots),
                    decisions);
        }

        @Bean
        @ConditionalOnClass(name = "org.springframework.http.converter.json.MappingJackson2HttpMessageConverter")
        StockConverters briskJsonJacksonConverters(Jackson2Mapper jackson) {
            return new Jackson2Converters(jackson, inPlaceOfSprings(jackson));
        }

        @Bean
        @ConditionalOnClass(
                name = {ReactiveConfiguration.WEB_CLIENT, "org.springframework.http.codec.json.Jackson2JsonDecoder"})
        StockCodecs briskJsonJacksonCodecs(Jackson2Mapper jackson) {
            return new Jackson2Codecs(jackson, inPlaceOfSprings(jackson));
        }

        /** On Boot 4, a Jackson 2 without a mapper bean has only come with some library, and Spring's own mapper for it is nobody's choice. */
        private static @Nullable ObjectMapper inPlaceOfSprings(Jackson2Mapper jackson) {
            return isBoot3(Version2.class.getClassLoader()) ? null : jackson.ownMapper();
        }
    }
}
