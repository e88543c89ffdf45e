package dev.briskjson.autoconfigure;

import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.jackson.internal.OwnDecisions;
import dev.briskjson.jackson.internal.v3.OwnAnnotationsModule;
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
        return new OwnDecisions(() -> {
            try {
                return json.getObject().configured();
            } catch (BeanCurrentlyInCreationException e) {
                return null;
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
