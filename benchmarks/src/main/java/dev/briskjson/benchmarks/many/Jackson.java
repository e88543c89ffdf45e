package dev.briskjson.benchmarks.many;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import tools.jackson.databind.json.JsonMapper;

/** The Jackson of a line of Boot. They differ on the published classes: Jackson 3 ignores some of their annotations. */
interface Jackson {
    Object read(String json, Class<?> type) throws IOException;

    String write(Object value) throws IOException;

    static Jackson of(Boot boot) {
        return switch (boot) {
            case THREE ->
                new Two(new ObjectMapper()
                        .findAndRegisterModules()
                        .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                        .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS));
            case FOUR -> new Three(JsonMapper.builder().build());
        };
    }

    record Two(ObjectMapper mapper) implements Jackson {
        @Override
        public Object read(String json, Class<?> type) throws IOException {
            return mapper.readValue(json, type);
        }

        @Override
        public String write(Object value) throws IOException {
            return mapper.writeValueAsString(value);
        }
    }

    record Three(JsonMapper mapper) implements Jackson {
        @Override
        public Object read(String json, Class<?> type) {
            return mapper.readValue(json, type);
        }

        @Override
        public String write(Object value) {
            return mapper.writeValueAsString(value);
        }
    }
}
