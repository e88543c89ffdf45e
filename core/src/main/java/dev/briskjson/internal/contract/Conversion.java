package dev.briskjson.internal.contract;

import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.options.Coercion;
import dev.briskjson.options.JsonOptions;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a member's value is converted, beyond what its type decides.
 *
 * @param own what the member's annotations ask for, all of which must have an effect
 * @param inherited what its class asks for, which applies where it can
 * @param converter the member's own converter, or null
 * @param keyedBy the member of the elements that keys them, or null
 */
public record Conversion(
        Style own,
        Style inherited,
        @Nullable JsonConverterFactory converter,
        @Nullable String keyedBy,
        boolean inString,
        boolean falseAsNull) {
    public static final Conversion PLAIN = new Conversion(Style.PLAIN, Style.PLAIN, null, null, false, false);

    /** Returns whether our annotations or a customizer shape the value, so that Jackson has no say in it. */
    public boolean isShaped() {
        return !own.equals(Style.PLAIN) || converter != null || keyedBy != null || inString || falseAsNull;
    }

    public Style style() {
        return own.orElse(inherited);
    }

    /** Returns the same for a member of which Jackson knows this. A form that our annotation gives a scalar replaces Jackson's. */
    public Conversion in(@Nullable Object context) {
        return context == null || own.hasFormat() || own.numbers() != null || own.enums() != null
                ? this
                : new Conversion(own, inherited.in(context), converter, keyedBy, inString, falseAsNull);
    }

    /** Returns the same for containers that must not hold null; see {@link Style#nonNullContents}. */
    public Conversion refusingNulls(int levels) {
        return levels == 0
                ? this
                : new Conversion(own, inherited.refusingNulls(levels), converter, keyedBy, inString, falseAsNull);
    }

    static Conversion of(TypeDraft draft, MemberDraft member) {
        return of(member, member.style, draft.style);
    }

    /** Adds the coercions: the member's own, else its class's. They are named only where they differ, since each style has its own codecs. */
    static Conversion forReading(TypeDraft draft, MemberDraft member, JsonOptions options) {
        Set<Coercion> chosen = member.rules.coercions != null ? member.rules.coercions : draft.coercions;
        if (chosen == null) {
            return of(draft, member);
        }
        // Null concerns the member, and the others its values.
        List<Coercion> aboutValues = List.of(Coercion.SINGLE_VALUE_AS_LIST, Coercion.EMPTY_ARRAY_AS_OBJECT);
        Set<Coercion> ofValues =
                Set.copyOf(aboutValues.stream().filter(chosen::contains).toList());
        if (member.rules.coercions != null && !ofValues.isEmpty()) {
            return of(member, member.style.coercing(ofValues), draft.style);
        }
        boolean usual =
                aboutValues.stream().allMatch(each -> chosen.contains(each) == Style.PLAIN.coerces(each, options));
        return of(member, member.style, usual ? draft.style : draft.style.coercing(ofValues));
    }

    private static Conversion of(MemberDraft member, Style own, Style inherited) {
        MemberRules rules = member.rules;
        return new Conversion(own, inherited, member.converter, rules.keyedBy, rules.inString, rules.falseAsNull);
    }
}
