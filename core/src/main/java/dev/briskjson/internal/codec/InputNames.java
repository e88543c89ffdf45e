package dev.briskjson.internal.codec;

import java.util.List;
import java.util.Set;

/**
 * The names that an object's reader knows at its own level.
 *
 * @param read those that set something
 * @param passed those that it passes over on purpose, such as the names of hidden members
 * @param required for each member that has to come, the names under which it may
 * @param keepsUnknown whether it takes any other name too
 */
public record InputNames(
        List<String> read, List<String> passed, List<Set<String>> required, boolean keepsUnknown, boolean ignoresCase) {
    /** Those of a map. */
    public static final InputNames ANY = new InputNames(List.of(), List.of(), List.of(), true, false);
}
