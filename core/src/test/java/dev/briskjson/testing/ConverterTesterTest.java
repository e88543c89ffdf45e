package dev.briskjson.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonToken;
import dev.briskjson.stream.JsonWriter;
import org.junit.jupiter.api.Test;

class ConverterTesterTest {
    static class Percent implements JsonConverter<Integer> {
        @Override
        public Integer read(JsonReader reader) {
            if (reader.peek() == JsonToken.BEGIN_ARRAY) {
                return 0;
            }
            String text = reader.nextString();
            if (!text.endsWith("%")) {
                throw reader.error("expected a percentage");
            }
            return Integer.valueOf(text.replace("%", ""));
        }

        @Override
        public void write(JsonWriter writer, Integer value) {
            if (value >= 0) {
                writer.value(value + "%");
            }
        }
    }

    private final ConverterTester<Integer> tester = ConverterTester.of(Integer.class, new Percent());

    @Test
    void checksThatHoldPass() {
        assertThat(tester.roundTrips("\"5%\"", 5)
                        .roundTrips("null", null)
                        .rejects("\"5\"", "expected a percentage at $")
                        .refusesToWrite(-1, "wrote no value"))
                .isSameAs(tester);
    }

    @Test
    void aWrongResultFails() {
        assertFails(() -> tester.reads("\"5%\"", 6), "expected \"5%\" to be read as 6 but got 5");
        assertFails(() -> tester.roundTrips("\"05%\"", 5), "expected 5 to be written as \"05%\" but got \"5%\"");
        assertFails(() -> tester.rejects("\"5%\"", "no"), "expected \"5%\" to be rejected with \"no\" but got 5");
        assertFails(() -> tester.refusesToWrite(5, "no"), "expected 5 to be refused with \"no\" but got \"5%\"");
    }

    @Test
    void theWrongErrorFails() {
        assertFails(() -> tester.rejects("\"5\"", "other"), "but got JsonReadException: expected a percentage");
        assertFails(() -> tester.rejects("[]", "read too little"), "but got JsonDefinitionException");
        assertFails(() -> tester.reads("[]", 0), "read too little");
        assertFails(() -> tester.writes(-1, ""), "wrote no value");
    }

    @Test
    void aSerializerBringsGenericTypesAndArraysCompareByElement() {
        JsonSerializer json =
                JsonSerializer.builder().converter(Integer.class, new Percent()).build();
        ConverterTester<int[]> arrays =
                ConverterTester.of(new TypeRef<int[]>() {}, json).roundTrips("[\"1%\"]", new int[] {1});
        assertFails(() -> arrays.reads("[]", new int[] {1}), "expected [] to be read as [1] but got []");
    }

    private static void assertFails(Runnable check, String message) {
        assertThatThrownBy(check::run).isInstanceOf(AssertionError.class).hasMessageContaining(message);
    }
}
