package dev.briskjson.autoconfigure;

import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.fallback.OwnRules;
import dev.briskjson.autoconfigure.internal.jackson3.OwnAnnotationsModule;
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
    OwnRules briskJsonOwnRules(ObjectProvider<ApplicationJson> json) {
        return new OwnRules(() -> json.getObject().serializer());
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(JsonMapper.class)
    static class Version3 {
        @Bean
        OwnAnnotationsModule briskJsonAnnotationsModule(OwnRules rules) {
            return new OwnAnnotationsModule(rules);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @Conditional(JacksonConfiguration.OnUsableVersion2.class)
    static class Version2 {
        @Bean
        com.fasterxml.jackson.databind.Module briskJsonJackson2AnnotationsModule(OwnRules rules) {
            return new dev.briskjson.autoconfigure.internal.jackson2.OwnAnnotationsModule(rules);
        }
    }
}
