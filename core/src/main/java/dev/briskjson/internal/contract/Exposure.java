package dev.briskjson.internal.contract;

import dev.briskjson.internal.description.Annotated;

/** Whether a member is in the JSON of one direction. Every reason for which it is, or is not, is weighed in this file. */
enum Exposure {
    /** It is read, or written, if it has an accessor for that. */
    EXPOSED,
    /** It is kept out on purpose. Input under its name is passed over. */
    HIDDEN,
    /** It is no member. Input under its name is unknown. */
    ABSENT;

    static Exposure of(TypeDraft draft, MemberDraft member, boolean reading) {
        Binding.OfObject mapper = draft.binding;
        if (member.isReadElsewhere) {
            return ABSENT;
        } else if (member.rules.hides(reading)
                || (mapper != null && isHiddenByJavaName(draft, mapper, member, reading))) {
            return HIDDEN;
        } else if (member.rules.isForcedIn) {
            return EXPOSED;
        } else if (mapper == null) {
            return byConventions(member, reading);
        } else if (reading && draft.reading == null) {
            // Jackson does not say how this class is read. What Jackson could write but does not is hidden from input
            // too.
            boolean withheld = member.bound == null
                    && !member.extensionData
                    && (mapper.facts().underView() || (member.written && member.isConventional(false)));
            return withheld ? ABSENT : byConventions(member, true);
        }
        return member.bound != null || isBroughtIn(draft, mapper.facts(), member, reading) ? EXPOSED : ABSENT;
    }

    private static Exposure byConventions(MemberDraft member, boolean reading) {
        if (!(reading ? member.read : member.written)) {
            return reading && member.holdsEntries ? ABSENT : HIDDEN;
        }
        return member.isMember() ? EXPOSED : ABSENT;
    }

    /**
     * What either library hides is hidden. Jackson itself lets a member through whose name in JSON is not the ignored one, as
     * with {@code @JsonIgnore} on a field {@code isOpen}. A mixin, or the preset {@code jackson}, leaves that to Jackson.
     */
    private static boolean isHiddenByJavaName(
            TypeDraft draft, Binding.OfObject mapper, MemberDraft member, boolean reading) {
        Binding.Facts facts = mapper.facts();
        if (member.bound == null || member.extensionData || facts.hasMixin() || facts.isJacksonPreset()) {
            return false;
        }
        boolean fieldIsIgnored = member.field != null
                && draft.translation.ignores(member.field.annotations())
                && facts.ignoresField().test(member.field.name());
        return (fieldIsIgnored && draft.translation.hides(draft, member, reading))
                || (facts.ignoredNames(reading).contains(member.declaredName)
                        && draft.translation.explicitName(member.annotations()) == null);
    }

    /** Our annotation makes a member of what Jackson cannot see. If Jackson could see it and lacks it, Jackson hides it. */
    private static boolean isBroughtIn(TypeDraft draft, Binding.Facts facts, MemberDraft member, boolean reading) {
        boolean isAskedFor = member.included
                || (member.isMember() && !Annotated.ours(member.annotations()).isEmpty());
        // Jackson is told of the names that we give, and so can see a member that has one.
        return isAskedFor
                && !member.rules.isRenamed
                && ((reading && member.extensionData) || !member.isConventional(reading))
                && !mayBeHiddenByJackson(draft, facts, member, reading);
    }

    /** Returns whether an annotation or a view can be the reason that Jackson lacks a member. */
    static boolean mayBeHiddenByJackson(TypeDraft draft, Binding.Facts facts, MemberDraft member, boolean reading) {
        return facts.underView()
                || facts.ignoredNames(reading).contains(member.declaredName)
                || Transients.isMarked(member)
                || draft.translation.hides(draft, member, reading);
    }
}
