package dev.briskjson.internal.codec.unions;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.contract.Subtype;
import dev.briskjson.internal.io.Inputs;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.NameTable;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.options.JsonOptions;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A subtype's member that has the name of the discriminator. It receives the tag as it was sent, and is written as the tag. */
public final class TagMember {
    /** The codec of a class that may have such a member. */
    public interface Owner {
        @Nullable
        TagMember tagMember();
    }

    private final String name;
    private final Property.Source source;
    private final Codec<Object> codec;
    private final Names names;

    /** For writing; {@code codec} is that of the member's type. */
    public TagMember(
            ClassShape.Family family,
            Class<?> owner,
            Property.Source source,
            Codec<Object> codec,
            JsonOptions options) {
        this.source = source;
        this.codec = codec;
        name = family.property();
        names = new Names(family, owner, options);
    }

    /** Returns whether a member of a class is one. A fallback without a name has none: whatever it holds is its own business. */
    public static boolean is(Property property, ClassShape.@Nullable Family family) {
        return family != null
                && family.jacksonTag() == null
                && family.own() != null
                && family.tagging().hasProperty()
                && property.role() == Property.Role.NAMED
                && property.within().isEmpty()
                && property.name().equals(family.property());
    }

    /** Writes the tag. That is the subtype's name where the member is null or held back. */
    public void write(JsonOutput out, Object owner) {
        try {
            Object value = source.condition() == null || source.condition().test(owner)
                    ? source.getter().get(owner)
                    : null;
            String tag = value == null || codec.isNull(value)
                    ? names.idText
                    : names.spelling(
                            value instanceof String text && codec.writesPlainStrings()
                                    ? text
                                    : textOf(value, out.options));
            if (tag.equals(names.idText)) {
                out.put(names.id);
            } else {
                StringPrinter.write(out, tag);
            }
        } catch (Throwable thrown) {
            throw WriteFailure.inMember(thrown, owner, name);
        }
    }

    private String textOf(Object value, JsonOptions options) {
        JsonOutput scratch = new JsonOutput(options, null);
        try {
            codec.write(scratch, value);
            String json = scratch.toText();
            if (json.startsWith("{") || json.startsWith("[")) {
                throw names.refusal();
            }
            return json.startsWith("\"") ? StringScanner.read(Inputs.of(json, options)) : json;
        } finally {
            scratch.release();
        }
    }

    /** Reads the member. The tag has to be one of its class. */
    public static final class Reader extends ForwardingCodec.Around {
        private final Names names;

        public Reader(ClassShape.Family family, Class<?> owner, Codec<Object> codec, JsonOptions options) {
            super(codec);
            names = new Names(family, owner, options);
        }

        @Override
        public @Nullable Object read(JsonInput in) {
            int first = in.peek();
            int start = in.pos;
            if (names.own.find(in, names.isFallback) == NameTable.UNKNOWN && !names.isFallback) {
                throw names.own.unknown(in, start);
            } else if (first != '"' && first != 'n' && inner.declaredClass() == String.class && !inner.isCustom()) {
                return in.text(start, in.pos);
            }
            in.pos = start;
            return inner.read(in);
        }

        /** Reads the tag that stands beside the object. Returns null if there is none. */
        public @Nullable Object readBeside(JsonInput in) {
            if (in.tagAt < 0) {
                return null;
            }
            int resume = in.pos;
            in.pos = in.tagAt;
            Object value = read(in);
            in.pos = resume;
            return value;
        }
    }

    /** The tags that stand for one class. */
    private static final class Names {
        final List<String> all;
        final Discriminator own;
        final Discriminator others;
        final boolean isFallback;
        final byte[] id;
        final String idText;

        Names(ClassShape.Family family, Class<?> owner, JsonOptions options) {
            Subtype entry = Objects.requireNonNull(family.own());
            all = entry.names();
            own = new Discriminator(List.of(entry), options);
            others = new Discriminator(
                    Stream.concat(family.subtypes().stream(), family.otherSubtypes().stream())
                            .toList(),
                    options);
            isFallback = family.fallback() == owner;
            id = Discriminator.text(entry);
            idText = entry.id().toString();
        }

        /** Returns a tag as the class declares it, whatever its case. The fallback is also read from any tag that is unknown. */
        String spelling(String tag) {
            if (all.contains(tag)) {
                return tag;
            } else if (own.find(tag) != NameTable.UNKNOWN) {
                return all.stream().filter(tag::equalsIgnoreCase).findFirst().orElse(idText);
            } else if (isFallback && others.find(tag) == NameTable.UNKNOWN) {
                return tag;
            }
            throw refusal();
        }

        WriteFailure refusal() {
            return WriteFailure.of("the member is written as the discriminator, so it has to be null or one of " + all);
        }
    }
}
