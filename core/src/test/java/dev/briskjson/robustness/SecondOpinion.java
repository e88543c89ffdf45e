package dev.briskjson.robustness;

import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.json.JsonMapper;

/** Jackson, as an independent judge of what is JSON and what it means. */
final class SecondOpinion {
    static final JsonMapper JACKSON = JsonMapper.builder()
            .disable(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
            .build();

    private SecondOpinion() {}

    static Object read(byte[] json) {
        return JACKSON.readValue(json, Object.class);
    }

    /** Returns a text that is equal for equal values, also of classes without {@code equals}. */
    static String describe(Object value) {
        return JACKSON.writeValueAsString(value);
    }
}
