package dev.briskjson.autoconfigure.testing;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.BriskJsonAutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Scope;

/** Provides {@link BriskJsonTester} wherever Boot provides its own testers. */
@AutoConfiguration(after = BriskJsonAutoConfiguration.class)
@ConditionalOnClass(name = "org.assertj.core.api.Assert")
@ConditionalOnProperty("spring.test.jsontesters.enabled")
@ConditionalOnBean(JsonSerializer.class)
final class BriskJsonTesterAutoConfiguration {

    /** The raw type matches a field with any type argument. */
    @Bean
    @Scope("prototype")
    @SuppressWarnings("rawtypes")
    BriskJsonTester briskJsonTester(JsonSerializer serializer) {
        return new BriskJsonTester<>(serializer);
    }
}
