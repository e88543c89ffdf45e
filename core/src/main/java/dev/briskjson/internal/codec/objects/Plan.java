package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.description.Creator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A contract with its codecs found: all that an engine needs for one class.
 *
 * @param type the class; a value of any other goes to {@code subclasses}
 * @param writers in the order of writing
 * @param slots in the order in which the members are expected
 * @param routes by the value that {@code names} gives: the slots that lead to a member, through any flattened ones
 * @param flattened by slot: the codec of each flattened member that is read
 * @param extension the member that takes unknown names, or null
 * @param construction null if objects cannot be made, as {@code unreadable} explains
 * @param key the member that a {@code @JsonKeyedBy} collection takes out, or null
 */
public record Plan(
        Class<?> type,
        Function<Class<?>, Codec<Object>> subclasses,
        List<MemberWriter> writers,
        List<Slot> slots,
        Names names,
        List<int[]> routes,
        Map<Integer, ObjectCodec> flattened,
        @Nullable ExtensionData extension,
        @Nullable Construction construction,
        String unreadable,
        @Nullable NamedWriter key) {
    /** Returns what makes objects, or null. */
    public @Nullable Creator creator() {
        return construction == null ? null : construction.creator();
    }

    /** Returns whether a slot has a name in the object itself, as flattened and nested members and extension data do not. */
    public boolean isNamed(int slot) {
        return slots.get(slot).within.isEmpty()
                && !flattened.containsKey(slot)
                && (extension == null || extension.slot != slot);
    }

    /** Returns whether any slot is filled from names other than its own. */
    public boolean takesOtherNames() {
        for (int slot = 0; slot < slots.size(); slot++) {
            if (!isNamed(slot)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether the object is made first, and its members set as they arrive. */
    public boolean fillsInPlace() {
        return construction != null && construction.arguments().isEmpty();
    }
}
