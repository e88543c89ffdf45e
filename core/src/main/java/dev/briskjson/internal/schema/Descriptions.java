package dev.briskjson.internal.schema;

import dev.briskjson.annotation.JsonDescription;
import dev.briskjson.internal.types.Types;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Finds descriptions: in our annotation, and by name in those of Jackson, Swagger and Spring AI. */
final class Descriptions {
    /** Each annotation with its attribute, the one that wins first. */
    private static final List<Map.Entry<String, String>> SOURCES = List.of(
            Map.entry(JsonDescription.class.getName(), "value"),
            Map.entry("io.swagger.v3.oas.annotations.media.Schema", "description"),
            Map.entry("com.fasterxml.jackson.annotation.JsonPropertyDescription", "value"),
            Map.entry("com.fasterxml.jackson.annotation.JsonClassDescription", "value"),
            Map.entry("org.springframework.ai.tool.annotation.ToolParam", "description"));

    private Descriptions() {}

    /** Returns the description among some annotations, or an empty string. */
    static String in(List<Annotation> annotations) {
        for (Map.Entry<String, String> source : SOURCES) {
            for (Annotation annotation : annotations) {
                if (annotation.annotationType().getName().equals(source.getKey())
                        && Constraints.attribute(annotation, source.getValue()) instanceof String text
                        && !text.isEmpty()) {
                    return text;
                }
            }
        }
        return "";
    }

    static String of(Class<?> type) {
        return Types.isJdk(type) ? "" : in(List.of(type.getDeclaredAnnotations()));
    }

    /** Returns a line for each of an enum's constants that has a description. {@code spellings} are in the order of the constants. */
    static String ofConstants(Class<?> type, List<String> spellings) {
        StringJoiner lines = new StringJoiner("\n");
        List<Object> constants = type.isEnum() ? List.<Object>of((Object[]) type.getEnumConstants()) : List.of();
        for (int i = 0; i < constants.size(); i++) {
            String name = ((Enum<?>) constants.get(i)).name();
            String text = in(Stream.of(type.getDeclaredFields())
                    .filter(field -> field.getName().equals(name))
                    .flatMap(field -> Stream.of(field.getAnnotations()))
                    .toList());
            if (!text.isEmpty()) {
                lines.add(spellings.get(i) + ": " + text);
            }
        }
        return lines.toString();
    }
}
