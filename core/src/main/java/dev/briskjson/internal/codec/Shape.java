package dev.briskjson.internal.codec;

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

    /** One token, in the form in which it is written. Reading may take other forms too. */
    enum Scalar implements Shape {
        STRING,
        BOOLEAN,
        INTEGER,
        DECIMAL,
        QUOTED_NUMBER;

        public static Scalar ofNumber(boolean whole, boolean quoted) {
            return quoted ? QUOTED_NUMBER : whole ? INTEGER : DECIMAL;
        }
    }

    /** JSON that the type does not settle. */
    enum Open implements Shape {
        /** The value decides, as for {@code Object} or a tree. */
        ANY,
        /** A converter of the application decides. */
        CONVERTER
    }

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

    /** An object whose names are data. */
    record Entries(Codec<Object> content) implements Container {}

    /** The JSON of the one value inside, as for an Optional or a {@code @JsonValue}. */
    record Wrapper(Codec<Object> content) implements Container {}

    /** A string, or else the value inside. */
    record StringOr(Codec<Object> content) implements Container {}

    /** One of several classes. The details are in {@code UnionShape}. */
    interface Family extends Shape {}

    /** Whatever Jackson makes of it. The parts are the codec that we would have for the type, if there is one. */
    record ByJackson(List<Codec<Object>> parts) implements Shape {}

    /** A type of which only null can be read. The message is that of the definition error for any other value. */
    record Unreadable(String message, List<Codec<Object>> parts) implements Shape {}
}
