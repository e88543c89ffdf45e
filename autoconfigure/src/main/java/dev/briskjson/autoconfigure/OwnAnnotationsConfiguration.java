package dev.briskjson.autoconfigure;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.jackson.internal.OwnDecisions;
import dev.briskjson.jackson.internal.v3.OwnAnnotationsModule;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import tools.jackson.databind.json.JsonMapper;

/** Gives each Jackson that is present the module through which our names and hidden members hold there too. */
@Configuration(proxyBeanMethods = false)
class OwnAnnotationsConfiguration {
    @Bean
    OwnDecisions briskJsonOwnDecisions(ObjectProvider<ApplicationJson> json) {
        // The serializer is fetched on first use, because it takes its options from Jackson's mapper.
        AtomicReference<@Nullable JsonSerializer> configured = new AtomicReference<>();
        return new OwnDecisions(type -> {
            try {
                return Objects.requireNonNull(configured.updateAndGet(known ->
                                known != null ? known : json.getObject().configured()))
                        .view(type);
            } catch (BeanCurrentlyInCreationException e) {
                // A bean that the serializer needs is using Jackson already. The annotations hold even so.
                return JsonSerializer.builder().build().view(type);
            }
        });
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(JsonMapper.class)
    static class Version3 {
        @Bean
        OwnAnnotationsModule briskJsonAnnotationsModule(OwnDecisions decisions) {
            return new OwnAnnotationsModule(decisions);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @Conditional(JacksonConfiguration.OnUsableVersion2.class)
    static class Version2 {
        @Bean
        com.fasterxml.jackson.databind.Module briskJsonJackson2AnnotationsModule(OwnDecisions decisions) {
            return new dev.briskjson.jackson.internal.v2.OwnAnnotationsModule(decisions);
        }
    }
}
