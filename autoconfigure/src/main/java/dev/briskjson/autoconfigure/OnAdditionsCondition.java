package dev.briskjson.autoconfigure;

import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Matches unless the preset {@code jackson} or shadow mode leaves Spring's own behaviour as it is. */
final class OnAdditionsCondition extends SpringBootCondition {

    @Override
    public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
        Binder binder = Binder.get(context.getEnvironment());
        // A misspelt value is for the binding of all properties to report.
        boolean isJacksonPreset = binder.bind("briskjson.preset", String.class)
                .map(preset -> preset.strip().equalsIgnoreCase("jackson"))
                .orElseGet(() -> false);
        boolean shadow = binder.bind("briskjson.shadow.enabled", Boolean.class).orElseGet(() -> false);
        return new ConditionOutcome(
                !isJacksonPreset && !shadow,
                "briskjson.preset is jackson: " + isJacksonPreset + ", shadow mode: " + shadow);
    }
}
