package dev.briskjson.internal.contract;

/**
 * Has our rules for a member reach what is read under its JSON name by another name in Java, as a field {@code role} is through
 * {@code @JsonSetter("role") assign}.
 */
final class Namesakes {
    private Namesakes() {}

    /** Call it once the rules have been laid over a draft that serves reading. */
    static void join(TypeDraft draft) {
        for (MemberDraft ruled : draft.candidates) {
            boolean hasNoWayIn = draft.binding == null ? ruled.rules.hidesFromReading : ruled.bound == null;
            if (!hasNoWayIn
                    || ruled.rules.changes == 0
                    || !ruled.isNamed()
                    || !ruled.within().isEmpty()) {
                continue;
            }
            String given = ruled.name != null ? ruled.name : draft.translation.explicitName(ruled.annotations());
            for (MemberDraft way : draft.candidates) {
                String name = way.bound != null ? way.bound.name().text() : draft.binding == null ? way.name : null;
                if (name != null
                        && !way.equals(ruled)
                        && isOnlyAWayIn(way)
                        && (given != null ? given.equals(name) : isDerived(name, ruled.declaredName))) {
                    ruled.isReadElsewhere = draft.binding != null;
                    way.rules.hidesFromReading |= ruled.rules.hidesFromReading;
                    way.required |= ruled.required && !ruled.rules.hidesFromReading;
                    if (way.converter == null && way.type().equals(ruled.type())) {
                        way.converter = ruled.converter;
                    }
                }
            }
        }
    }

    /** {@code url} and {@code URL} are two members, while {@code user_name} is what a naming strategy makes of {@code userName}. */
    private static boolean isDerived(String name, String javaName) {
        return name.equals(javaName) || (NameRules.areSpeltAlike(name, javaName) && !name.equalsIgnoreCase(javaName));
    }

    /** One that is written by itself, or that we have named, is a member in its own right. */
    private static boolean isOnlyAWayIn(MemberDraft member) {
        return member.isNamed()
                && !member.rules.isRenamed
                && !member.rules.isForcedIn
                && member.getters.isEmpty()
                && (member.field == null
                        || (!member.field.isPublic()
                                && member.field.annotations().isEmpty()));
    }
}
