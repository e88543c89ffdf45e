package dev.briskjson.internal.codec;

import dev.briskjson.convert.JsonConverter;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a codec's JSON looks like, in the direction that the codec serves. The shape of a class is an {@code ObjectShape}. */
public interface Shape {
    /** Returns the codecs of the values inside. One that waits for its first value is made when it is asked for its shape. */
    default List<Codec<Object>> parts() {
        return List.of();
    }

    /** Returns the names of a class's members. Any other shape has none. */
    default List<String> memberNames() {
        return List.of();
    }

    /** Returns the names in the input, if this is the shape for reading a class by its members. */
    default @Nullable InputNames inputNames() {
        return null;
    }

    /**
     * One token, in the form in which it is written. Reading may take other forms too.
     *
     * @param format its name in JSON Schema or in OpenAPI's registry, or empty
     * @param pattern what a string matches, where no format says so; or empty
     * @param hint the form in words, where neither says all; or empty
     * @param minimum of a whole number, or null
     * @param takesNamedFloats whether it may also be a string such as {@code "NaN"}
     */
    record Scalar(
            Kind kind,
            String format,
            String pattern,
            String hint,
            @Nullable BigInteger minimum,
            @Nullable BigInteger maximum,
            boolean takesNamedFloats)
            implements Shape {
        public static final Scalar STRING = text("", "", "");
        public static final Scalar BOOLEAN = new Scalar(Kind.BOOLEAN, "", "", "", null, null, false);

        /** The kinds of token. */
        public enum Kind {
            STRING,
            BOOLEAN,
            INTEGER,
            DECIMAL,
            QUOTED_INTEGER,
            QUOTED_DECIMAL
        }

        public static Scalar text(String format, String pattern, String hint) {
            return new Scalar(Kind.STRING, format, pattern, hint, null, null, false);
        }

        public static Scalar ofNumber(boolean whole, boolean quoted) {
            Kind kind =
                    quoted ? (whole ? Kind.QUOTED_INTEGER : Kind.QUOTED_DECIMAL) : whole ? Kind.INTEGER : Kind.DECIMAL;
            return new Scalar(kind, "", "", "", null, null, false);
        }

        public Scalar within(long least, long most) {
            return within(BigInteger.valueOf(least), BigInteger.valueOf(most));
        }

        public Scalar within(BigInteger least, BigInteger most) {
            return new Scalar(kind, format, pattern, hint, least, most, takesNamedFloats);
        }

        public boolean isQuotedNumber() {
            return kind == Kind.QUOTED_INTEGER || kind == Kind.QUOTED_DECIMAL;
        }
    }

    /** JSON that the type does not settle. */
    enum Open implements Shape {
        /** The value decides, as for {@code Object} or a tree. */
        ANY,
        /** A framework's proxy or wrapper, which is written as what it stands for. */
        SUBSTITUTE
    }

    /** What a converter of the application makes of it. */
    record Converted(JsonConverter<?> converter) implements Shape {}

    /** An enum, with the JSON text of each constant. */
    record Constants(List<String> spellings) implements Shape {}

    /** A shape with values of one type inside. */
    interface Container extends Shape {
        Codec<Object> content();

        @Override
        default List<Codec<Object>> parts() {
            return List.of(content());
        }
    }

    /** An array. */
    record Sequence(Codec<Object> content) implements Container {}

    /** An object whose names are data. {@code keys} is null where a member of each value gives them. */
    record Entries(Codec<Object> content, @Nullable Codec<Object> keys) implements Container {}

    /** The JSON of the one value inside, or null if there is none, as for an Optional. */
    record Holder(Codec<Object> content) implements Container {}

    /** The value inside, with false in the place of null. */
    record OrFalse(Codec<Object> content) implements Container {}

    /** The JSON of the one value inside, as for a {@code @JsonValue}. */
    record Wrapper(Codec<Object> content) implements Container {}

    /** A string, or else the value inside. */
    record StringOr(Codec<Object> content) implements Container {}

    /** A merge patch for the value inside. */
    record PatchOf(Codec<Object> content) implements Container {}

    /** One of several classes. The details are in {@code UnionShape}. */
    interface Family extends Shape {}

    /** Whatever Jackson makes of it. The parts are the codec that we would have for the type, if there is one. */
    record ByJackson(List<Codec<Object>> parts) implements Shape {}

    /** A type of which only null can be read. The message is that of the definition error for any other value. */
    record Unreadable(String message, List<Codec<Object>> parts) implements Shape {}
}
