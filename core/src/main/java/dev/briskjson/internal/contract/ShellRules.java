package dev.briskjson.internal.contract;

import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.Omit;
import dev.briskjson.options.UnknownMembers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What our annotations and the customizers ask of one member, beyond its name and its hiding, where Jackson serves the object
 * around it. What Jackson's own annotations ask is left out, since Jackson knows that.
 *
 * @param label the class and member, for errors
 * @param conversion null if the type alone decides how the value is converted
 * @param omit null if no rule of ours says
 * @param lost the annotations that cannot hold there
 */
public record ShellRules(
        String label,
        @Nullable Conversion conversion,
        @Nullable Omit omit,
        boolean isRequired,
        boolean refusesNull,
        List<String> lost) {

    static ShellRules of(
            TypeDraft draft, MemberDraft member, @Nullable ReadRules read, boolean holdsNumbers, JsonOptions options) {
        MemberRules rules = member.rules;
        boolean converts = rules.converts
                || (holdsNumbers && draft.style.numbers() != null)
                || (read != null && draft.coercions != null);
        boolean refusesNull = read != null && options.respectNullness() && read.isNonNull();
        return new ShellRules(
                member.label(),
                !converts
                        ? null
                        : read != null ? Conversion.forReading(draft, member, options) : Conversion.of(draft, member),
                rules.omits ? member.omit : draft.hasOwnOmit ? draft.omit : null,
                rules.requires,
                refusesNull,
                List.copyOf(rules.beyondJackson));
    }

    /** Returns what was asked of a class as a whole, and cannot hold where Jackson serves it. */
    static List<String> lostOf(
            TypeDraft draft, ClassShape.@Nullable Family outer, boolean reading, JsonOptions options) {
        List<String> lost = new ArrayList<>();
        if (!draft.family.hasOuterTag() && (draft.family.isDeclared() || !draft.family.subtypes.isEmpty())) {
            lost.add("@JsonPolymorphic");
        }
        if (outer != null
                && outer.own() != null
                && outer.tagging().hasProperty()
                && draft.candidates.stream()
                        .anyMatch(member -> member.isMember()
                                && NameRules.name(draft, member, options).equals(outer.property()))) {
            lost.add("the member for the discriminator");
        }
        if (reading && draft.creatorIsOurs) {
            lost.add("@JsonConstructor");
        }
        UnknownMembers unknown = draft.ownUnknownMembers;
        if (reading && unknown != null && unknown != options.unknownMembers()) {
            lost.add("the rule for unknown members");
        }
        return lost;
    }
}
