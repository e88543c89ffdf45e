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
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.json.JsonMapper;

/** Finds the Jackson behind Spring MVC's own converter. Libraries such as springdoc bring the other one along. */
final class JacksonConfiguration {

    private JacksonConfiguration() {}

    static boolean usesVersion3(ConditionContext context) {
        ClassLoader loader = context.getClassLoader();
        boolean boot3 =
                ClassUtils.isPresent("org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration", loader);
        String stack = ClassUtils.isPresent("org.springframework.web.servlet.DispatcherServlet", loader)
                        || !ClassUtils.isPresent(ReactiveConfiguration.WEB_CLIENT, loader)
                ? "converters"
                : "codecs";
        return !boot3
                && ClassUtils.isPresent("tools.jackson.databind.json.JsonMapper", loader)
                && !"jackson2"
                        .equalsIgnoreCase(context.getEnvironment()
                                .getProperty("spring.http." + stack + ".preferred-json-mapper"));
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
            return Jackson3Mapper.of(mappers.getIfUnique(), decisions);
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
            return Jackson2Mapper.of(mappers.getIfUnique(), decisions);
        }

        @Bean
        @ConditionalOnClass(name = "org.springframework.http.converter.json.MappingJackson2HttpMessageConverter")
        StockConverters briskJsonJacksonConverters(Jackson2Mapper jackson) {
            return new Jackson2Converters(jackson);
        }

        @Bean
        @ConditionalOnClass(
                name = {ReactiveConfiguration.WEB_CLIENT, "org.springframework.http.codec.json.Jackson2JsonDecoder"})
        StockCodecs briskJsonJacksonCodecs(Jackson2Mapper jackson) {
            return new Jackson2Codecs(jackson);
        }
    }
}
