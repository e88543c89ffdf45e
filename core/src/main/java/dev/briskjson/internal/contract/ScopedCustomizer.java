package dev.briskjson.internal.contract;

import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.convert.TypeContract;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Modifier;
import java.util.Objects;

/** A customizer for one class. It runs for the subclasses too, so that a member that it hides stays hidden in them. */
public final class ScopedCustomizer implements ContractCustomizer {
    private final Class<?> scope;
    private final ContractCustomizer customizer;

    public ScopedCustomizer(Class<?> scope, ContractCustomizer customizer) {
        this.scope = Objects.requireNonNull(scope, "type");
        this.customizer = Objects.requireNonNull(customizer, "customizer");
        if (Types.isJdk(scope) && Modifier.isFinal(scope.getModifiers()) && !scope.isEnum()) {
            throw Definitions.error(
                    scope.getName(), "it has no members for a contract customizer to change; register a converter");
        }
    }

    boolean appliesTo(Class<?> type) {
        return scope.isAssignableFrom(type);
    }

    @Override
    public void customize(TypeContract type) {
        if (appliesTo(type.type())) {
            TypeRules rules = (TypeRules) type;
            rules.inheriting = scope != type.type();
            int[] before = rules.draft.candidates.stream()
                    .mapToInt(member -> member.rules.changes)
                    .toArray();
            try {
                customizer.customize(rules);
            } finally {
                rules.inheriting = false;
            }
            if (scope == type.type()) {
                Placements.checkCustomized(rules.draft, before);
            }
        }
    }
}
