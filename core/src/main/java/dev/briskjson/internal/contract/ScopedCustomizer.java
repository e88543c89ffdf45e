package dev.briskjson.internal.contract;

import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.convert.TypeContract;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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

    @Override
    public void customize(TypeContract type) {
        if (scope.isAssignableFrom(type.type())) {
            TypeDraft draft = (TypeDraft) type;
            draft.inheriting = scope != type.type();
            List<List<@Nullable Object>> before = new ArrayList<>();
            for (MemberDraft member : draft.candidates) {
                before.add(member.state());
            }
            try {
                customizer.customize(draft);
            } finally {
                draft.inheriting = false;
            }
            if (scope == type.type()) {
                Placements.checkCustomized(draft, before);
            }
        }
    }
}
