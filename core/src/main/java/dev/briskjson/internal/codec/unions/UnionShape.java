package dev.briskjson.internal.codec.unions;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Subtype;
import dev.briskjson.internal.contract.Tagging;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a polymorphic family, from one declared type down.
 *
 * @param parts the codecs of the subtypes, tags included
 * @param variants the classes that a value may have
 */
public record UnionShape(Type type, ClassShape.Family family, List<Codec<Object>> parts, List<Variant> variants)
        implements Shape.Family {
    /**
     * One class of the family.
     *
     * @param entry null if it has no tag
     * @param codec its own, which may write a tag around what {@link #bare} does
     */
    public record Variant(Class<?> type, @Nullable Subtype entry, Codec<Object> codec, Tagging tagging) {
        /** Returns the codec for when the class is known. That leaves out any tag that stands outside the value. */
        public Codec<Object> bare() {
            return ForwardingCodec.resolved(codec) instanceof UnionCodec union && union.isTaggedAs(tagging)
                    ? union.own
                    : codec;
        }

        /** Returns what it is called in messages to the sender. */
        String label() {
            return entry == null ? type.getSimpleName() : entry.id().toString();
        }
    }
}
