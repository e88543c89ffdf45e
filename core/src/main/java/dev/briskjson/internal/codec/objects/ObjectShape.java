package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.InputNames;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Property;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a codec that reads or writes a class by its members.
 *
 * @param parts the codecs of the members
 * @param names null in a shape for writing
 * @param planned gives the members that are read or written, and for that finds any codec that is still waiting
 */
public record ObjectShape(
        ClassShape.OfObject members,
        List<Codec<Object>> parts,
        @Nullable Names names,
        List<Supplier<Member>> planned) implements Shape {
    /**
     * A member as it was planned.
     *
     * @param path the nested objects that it stands in, and {@code name} its name there; both with any prefix
     * @param codec for a flattened member that of its class, and for extension data that of the map; null where that is not known
     * @param isCertain whether it is always written, or required in the input
     * @param takesNull whether null is written for it, or read
     * @param countName the name of its count hint, or null
     */
    public record Member(
            Property property,
            List<String> path,
            String name,
            @Nullable Codec<Object> codec,
            boolean isCertain,
            boolean takesNull,
            @Nullable String countName) {}

    @Override
    public @Nullable InputNames inputNames() {
        return names == null ? null : names.described();
    }

    @Override
    public List<String> memberNames() {
        return members.properties().stream().map(Property::name).toList();
    }
}
