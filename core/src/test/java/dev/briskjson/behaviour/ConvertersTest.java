package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonConvert;
import dev.briskjson.convert.ConverterContext;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.convert.JsonKeyConverter;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.Omit;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonToken;
import dev.briskjson.stream.JsonWriter;
import dev.briskjson.value.Patch;
import java.io.File;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConvertersTest extends OnEveryEngine {
    record Money(int cents) {}

    record Bill(Money total, List<Money> parts) {}

    static class MoneyConverter implements JsonKeyConverter<Money> {
        @Override
        public Money read(JsonReader reader) {
            return parse(reader.nextString(), reader);
        }

        @Override
        public void write(JsonWriter writer, Money money) {
            writer.value(money.cents() + "c");
        }

        @Override
        public Money readKey(JsonReader reader) {
            return parse(reader.nextName(), reader);
        }

        @Override
        public void writeKey(JsonWriter writer, Money money) {
            writer.name(money.cents() + "c");
        }

        private static Money parse(String text, JsonReader reader) {
            if (!text.endsWith("c")) {
                throw reader.error("expected cents");
            }
            return new Money(Integer.parseInt(text.substring(0, text.length() - 1)));
        }
    }

    /** A converter made of two functions. */
    record Given<T>(Function<JsonReader, T> reading, BiConsumer<JsonWriter, T> writing, boolean handlesNull)
            implements JsonConverter<T> {
        Given(Function<JsonReader, T> reading, BiConsumer<JsonWriter, T> writing) {
            this(reading, writing, false);
        }

        @Override
        public T read(JsonReader reader) {
            return reading.apply(reader);
        }

        @Override
        public void write(JsonWriter writer, T value) {
            writing.accept(writer, value);
        }
    }

    /** Puts whatever the rest of the chain writes into an array. */
    static class Bracketing implements JsonConverterFactory {
        @Override
        public JsonConverter<?> create(Type type, ConverterContext context) {
            JsonConverter<Object> next = context.next();
            return new Given<Object>(
                    reader -> {
                        reader.beginArray();
                        Object value = next.read(reader);
                        reader.endArray();
                        return value;
                    },
                    (writer, value) -> {
                        next.write(writer.beginArray(), value);
                        writer.endArray();
                    });
        }
    }

    @JsonConvert(Bracketing.class)
    record Link(Link next) {}

    record Annotated(
            @JsonConvert(MoneyConverter.class) Money own,
            Money plain,
            @JsonConvert(Bracketing.class) Link link) {}

    record Misplaced(@JsonConvert(MoneyConverter.class) List<Money> parts) {}

    record Holders(Patch<String> patch, OptionalInt count, Optional<String> note) {}

    interface Shape {}

    record Circle(int radius) implements Shape {}

    private static final String GIVEN = "the converter " + Given.class.getName();

    @Test
    void aRegistrationServesEveryPlaceAndKeys() {
        JsonSerializer json = using(Money.class, new MoneyConverter());
        assertRoundTrip(
                json, new Bill(new Money(3), Arrays.asList(new Money(1), null)), "{'total':'3c','parts':['1c',null]}");
        assertRoundTrip(
                json, Map.of(new Money(1), new Money(2)), new TypeRef<Map<Money, Money>>() {}.type(), "{'1c':'2c'}");
        assertThat(json.serialize(Map.of(new Money(1), new Money(2)))).isEqualTo(json("{'1c':'2c'}"));
    }

    @Test
    void aRejectionHasItsPlace() {
        JsonSerializer json = using(Money.class, new MoneyConverter());
        assertReadError(json, "{'parts':['1c', '2']}", Bill.class, "expected cents at $.parts[1] (line 1, column 17)");
        assertReadError(
                json, "{'total': 'secretc'}", Bill.class, "the value is not valid at $.total (line 1, column 11)");
        assertReadError(
                json,
                "{'x':1}",
                new TypeRef<Map<Money, Integer>>() {}.type(),
                "expected cents at $.x (line 1, column 2)");
    }

    @Test
    void aConverterForValuesLeavesKeysToTheRestOfTheChain() {
        JsonSerializer json = using(
                String.class,
                new Given<>(reader -> reader.nextString().strip(), (writer, text) -> writer.value(text + "!")));
        assertThat(json.deserialize(json("{' k':' v '}"), new TypeRef<Map<String, String>>() {}))
                .isEqualTo(Map.of(" k", "v"));
        assertThat(json.deserialize(json("{' k':[' v ']}"), Object.class)).isEqualTo(Map.of(" k", List.of("v")));
        assertThat(json.serialize(Map.of("k", "v"))).isEqualTo(json("{'k':'v!'}"));
        assertThatThrownBy(() -> using(File.class, new Given<File>(null, null))
                        .deserialize("{}", new TypeRef<Map<File, Integer>>() {}))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageEndingWith("register a JsonKeyConverter");
    }

    @Test
    void theChainIsMemberThenRegistrationsThenTypeThenBuiltIns() {
        Annotated value = new Annotated(new Money(1), new Money(2), new Link(new Link(null)));
        assertRoundTrip(web(), value, "{'own':'1c','plain':{'cents':2},'link':[[{'next':[{'next':null}]}]]}");
        JsonSerializer json = web().toBuilder()
                .converter(Money.class, new Given<>(null, (writer, money) -> writer.value("first")))
                .converter(Money.class, new Given<>(null, (writer, money) -> writer.value("second")))
                .converter(Link.class, new Given<>(null, (writer, link) -> writer.value("link")))
                .build();
        assertThat(json.serialize(value)).isEqualTo(json("{'own':'1c','plain':'first','link':['link']}"));
    }

    @Test
    void aParameterizedRegistrationServesOnlyThatType() {
        Type words = new TypeRef<List<String>>() {}.type();
        JsonSerializer json = web().toBuilder()
                .converter(
                        words,
                        new Given<List<String>>(
                                reader -> List.of(reader.nextString().split(",", -1)),
                                (writer, list) -> writer.value(String.join(",", list))))
                .build();
        assertRoundTrip(json, List.of("a", "b"), words, "'a,b'");
        assertRoundTrip(json, List.of(1), new TypeRef<List<Integer>>() {}.type(), "[1]");
    }

    @Test
    void aBoxsConverterServesThePrimitive() {
        JsonSerializer json = using(
                Integer.class,
                new Given<>(
                        reader -> Integer.parseInt(reader.nextString(), 16),
                        (writer, n) -> writer.value(Integer.toHexString(n))));
        assertRoundTrip(json, new Money(255), "{'cents':'ff'}");
        assertRoundTrip(json, new int[] {10, 11}, "['a','b']");
        assertReadError(
                json, "{'cents':null}", Money.class, "expected a value but found null at $.cents (line 1, column 10)");
    }

    @Test
    void aConverterMayReadAnArrayInsideAnArray() {
        JsonSerializer json = using(
                Long.class,
                new Given<>(
                        reader -> (long)
                                IntStream.of(reader.readValue(int[].class)).sum(),
                        null));
        assertThat(json.deserialize("[[1,2],[3,4],[5,6]]", long[].class)).containsExactly(3, 7, 11);
    }

    @Test
    void nullReachesOnlyAConverterThatAsks() {
        JsonSerializer json = using(
                Money.class,
                new Given<>(
                        reader -> {
                            reader.nextNull();
                            return new Money(0);
                        },
                        (writer, money) -> writer.value(money == null ? 0 : money.cents()),
                        true));
        assertThat(json.serialize(new Bill(null, Arrays.asList(null, null))))
                .isEqualTo(json("{'total':0,'parts':[0,0]}"));
        assertThat(json.deserialize(json("{'total':null}"), Bill.class).total()).isEqualTo(new Money(0));
        assertThat(json.deserialize("{}", Bill.class).total()).isNull();
    }

    @Test
    void aConverterThatAsksForItsOwnTypeGetsTheNext() {
        JsonSerializer json = using(
                Money.class,
                new Given<>(
                        reader -> reader.peek() == JsonToken.NUMBER
                                ? new Money(reader.nextInt())
                                : reader.readValue(Money.class),
                        JsonWriter::writeValue));
        assertThat(json.serialize(json.deserialize(json("[1,{'cents':2}]"), Money[].class)))
                .isEqualTo(json("[{'cents':1},{'cents':2}]"));
    }

    @Test
    void aConverterForASupertypeWritesItsSubclassesAndMayHandThemOn() {
        JsonSerializer json = using(
                Shape.class,
                new Given<>(
                        reader -> {
                            reader.beginArray();
                            Shape shape = reader.readValue(Circle.class);
                            reader.endArray();
                            return shape;
                        },
                        (writer, shape) -> writer.beginArray().writeValue(shape).endArray()));
        assertRoundTrip(json, new Circle(1), Shape.class, "[{'radius':1}]");
        assertThat(json.serialize(new Circle(1))).isEqualTo(json("[{'radius':1}]"));
    }

    @Test
    void aFactoryThatWrapsEverythingChangesNothing() {
        JsonConverterFactory passing = (type, context) -> {
            JsonConverter<Object> next = context.next();
            return new Given<Object>(next::read, next::write);
        };
        JsonSerializer json = web().toBuilder().converterFactory(passing).build();
        assertRoundTrip(
                json,
                new Holders(Patch.of(null), OptionalInt.empty(), Optional.empty()),
                "{'patch':null,'count':null,'note':null}");
        Holders absent = new Holders(Patch.absent(), OptionalInt.empty(), Optional.empty());
        assertThat(json.deserialize("{}", Holders.class)).isEqualTo(absent);
        assertThat(web(options -> options.omit(Omit.NULLS)).toBuilder()
                        .converterFactory(passing)
                        .build()
                        .serialize(absent))
                .isEqualTo("{}");
        assertRoundTrip(
                json,
                Map.of("a", new Bill(new Money(1), List.of())),
                new TypeRef<Map<String, Bill>>() {}.type(),
                "{'a':{'total':{'cents':1},'parts':[]}}");
        assertThat(json.serialize(Map.of("a", List.of(1)))).isEqualTo(json("{'a':[1]}"));
    }

    @Test
    void aValueThatCouldNotBeReadIsStillNext() {
        JsonSerializer json = with(JsonOptions.strict().toBuilder().maxDepth(2).build()).toBuilder()
                .converter(
                        Object.class,
                        new Given<>(
                                reader -> {
                                    try {
                                        return reader.peek() == JsonToken.STRING
                                                ? reader.nextInt()
                                                : reader.readValue(Money.class);
                                    } catch (JsonReadException e) {
                                        return reader.nextRaw();
                                    }
                                },
                                null))
                .build();
        assertThat(json.deserialize(json("['x',{'cents':'y'},{'cents':1}]"), Object[].class))
                .containsExactly(json("'x'"), json("{'cents':'y'}"), new Money(1));
    }

    @Test
    void readingTooMuchOrTooLittleNamesTheConverter() {
        assertReadFault(reader -> new Money(0), "read too little");
        assertReadFault(reader -> new Money(reader.nextInt() + reader.nextInt()), "read past the end of its value");
        assertReadFault(reader -> new Money(reader.nextName().length()), "asked for a name where none can stand");
    }

    @Test
    void brokenOutputNamesTheConverter() {
        assertWriteFault(writer -> {}, "wrote no value at $.total");
        assertWriteFault(writer -> writer.value(1).value(2), "wrote more than one value at $.total");
        assertWriteFault(JsonWriter::beginObject, "left an object open at $.total");
        assertWriteFault(JsonWriter::endObject, "closed an object that is not open at $.total");
        assertWriteFault(writer -> writer.name("a"), "wrote a name where none can stand at $.total");
        assertWriteFault(writer -> writer.beginObject().value(1), "wrote a value without a name at $.total");
        assertWriteFault(
                writer -> writer.beginObject().name("a").endObject(), "wrote a name without a value at $.total.a");
        assertWriteFault(
                writer -> writer.rawValue("1,2"),
                "wrote raw text that is not one JSON value (expected the end of the input but found ',' at $ (line 1, column 2)) at $.total");
        assertWriteFault(
                writer -> writer.value(Optional.<String>empty().orElseThrow()),
                "failed with java.util.NoSuchElementException at $.total");
    }

    @Test
    void aConverterThatCallsItselfForEverIsNamed() {
        JsonSerializer json =
                using(Money.class, new Given<>(null, (writer, money) -> writer.writeValue(new Money(money.cents()))));
        assertThatThrownBy(() -> json.serialize(new Money(1)))
                .isInstanceOf(JsonWriteException.class)
                .hasMessage(
                        GIVEN
                                + " passes its value back to the serializer without end; create the converter in a JsonConverterFactory and write through context.next() at $");
    }

    @Test
    void aConverterOnTheWrongTypeIsADefinitionError() {
        assertThatThrownBy(() -> web().deserialize("{}", Misplaced.class))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageContainingAll(
                        MoneyConverter.class.getName(),
                        "register it with the serializer to reach the elements of collections",
                        "Misplaced.parts");
        JsonSerializer json = web().toBuilder()
                .converter((Type) Circle.class, new MoneyConverter())
                .build();
        assertThatThrownBy(() -> json.deserialize(json("'1c'"), Circle.class))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageEndingWith("register it for the type that it returns");
    }

    private <T> JsonSerializer using(Class<T> type, JsonConverter<T> converter) {
        return web().toBuilder().converter(type, converter).build();
    }

    private void assertReadFault(Function<JsonReader, Money> reading, String deed) {
        assertThatThrownBy(() ->
                        using(Money.class, new Given<>(reading, null)).deserialize(json("{'parts':[1,2]}"), Bill.class))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessage(GIVEN + " " + deed + " at $.parts[0]; it must consume exactly one value");
    }

    private void assertWriteFault(Consumer<JsonWriter> writing, String message) {
        JsonSerializer json = using(Money.class, new Given<>(null, (writer, money) -> writing.accept(writer)));
        assertThatThrownBy(() -> json.serialize(new Bill(new Money(1), null)))
                .isInstanceOf(JsonWriteException.class)
                .hasMessage(GIVEN + " " + message);
    }
}
