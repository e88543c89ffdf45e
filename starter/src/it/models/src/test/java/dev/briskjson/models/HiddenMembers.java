package dev.briskjson.models;

import dev.briskjson.models.generator.Member;
import dev.briskjson.models.generator.Specimen;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Excuses a member that stays hidden though Jackson lets it through, if its field carries {@code @JsonIgnore} or its
 * Java name is in the class's {@code @JsonIgnoreProperties}. Showing or setting more than Jackson is never excused.
 */
record HiddenMembers(Specimen specimen) {
    private static final Set<String> BLANK = Set.of("null", "0", "0.0", "false", "\0");

    Difference excuseWritten(Difference difference) {
        String name = lastName(difference).replaceAll("^in_|_in$", "");
        return excuseIf(
                difference,
                difference.kind().startsWith("missing member")
                        && candidates(difference)
                                .anyMatch(member -> member.ignoredInWriting()
                                        && Inputs.names(member, true).contains(name)));
    }

    Difference excuseRead(Difference difference) {
        String field = lastName(difference).replace(Member.SETTER_TRACE, "");
        return excuseIf(
                difference,
                BLANK.contains(difference.ours())
                        && candidates(difference)
                                .anyMatch(member -> member.ignoredInReading()
                                        && member.field().equals(field)));
    }

    private Stream<Member> candidates(Difference difference) {
        boolean own = difference.path().lastIndexOf('.') == difference.path().indexOf('.')
                && !specimen.traits().contains(Specimen.Trait.UNWRAPS);
        return (own ? Stream.of(specimen) : specimen.withReached()).flatMap(each -> each.members().stream());
    }

    private static String lastName(Difference difference) {
        return difference.path().substring(difference.path().lastIndexOf('.') + 1);
    }

    private static Difference excuseIf(Difference difference, boolean applies) {
        return applies && !difference.excused() ? difference.excusedBy(Excuses.STAYS_HIDDEN) : difference;
    }
}
