package dev.briskjson.autoconfigure;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.jackson.internal.OwnDecisions;
import dev.briskjson.jackson.internal.SharedNames;
import dev.briskjson.jackson.internal.v3.OwnAnnotationsModule;
import dev.briskjson.jackson.internal.v3.SharedNamesModule;
import dev.briskjson.options.JsonOptions;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.type.AnnotatedTypeMetadata;
import tools.jackson.databind.json.JsonMapper;

/** Gives each Jackson that is present the modules through which our names and hidden members hold there too. */
@Configuration(proxyBeanMethods = false)
class OwnAnnotationsConfiguration {
    @Bean
    OwnDecisions briskJsonOwnDecisions(ObjectProvider<ApplicationJson> json) {
        Supplier<JsonSerializer> configured = configured(json, JsonOptions.web());
        return new OwnDecisions(type -> configured.get().view(type));
    }

    @Bean
    @Conditional(OnSharedNames.class)
    SharedNames briskJsonSharedNames(ObjectProvider<ApplicationJson> json, BriskJsonProperties properties) {
        JsonOptions.Builder meanwhile = JsonOptions.web().toBuilder();
        PropertiesCustomizer.naming(properties.naming(), meanwhile);
        return new SharedNames(configured(json, meanwhile.build()));
    }

    /** The serializer is fetched on first use, because it takes its options from Jackson's mapper. */
    private static Supplier<JsonSerializer> configured(ObjectProvider<ApplicationJson> json, JsonOptions meanwhile) {
        AtomicReference<@Nullable JsonSerializer> configured = new AtomicReference<>();
        return () -> {
            try {
                return Objects.requireNonNull(configured.updateAndGet(
                        known -> known != null ? known : json.getObject().configured()));
            } catch (BeanCurrentlyInCreationException e) {
                // A bean that the serializer needs is using Jackson already. The annotations hold even so.
                return JsonSerializer.of(meanwhile);
            }
        };
    }

    static final class OnSharedNames extends SpringBootCondition {
        private static final String PROPERTY = "briskjson.naming.share-with-jackson";

        @Override
        public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
            boolean shares = Binder.get(context.getEnvironment())
                    .bind(PROPERTY, Boolean.class)
                    .orElseGet(() -> false);
            return new ConditionOutcome(shares, PROPERTY + " is " + shares);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(JsonMapper.class)
    static class Version3 {
        @Bean
        OwnAnnotationsModule briskJsonAnnotationsModule(OwnDecisions decisions) {
            return new OwnAnnotationsModule(decisions);
        }

        @Bean
        @Conditional(OnSharedNames.class)
        SharedNamesModule briskJsonSharedNamesModule(SharedNames names) {
            return new SharedNamesModule(names);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @Conditional(JacksonConfiguration.OnUsableVersion2.class)
    static class Version2 {
        @Bean
        com.fasterxml.jackson.databind.Module briskJsonJackson2AnnotationsModule(OwnDecisions decisions) {
            return new dev.briskjson.jackson.internal.v2.OwnAnnotationsModule(decisions);
        }

        @Bean
        @Conditional(OnSharedNames.class)
        com.fasterxml.jackson.databind.Module briskJsonJackson2SharedNamesModule(SharedNames names) {
            return new dev.briskjson.jackson.internal.v2.SharedNamesModule(names);
        }
    }
}
