package dev.briskjson.autoconfigure;

import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Binds {@code briskjson.enabled}, where {@code @ConditionalOnProperty} would take a misspelt "true" for false. */
final class OnEnabledCondition extends SpringBootCondition {
    @Override
    public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
        boolean enabled = Binder.get(context.getEnvironment())
                .bind("briskjson.enabled", Boolean.class)
                .orElseGet(() -> true);
        return new ConditionOutcome(enabled, "briskjson.enabled is " + enabled);
    }
}
