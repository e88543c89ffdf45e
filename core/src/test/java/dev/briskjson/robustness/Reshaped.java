package dev.briskjson.robustness;

import dev.briskjson.annotation.JsonAt;
import dev.briskjson.annotation.JsonCoerce;
import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.options.Coercion;
import java.util.List;
import java.util.Map;

/** The shapes that are read otherwise than they stand: nested members, coercions, a fallback, and names that give way. */
record Reshaped(
        @JsonAt("/data/id") long id,

        @JsonAt("/data/attributes/tags") @JsonCoerce(Coercion.SINGLE_VALUE_AS_LIST)
        List<String> tags,

        @JsonAt("/meta") @JsonFlatten Page page,
        List<Event> events,
        Map<String, int[]> counts,
        Reshaped next) {
    static final String SAMPLE = """
        {"data":{"ID":"x","id":7,"attributes":{"tags":"a"}},"meta":{"size":null,"e":"x","E":2},"counts":{"a":1,"b":[2]},\
        "events":[{"type":"Paid","page":[]},{"TYPE":"a","type":"new","x":[1]}],"next":{"counts":[],"data":null}}""";

    @JsonCoerce({Coercion.NULL_AS_ABSENT, Coercion.EMPTY_ARRAY_AS_OBJECT})
    record Page(@JsonDefault("20") int size, @JsonName("E") long time) {}

    @JsonPolymorphic(property = "type", fallback = Unknown.class)
    sealed interface Event {}

    record Paid(@JsonRequired Page page) implements Event {}

    record Unknown(String type, @JsonExtensionData Map<String, Object> rest) implements Event {}
}
