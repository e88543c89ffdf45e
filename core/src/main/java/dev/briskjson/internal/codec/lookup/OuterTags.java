package dev.briskjson.internal.codec.lookup;

import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.CodecFactory;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.Substitution;
import dev.briskjson.internal.codec.unions.UnionCodec;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.ClassShapes;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Puts the tag around the classes of a family whose tag stands outside the value, or that has none. The rest of the chain serves the
 * value itself, so that may have any form.
 *
 * <p>The chain has two of these. One stands first, since a converter for a subtype gives only that subtype's value. The other stands
 * behind the converters, since one for the family's head, or for an abstract type, answers for the tag too.
 */
final class OuterTags implements CodecFactory {
    private final ClassShapes shapes;
    private final List<Substitution> substitutions = new ArrayList<>();
    private final boolean isFirst;

    OuterTags(ClassShapes shapes, List<JsonConverterFactory> registered, boolean isFirst) {
        this.shapes = shapes;
        this.isFirst = isFirst;
        for (JsonConverterFactory factory : registered) {
            if (factory instanceof Substitution substitution) {
                substitutions.add(substitution);
            }
        }
    }

    @Override
    public @Nullable JsonConverter<?> create(CodecContext context) {
        Class<?> type = context.rawType();
        ClassShape.Family family = Types.isJdk(type) || standsForAnother(type) ? null : shapes.outerFamily(type);
        if (family == null) {
            return null;
        }
        boolean hasValues = family.own() != null || family.fallback() == type;
        if (isFirst != (hasValues && !shapes.declaresOuterTag(type))) {
            return null;
        }
        Supplier<Codec<Object>> rest = () -> (Codec<Object>) context.<Object>next();
        return UnionCodec.of(family, hasValues ? rest.get() : new ForwardingCodec.StandIn(rest), context);
    }

    /** A proxy, or the class of a constant with a body, gets the tag of the class that it stands for. */
    private boolean standsForAnother(Class<?> type) {
        for (Substitution substitution : substitutions) {
            if (substitution.substitutes().apply(type) != null) {
                return true;
            }
        }
        return Proxy.isProxyClass(type) || (!type.isEnum() && Enum.class.isAssignableFrom(type));
    }
}
