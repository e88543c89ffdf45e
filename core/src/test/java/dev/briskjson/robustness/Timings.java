package dev.briskjson.robustness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.JsonOptions;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Prints the table of the manual: how long hostile documents take at one size and at ten times that. */
public final class Timings {
    private static final JsonSerializer JSON = JsonSerializer.of(JsonOptions.web());
    private static final int SMALL = 1_000_000;

    private Timings() {}

    public static void main(String[] arguments) {
        String late = ",\"$type\":\"Box\"}";
        row("Unknown members", LinearityTest.Cell.class, size -> "{" + "\"a\":[1,2],".repeat(size / 10) + "\"x\":1}");
        row(
                "Colliding strings as keys",
                Object.class,
                size -> IntStream.range(0, size / 45)
                        .mapToObj(i -> Integer.toBinaryString((1 << 20) | i)
                                .substring(1)
                                .replace("0", "Aa")
                                .replace("1", "BB"))
                        .collect(joining("\":1,\"", "{\"", "\":1}")));
        row(
                "Colliding records in a set",
                new TypeRef<Set<LinearityTest.Cell>>() {}.type(),
                size -> LinearityTest.collidingCells(size / 25));
        row(
                "Late discriminators, 400 deep",
                LinearityTest.Part.class,
                size -> "{\"inner\":".repeat(400) + "{\"parts\":[" + ("{\"parts\":[]" + late + ",").repeat(size / 27)
                        + "null]" + late.repeat(401));
        row("Exponents at the limit", BigInteger[].class, size -> "[" + "1e999,".repeat(size / 6) + "0]");
        row("An error in the last byte", int[].class, size -> "[" + "1234,".repeat(size / 5) + "x");
        row("Brackets past the depth limit", Object.class, size -> "[".repeat(size));
    }

    private static void row(String name, Type type, IntFunction<String> document) {
        String large = best(document.apply(10 * SMALL), type);
        System.out.println("| " + name + " | " + best(document.apply(SMALL), type) + " | " + large + " |");
    }

    /** Takes the best of five runs, or of as many as start within three seconds. */
    private static String best(String document, Type type) {
        byte[] bytes = document.getBytes(UTF_8);
        long best = Long.MAX_VALUE;
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(3);
        String outcome = "";
        for (int run = 0; run < 5 && System.nanoTime() < end; run++) {
            long start = System.nanoTime();
            try {
                JSON.deserialize(bytes, type);
            } catch (JsonReadException e) {
                outcome = ", refused";
            }
            best = Math.min(best, System.nanoTime() - start);
        }
        return String.format(Locale.ROOT, "%.1f ms%s", best / 1e6, outcome);
    }
}
