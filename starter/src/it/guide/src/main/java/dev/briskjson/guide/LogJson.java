package dev.briskjson.guide;

import dev.briskjson.JsonSerializer;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import org.springframework.stereotype.Component;

@Component
class LogJson {
    record Login(String user, String password) {}

    static class Masked implements JsonConverter<String> {
        @Override
        public String read(JsonReader reader) {
            return reader.nextString();
        }

        @Override
        public void write(JsonWriter writer, String value) {
            writer.value("***");
        }
    }

    private final JsonSerializer forLogs;

    LogJson(JsonSerializer json) {
        forLogs = json.toBuilder()
                .contract(Login.class, login -> login.member("password").converter(new Masked()))
                .build();
    }

    String of(Object value) {
        return forLogs.serialize(value);
    }
}
