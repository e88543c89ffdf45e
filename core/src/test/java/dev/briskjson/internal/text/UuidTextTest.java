package dev.briskjson.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class UuidTextTest {
    @Test
    void agreesWithTheJdkInEitherCase() {
        Random random = new Random(6);
        for (int i = 0; i < 2_000; i++) {
            UUID id = new UUID(random.nextLong(), random.nextLong());
            assertThat(Printed.by((to, at) -> UuidText.print(id, to, at))).isEqualTo(id.toString());
            assertThat(parse(id.toString())).isEqualTo(id);
            assertThat(parse(id.toString().toUpperCase(Locale.ROOT))).isEqualTo(id);
        }
    }

    @Test
    void refusesEveryWrongByteInEveryPlace() {
        Pattern form = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
        for (int place = 0; place < UuidText.LENGTH; place++) {
            for (char c = 0; c < 256; c++) {
                StringBuilder changed = new StringBuilder("123e4567-e89b-12d3-a456-426614174000");
                changed.setCharAt(place, c);
                String text = changed.toString();
                assertThat(parse(text)).isEqualTo(form.matcher(text).matches() ? UUID.fromString(text) : null);
            }
        }
    }

    private static UUID parse(String text) {
        return UuidText.parse(("\"" + text).getBytes(StandardCharsets.ISO_8859_1), 1);
    }
}
