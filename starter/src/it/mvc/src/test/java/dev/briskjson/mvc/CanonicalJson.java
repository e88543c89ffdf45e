package dev.briskjson.mvc;

import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells equal JSON values alike. Numbers keep their digits, and a member that is there twice stays so. */
final class CanonicalJson {
    private static final Pattern LABELLED = Pattern.compile("(data:|\\)]}', |)(.*)", Pattern.DOTALL);

    private CanonicalJson() {}

    /** Takes one document, or lines of which some are values or events. All other text stays as it is. */
    static String within(String text) {
        return labelled(text)
                .orElseGet(() -> Arrays.stream(joinDataLines(text).split("\n", -1))
                        .map(line -> labelled(line).orElse(line))
                        .collect(Collectors.joining("\n")));
    }

    /** An event's data may be spread over several lines. */
    private static String joinDataLines(String text) {
        return Pattern.compile("(?m)^data:.*(\ndata:.*)+")
                .matcher(text)
                .replaceAll(event -> Matcher.quoteReplacement(event.group().replace("\ndata:", " ")));
    }

    private static Optional<String> labelled(String text) {
        Matcher parts = LABELLED.matcher(text);
        // A final line break ends a line of NDJSON or an event, and so must not be read as spacing.
        if (!parts.matches() || text.endsWith("\n")) {
            return Optional.empty();
        }
        try (JsonReader in = new JsonReader(new StringReader(parts.group(2)))) {
            String value = value(in);
            return in.peek() == JsonToken.END_DOCUMENT ? Optional.of(parts.group(1) + value) : Optional.empty();
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    private static String value(JsonReader in) throws IOException {
        List<String> parts = new ArrayList<>();
        return switch (in.peek()) {
            case BEGIN_OBJECT -> {
                in.beginObject();
                while (in.hasNext()) {
                    parts.add(quoted(in.nextName()) + ":" + value(in));
                }
                in.endObject();
                yield parts.stream().sorted().collect(Collectors.joining(",", "{", "}"));
            }
            case BEGIN_ARRAY -> {
                in.beginArray();
                while (in.hasNext()) {
                    parts.add(value(in));
                }
                in.endArray();
                yield "[" + String.join(",", parts) + "]";
            }
            case NULL -> {
                in.nextNull();
                yield "null";
            }
            case BOOLEAN -> Boolean.toString(in.nextBoolean());
            case NUMBER -> in.nextString();
            default -> quoted(in.nextString());
        };
    }

    private static String quoted(String text) {
        return new JsonPrimitive(text).toString();
    }
}
