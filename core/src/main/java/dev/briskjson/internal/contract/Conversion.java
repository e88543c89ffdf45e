package dev.briskjson.internal.contract;

import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.internal.codec.Style;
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
    /** Returns whether our annotations or a customizer shape the value, so that no other library has a say in it. */
    public boolean isShaped() {
        return !own.equals(Style.PLAIN) || converter != null || keyedBy != null || inString || falseAsNull;
    }

    /** Returns the same for a member of which another library knows this. */
    public Conversion in(@Nullable Object context) {
        return context == null || isShaped()
                ? this
                : new Conversion(own, inherited.in(context), null, null, false, false);
    }

    /** Returns the same for containers that must not hold null; see {@link Style#nonNullContents}. */
    public Conversion refusingNulls(int levels) {
        return levels == 0
                ? this
                : new Conversion(own, inherited.refusingNulls(levels), converter, keyedBy, inString, falseAsNull);
    }

    static Conversion of(MemberDraft member, Style own, Style inherited) {
        return new Conversion(own, inherited, member.converter, member.keyedBy, member.inString, member.falseAsNull);
    }
}
