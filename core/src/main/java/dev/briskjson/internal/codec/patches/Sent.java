package dev.briskjson.internal.codec.patches;

import dev.briskjson.internal.contract.JavaMember;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that a patch sets, for validation to see. */
public sealed interface Sent {
    Sent NOTHING = new Several(List.of());

    /** A value that replaces another. */
    record Whole(@Nullable Object value) implements Sent {}

    /** Some members of an object. */
    record Members(Class<?> owner, Map<JavaMember, Sent> members) implements Sent {}

    /** Some entries of a map. Those that are removed are not among them. */
    record Entries(Map<Object, Sent> entries) implements Sent {}

    /** The same JSON as each class of a union reads it, where only the target tells which class counts. */
    record Several(List<Sent> readings) implements Sent {}
}
