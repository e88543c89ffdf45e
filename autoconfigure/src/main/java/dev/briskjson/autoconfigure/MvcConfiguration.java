package dev.briskjson.autoconfigure;

import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.mvc.AbortingResolver;
import dev.briskjson.autoconfigure.internal.mvc.EnumParameterConverter;
import dev.briskjson.autoconfigure.internal.mvc.InvalidJsonAdvice;
import dev.briskjson.autoconfigure.internal.mvc.InvalidJsonResolver;
import dev.briskjson.autoconfigure.internal.mvc.JsonViewAdvice;
import java.util.List;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;

/** Error responses, views and enum parameters in Spring MVC. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(WebMvcConfigurer.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
class MvcConfiguration {
    /** The converter that is added last wins, so ours goes in before any of the application's. */
    @Bean
    @Order(Ordered.HIGHEST_PRECEDENCE)
    WebMvcConfigurer briskJsonEnumParameters(ApplicationJson json) {
        return new WebMvcConfigurer() {
            @Override
            public void addFormatters(FormatterRegistry registry) {
                registry.addConverter(new EnumParameterConverter(json.serializer()));
            }
        };
    }

    @Bean
    WebMvcConfigurer briskJsonErrorResponses(ApplicationJson json, InvalidJsonAdvice advice) {
        return new WebMvcConfigurer() {
            @Override
            public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
                // Behind the application's handlers, which keep their priority.
                int stock = 0;
                while (stock < resolvers.size() && !(resolvers.get(stock) instanceof DefaultHandlerExceptionResolver)) {
                    stock++;
                }
                resolvers.add(stock, new InvalidJsonResolver(json));
                resolvers.addAll(0, List.of(new AbortingResolver(), advice.exceptionRecorder()));
            }
        };
    }

    /** Runs after the application's configurers, so it sees what they have done to the list. */
    @Bean
    WebMvcConfigurer briskJsonServerConverterList(HttpConverterConfiguration.Converters ours) {
        return new WebMvcConfigurer() {
            @Override
            @SuppressWarnings("removal") // The only hook that both lines of Spring have.
            public void extendMessageConverters(List<HttpMessageConverter<?>> converters) {
                ours.settleForServer(converters);
            }
        };
    }

    @Bean
    InvalidJsonAdvice briskJsonInvalidJsonAdvice(ApplicationJson json) {
        return new InvalidJsonAdvice(json.fallback());
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass({JsonView.class, WebMvcConfigurer.class})
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static class JsonViewConfiguration {
        @Bean
        JsonViewAdvice briskJsonViewAdvice() {
            return new JsonViewAdvice();
        }
    }
}
