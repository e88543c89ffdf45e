package dev.briskjson.autoconfigure;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.briskjson.autoconfigure.internal.fallback.FallbackMapper;
import dev.briskjson.autoconfigure.internal.fallback.OwnRules;
import dev.briskjson.autoconfigure.internal.http.JacksonBodies;
import dev.briskjson.autoconfigure.internal.jackson2.Jackson2Converters;
import dev.briskjson.autoconfigure.internal.jackson2.Jackson2Mapper;
import dev.briskjson.autoconfigure.internal.jackson3.Jackson3Converters;
import dev.briskjson.autoconfigure.internal.jackson3.Jackson3Mapper;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import tools.jackson.databind.json.JsonMapper;

/** Finds the Jackson behind Spring MVC's own converter. Libraries such as springdoc bring the other one along. */
final class JacksonConfiguration {

    private static final String ADVICE_PACKAGE = "org.springframework.web.servlet.mvc.method.annotation.";

    private JacksonConfiguration() {}

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(JsonMapper.class)
    @ConditionalOnMissingClass("org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration")
    @ConditionalOnExpression("'${spring.http.converters.preferred-json-mapper:}' != 'jackson2'")
    static class Version3 {

        @Bean
        Jackson3Mapper briskJsonFallbackMapper(
                ObjectProvider<JsonMapper> mappers, OwnRules rules, ListableBeanFactory beans) {
            return new Jackson3Mapper(mappers.getIfUnique(), rules, jacksonOnlyAdvice(beans));
        }

        @Bean
        @ConditionalOnClass(name = "org.springframework.http.converter.json.JacksonJsonHttpMessageConverter")
        JacksonBodies.Converters briskJsonJacksonConverters(Jackson3Mapper jackson) {
            return new Jackson3Converters(jackson);
        }
    }

    /** Imported after {@link Version3}. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ObjectMapper.class)
    @ConditionalOnMissingBean(FallbackMapper.class)
    static class Version2 {

        @Bean
        Jackson2Mapper briskJsonFallbackMapper(
                ObjectProvider<ObjectMapper> mappers, OwnRules rules, ListableBeanFactory beans) {
            return new Jackson2Mapper(mappers.getIfUnique(), rules, jacksonOnlyAdvice(beans));
        }

        @Bean
        @ConditionalOnClass(name = "org.springframework.http.converter.json.MappingJackson2HttpMessageConverter")
        JacksonBodies.Converters briskJsonJacksonConverters(Jackson2Mapper jackson) {
            return new Jackson2Converters(jackson);
        }
    }

    /** Advice that picks views or filters in code hides members, and works only with Jackson's converter. */
    private static List<String> jacksonOnlyAdvice(ListableBeanFactory beans) {
        List<String> found = new ArrayList<>();
        for (String name : beans.getBeanDefinitionNames()) {
            Class<?> type = beans.getType(name, false);
            if (type != null && !type.getName().startsWith("org.springframework.") && isJacksonOnlyAdvice(type)) {
                found.add(type.getName());
            }
        }
        return found;
    }

    private static boolean isJacksonOnlyAdvice(Class<?> type) {
        if (ClassUtils.getAllInterfacesForClassAsSet(type).stream()
                .noneMatch(parent -> parent.getName().equals(ADVICE_PACKAGE + "ResponseBodyAdvice"))) {
            return false;
        }
        return Stream.of(ReflectionUtils.getAllDeclaredMethods(type))
                .anyMatch(method -> method.getDeclaringClass()
                                .getName()
                                .equals(ADVICE_PACKAGE + "AbstractMappingJacksonResponseBodyAdvice")
                        || (method.getName().equals("determineWriteHints") && !method.isDefault()));
    }
}
