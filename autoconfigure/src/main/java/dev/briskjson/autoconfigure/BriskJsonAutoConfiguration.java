package dev.briskjson.autoconfigure;

import dev.briskjson.JsonSerializer;
import dev.briskjson.JsonSerializerCustomizer;
import dev.briskjson.autoconfigure.adapters.JsonPayloads;
import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.framework.FrameworkTypes;
import dev.briskjson.autoconfigure.internal.framework.Pages;
import dev.briskjson.autoconfigure.internal.framework.Proxies;
import dev.briskjson.autoconfigure.internal.metrics.JsonMeters;
import dev.briskjson.autoconfigure.internal.metrics.MicrometerMeters;
import dev.briskjson.autoconfigure.internal.payloads.MeteredPayloads;
import dev.briskjson.jackson.internal.AskedMapper;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.data.web.config.EnableSpringDataWebSupport.PageSerializationMode;
import org.springframework.data.web.config.SpringDataWebSettings;

/**
 * Provides the {@link JsonSerializer} bean, and sends the application's JSON bodies through it.
 *
 * <p>The class is public so that it can be imported, excluded or named in an ordering. Its other beans, and the names
 * of all of them, are not API.
 */
@AutoConfiguration(
        afterName = "org.springframework.boot.http.converter.autoconfigure.HttpMessageConvertersAutoConfiguration")
@Conditional({OnEnabledCondition.class, OnSupportedVersionsCondition.class})
@EnableConfigurationProperties(BriskJsonProperties.class)
@Import({
    OwnAnnotationsConfiguration.class,
    SpringdocConfiguration.class,
    EndpointConfiguration.class,
    JacksonConfiguration.Version3.class,
    JacksonConfiguration.Version2.class,
    HttpConverterConfiguration.class,
    MvcConfiguration.class,
    ReactiveConfiguration.class,
    ValidationConfiguration.class
})
public final class BriskJsonAutoConfiguration {
    BriskJsonAutoConfiguration() {}

    @Bean
    PropertiesCustomizer briskJsonPropertiesCustomizer(
            BriskJsonProperties properties, ObjectProvider<AskedMapper> jackson) {
        return new PropertiesCustomizer(properties, jackson.getIfAvailable());
    }

    @Bean
    ExtensionBeansCustomizer briskJsonExtensionBeansCustomizer(ConfigurableListableBeanFactory beans) {
        return new ExtensionBeansCustomizer(beans);
    }

    @Bean
    JsonPayloads briskJsonPayloads(ObjectProvider<ApplicationJson> json) {
        return new MeteredPayloads(json::getObject);
    }

    @Bean
    FrameworkTypes briskJsonProxies() {
        return new Proxies();
    }

    /** Nested configurations are read first, so this stands only where the application has its own serializer. */
    @Bean
    @ConditionalOnMissingBean
    ApplicationJson briskJsonAroundOwnSerializer(
            JsonSerializer own,
            BriskJsonProperties values,
            PropertiesCustomizer properties,
            ObjectProvider<AskedMapper> jackson,
            List<FrameworkTypes> frameworks,
            ObjectProvider<JsonMeters> meters) {
        ApplicationJson.Configurer configurer = properties.around(own);
        return new ApplicationJson(
                configurer,
                PropertiesCustomizer.named(values, configurer),
                jackson.getIfAvailable(),
                frameworks,
                meters.getIfAvailable(JsonMeters::none));
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnMissingBean(JsonSerializer.class)
    static class SerializerConfiguration {
        @Bean
        ApplicationJson briskJson(
                ObjectProvider<JsonSerializerCustomizer> customizers,
                BriskJsonProperties values,
                PropertiesCustomizer properties,
                ObjectProvider<AskedMapper> jackson,
                List<FrameworkTypes> frameworks,
                ObjectProvider<JsonMeters> meters) {
            ApplicationJson.Configurer configurer = properties.configurer(customizers::orderedStream);
            return new ApplicationJson(
                    configurer,
                    PropertiesCustomizer.named(values, configurer),
                    jackson.getIfAvailable(),
                    frameworks,
                    meters.getIfAvailable(JsonMeters::none));
        }

        @Bean
        JsonSerializer briskJsonSerializer(ApplicationJson json) {
            return json.serializer();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(SpringDataWebSettings.class)
    static class SpringDataConfiguration {

        @Bean
        FrameworkTypes briskJsonPages(ObjectProvider<SpringDataWebSettings> settings) {
            return new Pages(
                    settings.stream().anyMatch(set -> set.pageSerializationMode() == PageSerializationMode.VIA_DTO));
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(MeterRegistry.class)
    static class MetricsConfiguration {
        @Bean
        JsonMeters briskJsonMeters(ObjectProvider<MeterRegistry> registries) {
            return new MicrometerMeters(registries::getIfUnique);
        }
    }
}
