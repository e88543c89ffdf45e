package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.stream.HeldValue;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class HeldValuesTest extends OnEveryEngine {
    record Charge(BigDecimal amount, Map<Integer, Event> causes) {}

    record Event(String type, Object data) {}

    private JsonSerializer reading(Function<JsonReader, Event> reading) {
        return web().toBuilder()
                .converter(Event.class, new JsonConverter<Event>() {
                    @Override
                    public Event read(JsonReader reader) {
                        return reading.apply(reader);
                    }

                    @Override
                    public void write(JsonWriter writer, Event value) {
                        writer.writeValue(value, Event.class);
                    }
                })
                .build();
    }

    private static Event typeLast(JsonReader reader) {
        reader.beginObject();
        reader.nextName();
        HeldValue data = reader.hold();
        reader.nextName();
        String type = reader.nextString();
        reader.endObject();
        return new Event(type, type.equals("event") ? data.readValue(Event.class) : data.readValue(Charge.class));
    }

    @Test
    void aHeldValueIsBoundLaterAndExactly() {
        assertThat(reading(HeldValuesTest::typeLast)
                        .deserialize(
                                json("[{'data':{'data':{'amount':1.10},'type':'charge'},'type':'event'},null]"),
                                Event[].class))
                .containsExactly(
                        new Event("event", new Event("charge", new Charge(new BigDecimal("1.10"), null))), null);
    }

    @Test
    void anErrorInItHasItsPlaceInTheWholeInput() {
        assertReadError(
                reading(HeldValuesTest::typeLast),
                "[{'data':{'causes':{'1':\n{'data':{'amount':[]},'type':'charge'}}},\n'type':'charge'}]",
                Event[].class,
                "expected a number but found an array at $[0].data.causes.1.data.amount (line 2, column 19)");
    }

    @Test
    void aConverterCanLookIntoItsWholeValueAndThenPassItOn() {
        JsonSerializer json = reading(reader -> {
            HeldValue whole = reader.hold();
            String first = whole.read(tokens -> {
                tokens.beginObject();
                return tokens.nextName();
            });
            return first.equals("type")
                    ? whole.readValue(Event.class)
                    : new Event("bare", whole.readValue(Charge.class));
        });
        assertThat(json.deserialize(json("[{'type':'a','data':1},{'amount':1}]"), Event[].class))
                .containsExactly(new Event("a", 1), new Event("bare", new Charge(BigDecimal.ONE, null)));
    }

    @Test
    void itCannotBeReadOnceItsConverterHasReturned() {
        HeldValue kept = (HeldValue) reading(reader -> new Event("", reader.hold()))
                .deserialize("{}", Event.class)
                .data();
        assertThatThrownBy(() -> kept.readValue(Object.class))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("after the call");
    }

    @Test
    void theHolderWaitsWhileItIsRead() {
        JsonReader reader = web().reader("[[1],2]");
        reader.beginArray();
        HeldValue first = reader.hold();
        assertThatThrownBy(() -> first.read(unused -> reader.nextInt())).isInstanceOf(IllegalStateException.class);
        assertThat(reader.nextInt()).isEqualTo(2);
        reader.endArray();
        assertThat(first.readValue(int[].class)).containsExactly(1);
    }

    @Test
    void itKeepsItsDepth() {
        JsonReader reader = web(options -> options.maxDepth(3)).reader("[[[1]],[[2]]]");
        reader.beginArray();
        HeldValue first = reader.hold();
        reader.beginArray();
        reader.beginArray();
        assertThat(first.readValue(int[][].class)).isEqualTo(new int[][] {{1}});
        assertThat(reader.nextInt()).isEqualTo(2);
    }
}
