package dev.briskjson.models;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A JSON value that keeps the repeats of a name, which the usual trees drop. Equal values may differ in member order. */
sealed interface Json {
    JsonFactory PARSERS = new JsonFactory();

    String kind();

    record Members(Map<String, List<Json>> byName) implements Json {
        @Override
        public String kind() {
            return "object";
        }

        @Override
        public String toString() {
            return byName.entrySet().stream()
                    .flatMap(member -> member.getValue().stream().map(value -> '"' + member.getKey() + "\":" + value))
                    .collect(Collectors.joining(",", "{", "}"));
        }
    }

    record Elements(List<Json> values) implements Json {
        @Override
        public String kind() {
            return "array";
        }

        @Override
        public String toString() {
            return values.toString();
        }
    }

    record Scalar(String kind, String text) implements Json {
        @Override
        public String toString() {
            return kind.equals("string")
                    ? '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"'
                    : text;
        }
    }

    static Json parse(byte[] bytes) throws IOException {
        try (JsonParser parser = PARSERS.createParser(bytes)) {
            if (parser.nextToken() == null) {
                throw new IOException("The body is empty");
            }
            Json value = next(parser);
            if (parser.nextToken() != null) {
                throw new IOException("Text follows the value");
            }
            return value;
        }
    }

    private static Json next(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                Map<String, List<Json>> members = new LinkedHashMap<>();
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    List<Json> values = members.computeIfAbsent(parser.currentName(), name -> new ArrayList<>());
                    parser.nextToken();
                    values.add(next(parser));
                }
                yield new Members(members);
            }
            case START_ARRAY -> {
                List<Json> values = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    values.add(next(parser));
                }
                yield new Elements(values);
            }
            // A client that reads an integer may refuse 1.0, so the two kinds stay apart.
            case VALUE_NUMBER_INT -> new Scalar("integer", parser.getText());
            case VALUE_NUMBER_FLOAT ->
                new Scalar(
                        "decimal", parser.getDecimalValue().stripTrailingZeros().toPlainString());
            case VALUE_STRING -> new Scalar("string", parser.getText());
            case VALUE_NULL -> new Scalar("null", "null");
            default -> new Scalar("boolean", parser.getText());
        };
    }
}
