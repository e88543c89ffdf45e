package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Property;
import java.util.List;

/**
 * The shape of a codec that reads or writes a class by its members.
 *
 * @param parts the codecs of the members
 */
public record ObjectShape(ClassShape.OfObject members, List<Codec<Object>> parts) implements Shape {
    @Override
    public List<String> memberNames() {
        return members.properties().stream().map(Property::name).toList();
    }
}
