package dev.briskjson.autoconfigure;

import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.http.ConverterPlacement;
import dev.briskjson.autoconfigure.internal.prepare.Preparation;
import dev.briskjson.autoconfigure.internal.prepare.WebFluxRoutes;
import dev.briskjson.autoconfigure.internal.reactive.CodecPlacement;
import dev.briskjson.autoconfigure.internal.reactive.DisplacedWebFlux;
import dev.briskjson.autoconfigure.internal.reactive.InvalidJsonHandler;
import dev.briskjson.autoconfigure.internal.reactive.StockCodecs;
import dev.briskjson.autoconfigure.internal.validation.BodyValidation;
import dev.briskjson.autoconfigure.internal.web.EnumParameterConverter;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.aot.hint.TypeReference;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.http.codec.CodecCustomizer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.codec.CodecConfigurer;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.util.ClassUtils;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;

/** Our codecs for WebFlux and the WebClient, with a server's error responses and enum parameters. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = ReactiveConfiguration.WEB_CLIENT)
class ReactiveConfiguration {
    static final String WEB_CLIENT = "org.springframework.web.reactive.function.client.WebClient";

    private static final String BOOT_3_CUSTOMIZER = "org.springframework.boot.web.codec.CodecCustomizer";

    @Bean
    CodecPlacement briskJsonCodecPlacement(
            ConverterPlacement converters, ObjectProvider<StockCodecs> jackson, ListableBeanFactory beans) {
        return new CodecPlacement(jackson.getIfAvailable(), converters.bodies(), beans);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(CodecCustomizer.class)
    static class Boot4 {
        @Bean
        @Order(CodecPlacement.ORDER)
        CodecCustomizer briskJsonCodecCustomizer(CodecPlacement placement) {
            return placement::placeIn;
        }
    }

    /** Boot 3's interface is not there to compile against, so a proxy implements it. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = BOOT_3_CUSTOMIZER)
    @ImportRuntimeHints(Boot3.ProxyHints.class)
    static class Boot3 {
        @Bean
        static Customizer briskJsonCodecCustomizer(ObjectProvider<CodecPlacement> placement) {
            return new Customizer(placement);
        }

        record Customizer(ObjectProvider<CodecPlacement> placement) implements FactoryBean<Object> {
            @Override
            public Class<?> getObjectType() {
                return ClassUtils.resolveClassName(BOOT_3_CUSTOMIZER, getClass().getClassLoader());
            }

            @SuppressWarnings("ReferenceEquality")
            @Override
            public Object getObject() {
                return Proxy.newProxyInstance(
                        getClass().getClassLoader(),
                        new Class<?>[] {getObjectType(), Ordered.class},
                        (proxy, method, arguments) -> switch (method.getName()) {
                            case "customize" -> {
                                placement.getObject().placeIn((CodecConfigurer) arguments[0]);
                                yield null;
                            }
                            case "getOrder" -> CodecPlacement.ORDER;
                            case "equals" -> proxy == arguments[0];
                            default -> method.invoke(this, arguments);
                        });
            }
        }

        static final class ProxyHints implements RuntimeHintsRegistrar {
            @Override
            public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
                hints.proxies().registerJdkProxy(TypeReference.of(BOOT_3_CUSTOMIZER), TypeReference.of(Ordered.class));
            }
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
    static class Server {
        /** The converter that is added last wins, so ours goes in before any of the application's. */
        @Bean
        @Order(Ordered.HIGHEST_PRECEDENCE)
        @Conditional(OnAdditionsCondition.class)
        WebFluxConfigurer briskJsonEnumParameters(ObjectProvider<ApplicationJson> json, ConverterPlacement placement) {
            return new WebFluxConfigurer() {
                @Override
                public void addFormatters(FormatterRegistry registry) {
                    registry.addConverter(
                            new EnumParameterConverter(() -> json.getObject().serializer(), placement));
                }
            };
        }

        /** Runs after the application's configurers, so it sees what they have done. */
        @Bean
        WebFluxConfigurer briskJsonServerCodecList(CodecPlacement placement) {
            return new WebFluxConfigurer() {
                @Override
                public void configureHttpMessageCodecs(ServerCodecConfigurer codecs) {
                    placement.settleForServer(codecs);
                }
            };
        }

        @Bean
        static BeanPostProcessor briskJsonHandlerAdapter() {
            return new BeanPostProcessor() {
                @Override
                public Object postProcessAfterInitialization(Object bean, String name) {
                    if (bean instanceof RequestMappingHandlerAdapter adapter) {
                        adapter.setWebBindingInitializer(BodyValidation.addedTo(adapter.getWebBindingInitializer()));
                    }
                    return bean;
                }
            };
        }

        @Bean
        Preparation briskJsonPreparation(BriskJsonProperties properties, ApplicationContext context) {
            return new Preparation(properties.prepare(), new WebFluxRoutes(context), context);
        }

        @Bean
        @Conditional(OnAdditionsCondition.class)
        InvalidJsonHandler briskJsonInvalidJsonHandler(
                ObjectProvider<ApplicationJson> json, ListableBeanFactory beans) {
            return new InvalidJsonHandler(() -> json.getObject().serializer(), beans);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnClass(name = "reactor.netty.http.server.HttpServer")
    static class Servlet {
        @Bean
        DisplacedWebFlux briskJsonDisplacedWebFlux(ListableBeanFactory beans, Environment environment) {
            return new DisplacedWebFlux(beans, environment);
        }
    }
}
