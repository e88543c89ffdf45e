package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.InputNames;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Property;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a codec that reads or writes a class by its members.
 *
 * @param parts the codecs of the members
 * @param names null in a shape for writing
 */
public record ObjectShape(
        ClassShape.OfObject members,
        List<Codec<Object>> parts,
        @Nullable Names names) implements Shape {
    @Override
    public @Nullable InputNames inputNames() {
        return names == null ? null : names.described();
    }

    @Override
    public List<String> memberNames() {
        return members.properties().stream().map(Property::name).toList();
    }
}
