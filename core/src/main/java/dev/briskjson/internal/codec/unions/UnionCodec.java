package dev.briskjson.internal.codec.unions;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Subtype;
import dev.briskjson.internal.contract.Tagging;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.NameTable;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.Cycles;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A type with declared subtypes. Reading finds the subtype and lets it read the value; writing goes by the value's class. */
public abstract class UnionCodec extends Codec<Object> {
    final ClassShape.Family family;
    final Class<?> type;

    /** Serves the declared class itself, and knows no tag that stands outside the value. */
    final Codec<Object> own;

    /** The subtypes, then the declared class if it has a name. */
    final List<UnionShape.Variant> named = new ArrayList<>();

    final UnionShape.@Nullable Variant fallback;
    final Discriminator discriminator;

    private final Type declaredType;
    private final Discriminator otherSubtypes;
    private final Function<Class<?>, Codec<Object>> subclasses;

    UnionCodec(ClassShape.Family family, Codec<Object> own, CodecContext context) {
        this.family = family;
        this.own = own;
        type = context.rawType();
        declaredType = context.type();
        subclasses = context.subclasses();
        List<Subtype> entries = new ArrayList<>(family.subtypes());
        if (family.own() != null) {
            entries.add(family.own());
        }
        UnionShape.Variant otherwise = null;
        for (Subtype entry : entries) {
            UnionShape.Variant variant = variant(entry.type(), entry, context);
            named.add(variant);
            otherwise = otherwise == null && entry.type() == family.fallback() ? variant : otherwise;
        }
        fallback =
                otherwise == null && family.fallback() != null ? variant(family.fallback(), null, context) : otherwise;
        discriminator = new Discriminator(entries, context.options());
        otherSubtypes = new Discriminator(family.otherSubtypes(), context.options());
    }

    /** Returns the codec of a family. {@code own} serves the declared class, and knows no tag that stands outside the value. */
    public static Codec<Object> of(ClassShape.Family family, Codec<Object> own, CodecContext context) {
        return switch (family.tagging().place()) {
            case INSIDE -> new InsideCodec(family, own, context);
            case AROUND -> new AroundCodec(family, own, context);
            case BESIDE -> new BesideCodec(family, own, context);
            case NONE -> new UntaggedCodec(family, own, context);
            case PAIR -> new PairCodec(family, own, context);
            case DEDUCED -> new DeducedCodec(family, own, context);
        };
    }

    /** Returns the codec of the declared class, if the codec is that of a family whose tag is among the members; else the codec. */
    public static Codec<Object> ofMembers(Codec<Object> codec) {
        return codec instanceof InsideCodec inside ? inside.own : codec;
    }

    /** Writing goes by the class of each value, and so needs no subtype in advance. */
    private UnionShape.Variant variant(Class<?> subtype, @Nullable Subtype entry, CodecContext context) {
        Type narrowed = Types.narrow(context.type(), subtype);
        Codec<Object> codec = subtype == type
                ? own
                : context.isReading()
                        ? context.codec(narrowed, context.style(), context.keyedBy())
                        : context.later(narrowed, context.style(), context.keyedBy());
        return new UnionShape.Variant(subtype, entry, codec, family.tagging());
    }

    /** Only a union without a tag can have a subtype that is tagged in another way. */
    final boolean isTaggedAs(Tagging tagging) {
        return family.tagging().place() == tagging.place();
    }

    /** Returns whether the declared class is read where the tag is missing. */
    final boolean readsWithoutTag() {
        return family.jacksonTag() == null && !Modifier.isAbstract(type.getModifiers());
    }

    @Override
    public final Shape shape() {
        List<UnionShape.Variant> variants = new ArrayList<>(named);
        if (fallback != null && fallback.entry() == null) {
            variants.add(fallback);
        }
        if (readsWithoutTag() && family.own() == null && family.fallback() != type) {
            variants.add(new UnionShape.Variant(type, null, own, family.tagging()));
        }
        return new UnionShape(
                declaredType,
                family,
                variants.stream().map(UnionShape.Variant::codec).toList(),
                List.copyOf(variants));
    }

    /** Consumes a tag, and returns the class that it names, or the fallback. */
    public final UnionShape.Variant readTag(JsonInput in) {
        int start = in.pos;
        int found = discriminator.find(in, fallback != null);
        if (found != NameTable.UNKNOWN) {
            return named.get(found);
        }
        in.pos = start;
        if (fallback == null || otherSubtypes.find(in, true) != NameTable.UNKNOWN) {
            throw discriminator.unknown(in, start);
        }
        return fallback;
    }

    /** Returns whether a class has no name, and so reads the whole input with any tag in it. */
    final boolean standsForWhole(UnionShape.Variant variant) {
        return variant.entry() == null && family.jacksonTag() == null;
    }

    /** Reads the value that a tag has announced. A null would lose the tag, so it is taken only where it is what the subtype holds. */
    static @Nullable Object readContent(UnionShape.Variant variant, JsonInput in) {
        Codec<Object> codec = variant.bare();
        if (in.peek() == 'n' && isMadeOfMembers(codec.shape())) {
            throw in.expected("an object");
        }
        return codec.read(in);
    }

    /** A class that is read through its builder has the builder's members. */
    private static boolean isMadeOfMembers(Shape shape) {
        return (shape instanceof Shape.Wrapper wrapper ? wrapper.content().shape() : shape).inputNames() != null;
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        if (value == null) {
            out.putNull();
            return;
        }
        Codec<Object> other = value.getClass() == type ? null : codecOfSubclass(value.getClass());
        if (other != null) {
            other.write(out, value);
        } else if (family.own() == null || (out.options.cycles() != Cycles.FAIL && out.isAncestor(value))) {
            // What stands in for a value that loops back has no tag.
            own.write(out, value);
        } else {
            writeTagged(out, value);
        }
    }

    /** Returns null for what counts as the declared class: a proxy of it, a constant with a body, or any that its converter serves. */
    private @Nullable Codec<Object> codecOfSubclass(Class<?> actual) {
        Class<?> shown = Proxy.isProxyClass(actual) ? actual.getInterfaces()[0] : actual;
        boolean isOwn = shown == type
                || !type.isAssignableFrom(shown)
                || type.isEnum()
                || (own.isCustom() && family.subtypes().isEmpty());
        return isOwn && type.isAssignableFrom(actual) ? null : subclasses.apply(shown);
    }

    /** Writes a value of the declared class, which has a name. */
    void writeTagged(JsonOutput out, Object value) {
        own.write(out, value);
    }

    /** Writes the value inside the level that has its tag. */
    final void writeContent(JsonOutput out, Object value, String step) {
        try {
            own.write(out, value);
        } catch (RuntimeException e) {
            throw WriteFailure.inStep(e, null, step);
        }
    }

    @Override
    public final boolean follows(StylePart part) {
        return family.subtypes().isEmpty() && own.follows(part);
    }

    /** A key has no room for a tag, and needs none where its class is the declared one. */
    @Override
    public final boolean supportsKeys() {
        return family.subtypes().isEmpty() && own.supportsKeys();
    }

    @Override
    public final @Nullable Object readKey(JsonInput in) {
        return own.readKey(in);
    }

    @Override
    public final void writeKey(JsonOutput out, Object key) {
        own.writeKey(out, key);
    }
}
