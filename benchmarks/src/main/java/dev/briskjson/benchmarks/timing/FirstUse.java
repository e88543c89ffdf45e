package dev.briskjson.benchmarks.timing;

import dev.briskjson.JsonSerializer;
import dev.briskjson.benchmarks.model.Order;
import dev.briskjson.options.JsonOptions;
import java.io.IOException;
import tools.jackson.databind.json.JsonMapper;

/**
 * The whole life of a fresh JVM: sets a library up, reads an order and writes it, and prints the nanoseconds and the JSON.
 * Nothing before the clock starts may warm what a library needs, so there is no lambda or string concatenation here.
 */
final class FirstUse {
    private FirstUse() {}

    public static void main(String[] arguments) throws IOException {
        byte[] order = System.in.readAllBytes();
        long start = System.nanoTime();
        byte[] written = arguments[0].equals("JACKSON") ? withJackson(order) : withBrisk(order, arguments[0]);
        long nanos = System.nanoTime() - start;
        System.out.println(nanos);
        System.out.writeBytes(written);
        System.out.flush();
    }

    private static byte[] withJackson(byte[] order) {
        JsonMapper json = JsonMapper.builder().build();
        return json.writeValueAsBytes(json.readValue(order, Order.class));
    }

    private static byte[] withBrisk(byte[] order, String library) {
        JsonSerializer json = JsonSerializer.builder()
                .options(JsonOptions.web().toBuilder()
                        .codeGeneration(!library.equals("BRISK_REFLECTIVE"))
                        .build())
                .useGeneratedClasses(library.equals("BRISK_COMPILED"))
                .build();
        return json.serializeToBytes(json.deserialize(order, Order.class));
    }
}
