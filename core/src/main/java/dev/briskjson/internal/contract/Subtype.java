package dev.briskjson.internal.contract;

import java.util.List;
import java.util.stream.Stream;

/**
 * One class of a polymorphic family.
 *
 * @param id its discriminator: a String or an Integer
 * @param aliases further names that are read
 */
public record Subtype(Class<?> type, Object id, List<String> aliases) {
    public Subtype(Class<?> type, Object id) {
        this(type, id, List.of());
    }

    /** Returns its id as text, and then its aliases. */
    public List<String> names() {
        return Stream.concat(Stream.of(id.toString()), aliases.stream())
                .distinct()
                .toList();
    }
}
