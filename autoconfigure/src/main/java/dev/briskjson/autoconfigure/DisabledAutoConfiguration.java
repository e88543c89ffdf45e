package dev.briskjson.autoconfigure;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.briskjson.JsonSerializer;
import dev.briskjson.JsonSerializerCustomizer;
import dev.briskjson.autoconfigure.adapters.JsonPayloads;
import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.NamedFormats;
import dev.briskjson.autoconfigure.internal.framework.Proxies;
import dev.briskjson.autoconfigure.internal.metrics.JsonMeters;
import dev.briskjson.autoconfigure.internal.payloads.MeteredPayloads;
import dev.briskjson.jackson.internal.AskedMapper;
import dev.briskjson.jackson.internal.OwnDecisions;
import dev.briskjson.jackson.internal.v2.Jackson2Mapper;
import dev.briskjson.jackson.internal.v3.DiscoveredModule;
import dev.briskjson.jackson.internal.v3.Jackson3Mapper;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.NoneNestedConditions;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.core.env.Environment;
import tools.jackson.databind.json.JsonMapper;

/** What is left when the starter is switched off. */
@AutoConfiguration
@Conditional(DisabledAutoConfiguration.OnDisabled.class)
final class DisabledAutoConfiguration {
    /** An adapter has to go on reading what it has stored, so it keeps the application's serializer. Nothing is made unless one is used. */
    @Bean
    @ConditionalOnMissingBean
    JsonPayloads briskJsonPayloads(ConfigurableListableBeanFactory beans, Environment environment) {
        return new MeteredPayloads(() -> forAdapters(beans, environment));
    }

    private static ApplicationJson forAdapters(ConfigurableListableBeanFactory beans, Environment environment) {
        AtomicReference<@Nullable ApplicationJson> made = new AtomicReference<>();
        OwnDecisions decisions = new OwnDecisions(
                type -> Objects.requireNonNull(made.get()).configured().view(type));
        ClassLoader loader = beans.getBeanClassLoader();
        AskedMapper jackson = JacksonConfiguration.usesVersion3(loader, environment)
                ? Version3.copyOfBean(beans, decisions)
                : OnSupportedVersionsCondition.hasUsableJackson2(loader) ? Version2.copyOfBean(beans, decisions) : null;
        PropertiesCustomizer properties = new PropertiesCustomizer(
                Binder.get(environment).bindOrCreate("briskjson", BriskJsonProperties.class), jackson);
        JsonSerializer own = beans.getBeanProvider(JsonSerializer.class).getIfUnique();
        ApplicationJson.Configurer configurer = own != null
                ? properties.around(own)
                : properties.configurer(() -> Stream.concat(
                                Stream.of(properties, new ExtensionBeansCustomizer(beans)),
                                beans.getBeanProvider(JsonSerializerCustomizer.class)
                                        .orderedStream())
                        .sorted(AnnotationAwareOrderComparator.INSTANCE));
        ApplicationJson json =
                new ApplicationJson(configurer, NamedFormats.NONE, jackson, List.of(new Proxies()), JsonMeters.none());
        made.set(json);
        return json;
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(JsonMapper.class)
    static class Version3 {
        /** Boot 4's mapper looks for modules, and must not learn our annotations that way. */
        @Bean
        DiscoveredModule.Absent briskJsonAbsentModule() {
            return new DiscoveredModule.Absent();
        }

        static AskedMapper copyOfBean(ConfigurableListableBeanFactory beans, OwnDecisions decisions) {
            return Jackson3Mapper.of(beans.getBeanProvider(JsonMapper.class).getIfUnique(), decisions);
        }
    }

    /** Stands apart, since this Jackson may be absent. */
    private static final class Version2 {
        static AskedMapper copyOfBean(ConfigurableListableBeanFactory beans, OwnDecisions decisions) {
            return Jackson2Mapper.ofCopy(
                    beans.getBeanProvider(ObjectMapper.class).getIfUnique(), decisions);
        }
    }

    static final class OnDisabled extends NoneNestedConditions {
        OnDisabled() {
            super(ConfigurationPhase.PARSE_CONFIGURATION);
        }

        @Conditional(OnEnabledCondition.class)
        interface Enabled {}
    }
}
