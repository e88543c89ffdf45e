package dev.briskjson.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Set;

/** Asserts that both applications do the same, with no excuse but member order, and returns Jackson's result. */
final class Alike {
    private Alike() {}

    static String writeAlike(Applications both, Object value) throws IOException {
        byte[] expected = both.stock().write(value);
        assertThat(JsonComparison.of(
                        Json.parse(expected), Json.parse(both.ours().write(value)), new Excuses(Set.of())))
                .as("differences in writing")
                .isEmpty();
        return new String(expected, StandardCharsets.UTF_8);
    }

    static <T> T readAlike(Applications both, String json, Class<T> type) throws IOException {
        byte[] bytes = json.getBytes(StandardCharsets.UTF_8);
        T expected = type.cast(both.stock().read(bytes, type));
        assertThat(FieldComparison.of(expected, both.ours().read(bytes, type)))
                .as("differences in reading")
                .isEmpty();
        return expected;
    }
}
