package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.unions.TagMember;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A shape with its codecs found: all that an engine needs for one direction of a class. What only the other needs is empty.
 *
 * @param type the class; a value of any other goes to {@code subclasses}
 * @param writing the writers, in their order
 * @param slots in the order in which the members are expected
 * @param routes by the value that {@link #names} gives: the slots that lead to a member, through any flattened ones
 * @param flattened by slot: the codec of each flattened member that is read
 * @param extension the member that takes unknown names, or null
 * @param construction null if objects cannot be made, as {@code unreadable} explains
 * @param key the member that a {@code @JsonKeyedBy} collection takes out, or null
 * @param tagMember the member that is written as the discriminator, or null
 */
public record Plan(
        Class<?> type,
        boolean isForReading,
        ObjectShape shape,
        Function<Class<?>, Codec<Object>> subclasses,
        Writers writing,
        List<Slot> slots,
        @Nullable Names readNames,
        List<int[]> routes,
        Map<Integer, ObjectCodec> flattened,
        @Nullable ExtensionData extension,
        @Nullable Construction construction,
        String unreadable,
        @Nullable Key key,
        @Nullable TagMember tagMember) {
    /** The member that keys the elements of a collection, with the codec of its type. */
    record Key(Getter getter, Codec<Object> codec) {}

    /** Returns the names in the input, of a plan for reading. */
    public Names names() {
        return Objects.requireNonNull(readNames);
    }

    /** Returns the writers as they are now. */
    public List<MemberWriter> writers() {
        return writing.current();
    }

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

    /** Returns whether a deserializer of Jackson's, somewhere inside a member, may look for the object that is being filled. */
    public boolean notesOwner() {
        if (fillsInPlace()) {
            for (Property member : shape.members().properties()) {
                Class<?> held = Containers.innermost(member.type());
                if (member.target() != null
                        && member.target().bound() != null
                        && (held == Object.class || held != member.type() || !Types.isJdk(held))) {
                    return true;
                }
            }
        }
        return false;
    }
}
