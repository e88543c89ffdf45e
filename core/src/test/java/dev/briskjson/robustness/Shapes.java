package dev.briskjson.robustness;

import dev.briskjson.manual.CompiledSource;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Records, beans and classes with public fields, made up from a seed and compiled once. */
final class Shapes {
    private static final List<String> TYPES = List.of(
            "boolean",
            "byte",
            "short",
            "char",
            "int",
            "int",
            "long",
            "long",
            "float",
            "double",
            "double",
            "Boolean",
            "Integer",
            "Long",
            "Float",
            "Double",
            "String",
            "String",
            "String",
            "String",
            "BigInteger",
            "BigDecimal",
            "UUID",
            "Instant",
            "LocalDate",
            "LocalDateTime",
            "OffsetDateTime",
            "Duration",
            "Object",
            "Colour",
            "byte[]",
            "int[]",
            "long[]",
            "double[]",
            "double[][]",
            "String[]",
            "List<String>",
            "List<Long>",
            "List<List<Integer>>",
            "Map<String, String>",
            "Map<Long, Double>",
            "Optional<String>");

    /** A record cannot have 300 components, so the widest is a bean. */
    private static final int[] WIDTHS = {1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 16, 17, 33, 24, 65, 64, 300};

    static final List<Class<?>> ALL = compile(new Random(20260101));

    private Shapes() {}

    private static List<Class<?>> compile(Random random) {
        StringBuilder source = new StringBuilder(
                "package made; import java.math.*; import java.time.*; import java.util.*; public class Made {");
        source.append("enum Colour { R, RED, REDDISH, REDDISH_BROWN, REDDISH_BROWN_OR_SO }\n");
        for (int index = 0; index < WIDTHS.length; index++) {
            source.append(declaration(index, members(index, random))).append('\n');
        }
        String all = IntStream.range(0, WIDTHS.length)
                .mapToObj(index -> "Shape" + index + ".class")
                .collect(Collectors.joining(","));
        source.append("@dev.briskjson.annotation.JsonSerializable({" + all + "}) interface All {} }");
        Class<?> made = CompiledSource.onClassPath("made", "Made", source.toString(), AllEngines.PROCESSED);
        return Stream.of(made.getDeclaredClasses())
                .filter(type -> type.getSimpleName().startsWith("Shape"))
                .sorted(Comparator.comparing(Class::getName))
                .toList();
    }

    /** Names have every length around the word boundaries, and most differ from another in one letter. */
    private static Map<String, String> members(int index, Random random) {
        Map<String, String> members = new LinkedHashMap<>();
        while (members.size() < WIDTHS[index]) {
            char[] name = "x"
                    .repeat(1 + random.nextInt(random.nextBoolean() ? 10 : 36))
                    .toCharArray();
            name[random.nextInt(name.length)] = (char) random.nextInt('a', 'z' + 1);
            String shape = "Shape" + random.nextInt(Math.min(index, 9) + 1);
            members.put(
                    new String(name),
                    switch (random.nextInt(20)) {
                        case 0 -> shape;
                        case 1 -> "List<" + shape + ">";
                        default -> TYPES.get(random.nextInt(TYPES.size()));
                    });
        }
        return members;
    }

    private static String declaration(int index, Map<String, String> members) {
        String template = switch (index % 3) {
            case 0 -> ",%1$s %2$s";
            case 1 -> "public %1$s %2$s;";
            default ->
                "private %1$s %2$s; public %1$s get%3$s() { return %2$s; } public void set%3$s(%1$s value) { %2$s = value; }";
        };
        StringBuilder body = new StringBuilder();
        members.forEach((name, type) ->
                body.append(template.formatted(type, name, Character.toUpperCase(name.charAt(0)) + name.substring(1))));
        return index % 3 == 0
                ? "record Shape" + index + "(" + body.substring(1) + ") {}"
                : "static class Shape" + index + " {" + body + "}";
    }
}
