package dev.briskjson.autoconfigure;

import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.http.ConverterPlacement;
import dev.briskjson.autoconfigure.internal.mvc.AbortingResolver;
import dev.briskjson.autoconfigure.internal.mvc.InvalidJsonAdvice;
import dev.briskjson.autoconfigure.internal.mvc.InvalidJsonProblems;
import dev.briskjson.autoconfigure.internal.mvc.InvalidJsonResolver;
import dev.briskjson.autoconfigure.internal.mvc.JacksonExceptionResolver;
import dev.briskjson.autoconfigure.internal.mvc.NamedEmitters;
import dev.briskjson.autoconfigure.internal.prepare.MvcRoutes;
import dev.briskjson.autoconfigure.internal.prepare.Preparation;
import dev.briskjson.autoconfigure.internal.validation.BodyValidation;
import dev.briskjson.autoconfigure.internal.web.EnumParameterConverter;
import dev.briskjson.autoconfigure.internal.web.OwnErrorPage;
import java.util.List;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;

/** Error responses and enum parameters in Spring MVC. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(WebMvcConfigurer.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
class MvcConfiguration {

    /** The converter that is added last wins, so ours goes in before any of the application's. */
    @Bean
    @Order(Ordered.HIGHEST_PRECEDENCE)
    @Conditional(OnAdditionsCondition.class)
    WebMvcConfigurer briskJsonEnumParameters(ObjectProvider<ApplicationJson> json, ConverterPlacement placement) {
        return new WebMvcConfigurer() {
            @Override
            public void addFormatters(FormatterRegistry registry) {
                registry.addConverter(
                        new EnumParameterConverter(() -> json.getObject().serializer(), placement));
            }
        };
    }

    @Bean
    WebMvcConfigurer briskJsonErrorResponses(
            ApplicationJson json,
            InvalidJsonProblems problems,
            ObjectProvider<InvalidJsonAdvice> additions,
            ListableBeanFactory beans) {
        return new WebMvcConfigurer() {
            @Override
            public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
                InvalidJsonAdvice advice = additions.getIfAvailable();
                if (advice == null) {
                    resolvers.add(0, new AbortingResolver());
                    return;
                }
                HandlerExceptionResolver forJackson = new JacksonExceptionResolver(List.copyOf(resolvers), beans);
                if (!OwnErrorPage.isIn(beans)) {
                    // Behind the application's handlers, which keep their priority.
                    int stock = 0;
                    while (stock < resolvers.size()
                            && !(resolvers.get(stock) instanceof DefaultHandlerExceptionResolver)) {
                        stock++;
                    }
                    resolvers.add(stock, new InvalidJsonResolver(json.serializer(), problems));
                }
                resolvers.addAll(0, List.of(new AbortingResolver(), advice.exceptionRecorder(), forJackson));
            }
        };
    }

    @Bean
    @Order(Ordered.HIGHEST_PRECEDENCE)
    @ConditionalOnClass(name = "org.springframework.http.converter.HttpMessageConverters")
    WebMvcConfigurer briskJsonTwinForHateoas(ConverterPlacement placement) {
        return new WebMvcConfigurer() {
            @Override
            @SuppressWarnings("removal") // It is the hook that Spring HATEOAS uses.
            public void extendMessageConverters(List<HttpMessageConverter<?>> converters) {
                placement.addTwinForHateoas(converters);
            }
        };
    }

    /** Runs after the application's configurers, so it sees what they have done to the list. */
    @Bean
    WebMvcConfigurer briskJsonServerConverterList(ConverterPlacement placement) {
        return new WebMvcConfigurer() {
            @Override
            @SuppressWarnings("removal") // The only hook that both lines of Spring have.
            public void extendMessageConverters(List<HttpMessageConverter<?>> converters) {
                placement.settleForServer(converters);
            }
        };
    }

    @Bean
    static BeanPostProcessor briskJsonHandlerAdapter(
            ObjectProvider<ConverterPlacement> placement, ObjectProvider<BriskJsonProperties> properties) {
        return new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                if (bean instanceof RequestMappingHandlerAdapter adapter) {
                    adapter.setWebBindingInitializer(BodyValidation.addedTo(adapter.getWebBindingInitializer()));
                    if (!properties.getObject().serializers().isEmpty()) {
                        NamedEmitters.addTo(adapter, placement::getObject);
                    }
                }
                return bean;
            }
        };
    }

    @Bean
    Preparation briskJsonPreparation(BriskJsonProperties properties, ApplicationContext context) {
        return new Preparation(properties.prepare(), new MvcRoutes(context), context);
    }

    @Bean
    InvalidJsonProblems briskJsonInvalidJsonProblems(ApplicationJson json, ConverterPlacement placement) {
        return new InvalidJsonProblems(json.jackson(), placement);
    }

    @Bean
    @Conditional(OnAdditionsCondition.class)
    InvalidJsonAdvice briskJsonInvalidJsonAdvice(InvalidJsonProblems problems) {
        return new InvalidJsonAdvice(problems);
    }
}
