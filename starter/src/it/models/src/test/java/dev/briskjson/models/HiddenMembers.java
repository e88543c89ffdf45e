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
    private static final Set<String> BLANK =
            Set.of("null", "0", "0.0", "false", "\0", "Optional.empty", "OptionalInt.empty");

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
        if (difference.kind().equals("accepts an unknown member")) {
            // The value of a hidden member is not looked into.
            return excuseIf(
                    difference,
                    !difference.stock().contains("." + specimen.name() + "$")
                            && specimen.members().stream()
                                    .anyMatch(member -> member.ignoredInReading()
                                            && member.type().specimen() != null));
        }
        String field = lastName(difference).replace(Member.SETTER_TRACE, "");
        return excuseIf(
                difference,
                BLANK.contains(difference.ours())
                        && (isFilteredByItsHolder(difference)
                                || candidates(difference)
                                        .anyMatch(member -> member.ignoredInReading()
                                                && member.field().equals(field))));
    }

    /** Jackson 2 sets a record's component although the member that holds the record leaves it out. */
    private boolean isFilteredByItsHolder(Difference difference) {
        return BootLine.JACKSON == 2
                && specimen.withReached()
                        .flatMap(each -> each.members().stream())
                        .filter(holder -> holder.annotations().contains("@JsonIgnoreProperties")
                                || holder.annotations().contains("@JsonIncludeProperties"))
                        .anyMatch(holder -> difference.path().matches(".*\\." + holder.field() + "[.\\[].*")
                                && holder.type().specimen() != null
                                && holder.type().specimen().source().contains("record Body"));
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
