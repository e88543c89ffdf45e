package dev.briskjson.internal.schema;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.options.SchemaFor;
import dev.briskjson.tree.JsonNode;
import java.math.BigInteger;
import java.time.Month;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The schemas of single tokens, and of map keys. */
record ScalarSchemas(SchemaFor purpose, boolean isOpenApi) {
    private static final Set<String> STANDARD_FORMATS = Set.of("date", "date-time", "uuid", "uri", "uri-reference");
    private static final String DECIMAL = "^-?[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?$";
    private static final List<String> NAMED_FLOATS = List.of("NaN", "Infinity", "-Infinity");

    /** The widest range that is worth stating to a model, or beside OpenAPI's format. */
    private static final int SMALL_BITS = 16;

    Keywords of(Shape.Scalar scalar) {
        Keywords schema = switch (scalar.kind()) {
            case BOOLEAN -> Keywords.ofType("boolean");
            case STRING -> text(scalar);
            case INTEGER, DECIMAL -> number(scalar);
            case QUOTED_INTEGER, QUOTED_DECIMAL ->
                scalar.hint().isEmpty()
                        ? Keywords.ofType("string").with("pattern", digits(scalar))
                        : Keywords.ofType("string");
        };
        if (isOpenApi ? !scalar.format().isEmpty() : STANDARD_FORMATS.contains(scalar.format())) {
            schema.with("format", scalar.format());
        } else if (!scalar.hint().isEmpty()) {
            schema.explained(Character.toUpperCase(scalar.hint().charAt(0))
                    + scalar.hint().substring(1));
        }
        boolean writesNames = scalar.takesNamedFloats() && purpose == SchemaFor.WRITING && !isOpenApi;
        return writesNames ? Keywords.anyOf(List.of(schema, Keywords.among(NAMED_FLOATS))) : schema;
    }

    private Keywords text(Shape.Scalar scalar) {
        Keywords schema = Keywords.ofType("string");
        if (scalar.format().equals("char")) {
            schema.with("minLength", 1).with("maxLength", 1);
        } else if (scalar.format().equals("byte") && !isOpenApi) {
            schema.with("contentEncoding", "base64");
        }
        return scalar.pattern().isEmpty() ? schema : schema.with("pattern", scalar.pattern());
    }

    private Keywords number(Shape.Scalar scalar) {
        Keywords schema = Keywords.ofType(scalar.kind() == Shape.Scalar.Kind.INTEGER ? "integer" : "number");
        BigInteger least = scalar.minimum();
        BigInteger most = scalar.maximum();
        boolean isExact = purpose != SchemaFor.MODEL_OUTPUT && !isOpenApi;
        if (least != null && most != null && (isExact || least.signum() >= 0 || most.bitLength() <= SMALL_BITS)) {
            schema.with("minimum", least).with("maximum", most);
        } else if (isExact && scalar.format().equals("float")) {
            schema.with("minimum", -Float.MAX_VALUE).with("maximum", Float.MAX_VALUE);
        }
        return schema;
    }

    /** Only a pattern can hold a quoted number to its range. That is long, so it is given only where valid input has to be readable. */
    private String digits(Shape.Scalar scalar) {
        BigInteger least = scalar.minimum();
        BigInteger most = scalar.maximum();
        if (scalar.kind() == Shape.Scalar.Kind.QUOTED_DECIMAL || scalar.kind() == Shape.Scalar.Kind.DECIMAL) {
            return DECIMAL;
        } else if (least == null || most == null || purpose != SchemaFor.READING || isOpenApi) {
            return "^-?[0-9]+$";
        }
        return "^(" + (least.signum() <= 0 ? "0|" : "") + upTo(most)
                + (least.signum() < 0 ? "|-(" + upTo(least.negate()) + ")" : "") + ")$";
    }

    /** Matches the numbers from 1 to a limit: the shorter ones, those that first fall below it at some digit, and the limit itself. */
    private static String upTo(BigInteger limit) {
        String digits = limit.toString();
        StringJoiner choices = new StringJoiner("|");
        if (digits.length() > 1) {
            choices.add("[1-9][0-9]{0," + (digits.length() - 2) + "}");
        }
        for (int i = 0; i < digits.length(); i++) {
            char lowest = i == 0 ? '1' : '0';
            if (digits.charAt(i) > lowest) {
                choices.add(digits.substring(0, i) + "[" + lowest + "-" + (char) (digits.charAt(i) - 1) + "][0-9]{"
                        + (digits.length() - 1 - i) + "}");
            }
        }
        return choices.add(digits).toString();
    }

    Keywords of(Shape.Constants constants) {
        return Keywords.among(constants.spellings().stream()
                .distinct()
                .map(text -> Keywords.plain(JsonNode.parse(text)))
                .toList());
    }

    /** Returns the schema for the names that a codec reads as keys, or null if that is any. */
    @Nullable
    Keywords ofKeys(Codec<Object> keys) {
        Shape shape = keys.shape();
        if (ForwardingCodec.classOf(keys) == Month.class) {
            return Keywords.among(Stream.of(Month.values()).map(Month::name).toList());
        } else if (shape instanceof Shape.Wrapper wrapper) {
            return ofKeys(wrapper.content());
        } else if (shape instanceof Shape.Constants constants) {
            return Keywords.among(
                    of(constants).list("enum").stream().map(Object::toString).toList());
        } else if (shape instanceof Shape.ByJackson || shape instanceof Shape.Converted) {
            return Keywords.ofType("string").explained("A key in a form of its own");
        } else if (!(shape instanceof Shape.Scalar scalar) || scalar.equals(Shape.Scalar.STRING)) {
            return null;
        } else {
            return switch (scalar.kind()) {
                case STRING -> of(scalar);
                case BOOLEAN -> Keywords.among(List.of("true", "false"));
                default -> Keywords.ofType("string").with("pattern", digits(scalar));
            };
        }
    }
}
