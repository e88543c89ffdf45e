package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.NonNullCodec;
import dev.briskjson.internal.codec.containers.HolderCodecs;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.value.Patch;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells from a member's slot or writer what its JSON is like. Only a schema asks, so nothing is worked out before. */
final class PlannedMembers {
    private PlannedMembers() {}

    /** A member that is read. {@code flattened} is null unless it is flattened. */
    record Read(
            Property property,
            List<String> path,
            Slot slot,
            @Nullable ObjectCodec flattened,
            boolean takesNullAsZero) implements Supplier<ObjectShape.Member> {
        @Override
        public ObjectShape.Member get() {
            boolean takesNull = slot.nullIsAbsent
                    ? !slot.required
                    : !(slot.codec instanceof NonNullCodec) && (!slot.erasedType.isPrimitive() || takesNullAsZero);
            return new ObjectShape.Member(
                    property,
                    path,
                    slot.name,
                    flattened != null ? flattened : slot.codec,
                    slot.required,
                    takesNull,
                    null);
        }
    }

    /** A member that is written. */
    record Written(Property property, List<String> path, MemberWriter planned) implements Supplier<ObjectShape.Member> {
        @Override
        public ObjectShape.Member get() {
            MemberWriter writer = planned instanceof WaitingWriter waiting ? waiting.find() : planned;
            if (writer instanceof NamedWriter named) {
                Class<?> type =
                        Types.raw(Objects.requireNonNull(property.source()).type());
                Object empty = HolderCodecs.absent(type);
                // A Patch keeps its null, and so may an Optional where only the null reference is left out.
                boolean writesNull = named.omitted == null
                        || type == Patch.class
                        || type == AtomicReference.class
                        || Containers.isJsonNullable(type)
                        || (!type.isPrimitive()
                                && !(named.omitted.test(null) && (empty == null || named.omitted.test(empty))));
                return new ObjectShape.Member(
                        property,
                        path,
                        named.name,
                        named.codec,
                        named.isCertain(),
                        writesNull && !type.isPrimitive(),
                        named.countName);
            }
            Codec<Object> codec = writer instanceof FlattenedWriter flattened
                    ? flattened.declared
                    : writer instanceof ExtensionData entries ? entries.maps : null;
            return new ObjectShape.Member(
                    property,
                    path,
                    writer instanceof HandedWriter handed ? handed.name() : "",
                    codec,
                    false,
                    true,
                    null);
        }
    }
}
