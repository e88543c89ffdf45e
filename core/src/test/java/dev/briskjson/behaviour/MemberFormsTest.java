package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonFormat;
import dev.briskjson.annotation.JsonNumberHandling;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.options.NumberHandling;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemberFormsTest extends OnEveryEngine {

    record Stay(
            LocalDate booked,
            @JsonFormat(pattern = "dd/MM/yyyy") List<LocalDate> nights,
            Long room,

            @JsonNumberHandling(NumberHandling.WRITE_AS_STRING)
            Long guest) {}

    static final class Masked implements JsonConverter<Object> {
        @Override
        public Object read(JsonReader reader) {
            throw reader.error("only written");
        }

        @Override
        public void write(JsonWriter writer, Object value) {
            writer.value("*");
        }
    }

    @Test
    void aFactoryCanYieldToAMembersOwnForm() {
        JsonSerializer json = web().toBuilder()
                .converterFactory((type, context) -> (type == LocalDate.class && !context.hasFormat())
                                || (type == Long.class && !context.hasNumberHandling())
                        ? new Masked()
                        : null)
                .build();
        LocalDate day = LocalDate.of(2024, 3, 5);

        assertThat(json.serialize(new Stay(day, List.of(day), 1L, 2L)))
                .isEqualTo(json("{'booked':'*','nights':['05/03/2024'],'room':'*','guest':'2'}"));
    }
}
