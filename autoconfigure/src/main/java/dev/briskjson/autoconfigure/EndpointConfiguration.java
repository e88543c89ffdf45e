package dev.briskjson.autoconfigure;

import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.report.BriskJsonEndpoint;
import java.util.Locale;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The Actuator endpoint, where the application has exposed it. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
class EndpointConfiguration {

    @Bean
    @ConditionalOnAvailableEndpoint
    BriskJsonEndpoint briskJsonEndpoint(ApplicationJson json, BriskJsonProperties properties) {
        BriskJsonProperties.Shadow shadow = properties.shadow();
        return new BriskJsonEndpoint(
                json.ledger(),
                properties.preset().name().toLowerCase(Locale.ROOT),
                shadow.enabled() ? shadow.sampleRate() : null);
    }
}
