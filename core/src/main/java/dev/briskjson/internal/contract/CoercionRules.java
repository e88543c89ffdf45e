package dev.briskjson.internal.contract;

import dev.briskjson.internal.codec.Style;
import dev.briskjson.options.Coercion;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.value.Patch;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides the coercions of a member: its own, else its class's, else those of the options. */
final class CoercionRules {
    private CoercionRules() {}

    /** Returns the member's conversion. It names the coercions only where they differ, since each style has its own codecs. */
    static Conversion conversion(TypeDraft draft, MemberDraft member, JsonOptions options) {
        Set<Coercion> chosen = chosen(draft, member);
        if (chosen == null) {
            return Conversion.of(member, member.style, draft.style);
        }
        Set<Coercion> ofValues = ofValues(chosen);
        if (member.coercions != null && !ofValues.isEmpty()) {
            return Conversion.of(member, member.style.coercing(ofValues), draft.style);
        }
        boolean usual = ofValues.equals(ofValues(Style.coercionsOf(options)));
        return Conversion.of(member, member.style, usual ? draft.style : draft.style.coercing(ofValues));
    }

    static boolean takesNullAsAbsent(TypeDraft draft, MemberDraft member, Class<?> type, JsonOptions options) {
        Set<Coercion> chosen = chosen(draft, member);
        boolean asked = chosen == null ? options.coerceNullAsAbsent() : chosen.contains(Coercion.NULL_AS_ABSENT);
        boolean seesNull = type == Patch.class || Holders.isJsonNullable(type);
        if (asked && seesNull && member.coercions != null) {
            throw member.error("NULL_AS_ABSENT in @JsonCoerce has no effect on a " + type.getSimpleName()
                    + ", which always sees the null; remove it");
        }
        return asked && !seesNull && member.isNamed();
    }

    private static @Nullable Set<Coercion> chosen(TypeDraft draft, MemberDraft member) {
        return member.coercions != null ? member.coercions : draft.coercions;
    }

    /** Null concerns the member, and the others its values. */
    private static Set<Coercion> ofValues(Set<Coercion> coercions) {
        return coercions.stream()
                .filter(each -> each != Coercion.NULL_AS_ABSENT)
                .collect(Collectors.toUnmodifiableSet());
    }
}
