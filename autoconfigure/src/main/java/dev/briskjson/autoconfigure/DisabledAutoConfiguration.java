package dev.briskjson.autoconfigure;

import dev.briskjson.jackson.internal.v3.DiscoveredModule;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.NoneNestedConditions;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import tools.jackson.databind.json.JsonMapper;

/** Boot 4's mapper looks for modules. With the starter switched off, it must not learn our annotations that way. */
@AutoConfiguration
@ConditionalOnClass(JsonMapper.class)
@Conditional(DisabledAutoConfiguration.OnDisabled.class)
final class DisabledAutoConfiguration {
    @Bean
    DiscoveredModule.Absent briskJsonAbsentModule() {
        return new DiscoveredModule.Absent();
    }

    static final class OnDisabled extends NoneNestedConditions {
        OnDisabled() {
            super(ConfigurationPhase.PARSE_CONFIGURATION);
        }

        @Conditional(OnEnabledCondition.class)
        interface Enabled {}
    }
}
