package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Subtype;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.NameTable;
import dev.briskjson.internal.io.Skipper;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type with declared subtypes. It looks ahead for the discriminator, then lets the subtype read the whole object. */
final class PolymorphicCodec extends Codec<Object> {
    private final String property;
    private final NameTable propertyName;
    private final Discriminator discriminator;
    private final Discriminator otherSubtypes;
    private final List<Codec<Object>> subtypes;

    /** The declared class itself: it writes every value, and reads an object without a discriminator if it can. */
    final ObjectCodec own;

    /** Reads the declared class, through its builder if it has one. */
    private final Codec<Object> ownReader;

    /** The index among the subtypes of the one for a missing or unknown discriminator, or -1. */
    private final int fallback;

    private final boolean readsWithoutDiscriminator;

    PolymorphicCodec(ClassShape.Family family, ObjectCodec own, Codec<Object> ownReader, CodecContext context) {
        this.ownReader = ownReader;
        this.own = own;
        property = family.property();
        propertyName = new NameTable(Map.of(property, 0), context.options().caseInsensitive());
        List<Subtype> entries = new ArrayList<>(family.subtypes());
        subtypes = new ArrayList<>();
        for (Subtype subtype : entries) {
            subtypes.add(codecOf(subtype.type(), context));
        }
        if (family.own() != null) {
            entries.add(family.own());
            subtypes.add(ownReader);
        }
        discriminator = new Discriminator(entries, context.options());
        otherSubtypes = new Discriminator(family.otherSubtypes(), context.options());
        Class<?> otherwise = family.fallback();
        fallback = otherwise == null ? -1 : subtypes.size();
        if (otherwise != null) {
            subtypes.add(codecOf(otherwise, context));
        }
        readsWithoutDiscriminator = family.jacksonTag() == null
                && !Modifier.isAbstract(context.rawType().getModifiers());
    }

    /** Writing goes by the class of each value, and so needs no subtype in advance. */
    private static Codec<Object> codecOf(Class<?> subtype, CodecContext context) {
        Type type = Types.narrow(context.type(), subtype);
        return context.isReading()
                ? context.codec(type, context.style(), context.keyedBy())
                : context.later(type, context.style(), context.keyedBy());
    }

    @Override
    public Shape shape() {
        return new Shape.Family(
                property,
                readsWithoutDiscriminator
                        ? Stream.concat(subtypes.stream(), Stream.of(ownReader)).toList()
                        : List.copyOf(subtypes));
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        if (in.takeNull()) {
            return null;
        }
        int brace = in.tokenStart();
        int valueAt = findDiscriminator(in);
        Codec<Object> codec = ownReader;
        if (valueAt >= 0) {
            in.pos = valueAt;
            int found = discriminator.read(in, fallback);
            in.pos = valueAt;
            if (found == fallback && otherSubtypes.read(in, Integer.MAX_VALUE) != Integer.MAX_VALUE) {
                throw in.error(valueAt, "expected " + discriminator.allowed() + " but found another value");
            }
            codec = subtypes.get(found);
        } else if (fallback >= 0 && !readsWithoutDiscriminator) {
            codec = subtypes.get(fallback);
        } else if (!readsWithoutDiscriminator) {
            throw in.error(
                    brace, "the discriminator \"" + property + "\" is missing; expected " + discriminator.allowed());
        }
        in.pos = brace;
        // The subtype is known, so it need not look for the discriminator again.
        return (ForwardingCodec.resolved(codec) instanceof PolymorphicCodec known ? known.ownReader : codec).read(in);
    }

    /** Returns where the discriminator's value stands, or -1. The depth is left as it was, but not the cursor. */
    private int findDiscriminator(JsonInput in) {
        int brace = in.pos;
        int otherCase = -1;
        for (boolean more = in.enterObject(); more; more = in.nextMember()) {
            int found = propertyName.find(in);
            in.colon();
            int valueAt = in.pos;
            if (found == 0) {
                in.rewindTo(brace);
                return valueAt;
            }
            otherCase = found == NameTable.UNKNOWN ? otherCase : valueAt;
            Skipper.lookPast(in);
        }
        return otherCase;
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        own.write(out, value);
    }
}
