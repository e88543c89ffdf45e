package dev.briskjson.models.generator;

import java.util.List;
import java.util.Set;

/**
 * A generated field, with the names by which input might reach it.
 *
 * @param implicitNames what the field's and the accessors' names could be taken for
 * @param explicitNames those that annotations give, aliases last
 * @param ignoredInWriting the field carries {@code @JsonIgnore}, or the class's {@code @JsonIgnoreProperties} lists it
 * @param ignoredInReading the same; the two differ under {@code allowGetters} and {@code allowSetters}
 * @param annotations those on any of its parts, such as {@code "@JsonUnwrapped"}
 */
public record Member(
        String field,
        MemberType type,
        List<String> implicitNames,
        List<String> explicitNames,
        boolean ignoredInWriting,
        boolean ignoredInReading,
        Set<String> annotations) {
    /** Ends the name of the field that records whether this member's setter ran. */
    public static final String SETTER_TRACE = "BySetter";

    /** Starts every alias. */
    public static final String ALIAS_PREFIX = "old_";

    String likelyName() {
        return explicitNames.isEmpty() ? field : explicitNames.get(0);
    }
}
