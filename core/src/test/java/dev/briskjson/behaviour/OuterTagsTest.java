package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonPolymorphic.Tag;
import dev.briskjson.annotation.JsonSubtype;
import dev.briskjson.annotation.JsonValue;
import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.Cycles;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonToken;
import dev.briskjson.stream.JsonWriter;
import dev.briskjson.tree.JsonNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OuterTagsTest extends OnEveryEngine {
    @JsonPolymorphic(tag = Tag.AROUND)
    @JsonSubtype(type = Dog.class, name = "dog", aliases = "hound")
    sealed interface Pet {}

    record Dog(int tricks) implements Pet {}

    @JsonValue
    record Named(String name) implements Pet {}

    @JsonValue
    record Pack(List<Pet> members) implements Pet {}

    enum Wild implements Pet {
        FOX {},
        WOLF
    }

    record Home(Pet pet, Map<Wild, Integer> visits) {}

    @Test
    void aroundNamesTheOnlyMember() {
        assertRoundTrip(strict(), new Dog(3), Pet.class, "{'dog':{'tricks':3}}");
        assertRoundTrip(web(), new Dog(3), "{'dog':{'tricks':3}}");
        assertThat(web().serialize(Map.of("k", List.of(new Dog(1))))).isEqualTo(json("{'k':[{'dog':{'tricks':1}}]}"));
        assertThat(web().deserialize(json(" { 'hound' : { } } "), Pet.class)).isEqualTo(new Dog(0));
        assertThat(web().deserialize("null", Pet.class)).isNull();
    }

    @Test
    void aSubtypeMayHaveAnyFormAndIsAKeyWithoutItsTag() {
        assertRoundTrip(
                web(),
                new Home(
                        new Pack(List.of(new Named("Rex"), Wild.FOX, Wild.WOLF, new Pack(List.of()))),
                        Map.of(Wild.FOX, 2)),
                "{'pet':{'Pack':[{'Named':'Rex'},{'Wild':'FOX'},{'Wild':'WOLF'},{'Pack':[]}]},'visits':{'FOX':2}}");
    }

    @Test
    void aroundHasExactlyOneKnownMember() {
        String allowed = "one of \"dog\", \"Named\", \"Pack\", \"Wild\"";
        assertReadError(
                web(),
                "{}",
                Pet.class,
                "expected a member named " + allowed + " but found an empty object at $ (line 1, column 1)");
        assertReadError(
                web(),
                "{'cat':{}}",
                Pet.class,
                "expected " + allowed + " but found another value at $.cat (line 1, column 2)");
        assertReadError(
                web(),
                "{'dog':{},'x':1}",
                Pet.class,
                "expected an object with one member but found another member at $.x (line 1, column 11)");
        assertReadError(
                web(), "{'dog':null}", Pet.class, "expected an object but found null at $.dog (line 1, column 8)");
        assertReadError(
                web(),
                "{'Named':'a'}",
                Dog.class,
                "expected \"dog\" but found another value at $.Named (line 1, column 2)");
    }

    @JsonPolymorphic(tag = Tag.BESIDE, property = "type", content = "data", fallback = Unknown.class)
    @JsonSubtype(
            type = Paid.class,
            name = "paid",
            aliases = {"captured", "settled"})
    @JsonSubtype(type = Totals.class, id = 7)
    sealed interface Event {}

    record Paid(String type, BigDecimal amount, Event cause) implements Event {}

    record Totals(Map<LocalDate, BigDecimal> byDay, Map<Integer, JsonNode> raw) implements Event {}

    record Ping() implements Event {}

    record Unknown(String type, JsonNode data) implements Event {}

    @JsonValue
    record Note(String text) implements Event {}

    @Test
    void besideIsReadInEitherOrderWithExactNumbersAndTypedKeys() {
        String data = "{'byDay':{'2024-02-29':0.10000000000000000000001},'raw':{'1':1.50E+3}}";
        for (String text :
                List.of("{'type':7,'data':" + data + "}", "{'id':[1],'data':" + data + ",'type':7,'z':{}}")) {
            Totals totals = (Totals) web().deserialize(json(text), Event.class);
            assertThat(totals.byDay())
                    .containsEntry(LocalDate.of(2024, 2, 29), new BigDecimal("0.10000000000000000000001"));
            assertThat(web().serialize(totals)).isEqualTo(json("{'type':7,'data':" + data + "}"));
        }
        assertRoundTrip(strict(), new Note("a"), Event.class, "{'type':'Note','data':'a'}");
    }

    @Test
    void aMemberGetsTheTagThatStandsBesideItsObject() {
        Paid paid = new Paid("captured", BigDecimal.ONE, new Paid("settled", null, null));
        assertRoundTrip(
                web(),
                paid,
                Event.class,
                "{'type':'captured','data':{'amount':1,'cause':{'type':'settled','data':{'amount':null,'cause':null}}}}");
        assertThat(web().deserialize(
                                json("{'data':{'cause':{'data':{},'type':'settled'},'amount':1},'type':'captured'}"),
                                Event.class))
                .isEqualTo(paid);
        assertReadError(
                web(),
                "{'type':'paid','data':{'type':'card'}}",
                Event.class,
                "expected \"paid\" but found another value at $.data.type (line 1, column 31)");
    }

    @Test
    void onlyAClassWithoutMembersNeedsNoValue() {
        assertRoundTrip(web(), new Ping(), Event.class, "{'type':'Ping','data':{}}");
        assertThat(web().deserialize(json("[{'type':'Ping'},{'data':null,'type':'Ping'}]"), Event[].class))
                .containsExactly(new Ping(), new Ping());
        assertReadError(
                web(),
                "{'type':'paid'}",
                Event.class,
                "the required member \"data\" is missing at $ (line 1, column 1)");
    }

    @Test
    void theObjectAroundTheValueFollowsTheOptions() {
        assertReadError(
                strict(),
                "{'type':'Note','id':1,'data':'a'}",
                Event.class,
                "the member is not known (read.unknown-members) at $.id (line 1, column 16)");
        assertReadError(
                strict(),
                "{'type':'Note','data':'a','data':'b'}",
                Event.class,
                "the member appears twice (read.duplicate-members) at $.data (line 1, column 27)");
        assertReadError(
                web(),
                "{'type':'Note','data':'a','type':'Ping'}",
                Event.class,
                "the discriminator appears twice, for different kinds of value at $.type (line 1, column 34)");
        for (String text : List.of(
                "{'TYPE':'note','DATA':'a'}",
                "{'DATA':[],'type':'Note','data':'a'}",
                "{'data':'a','DATA':[],'type':'Note'}")) {
            assertThat(web().deserialize(json(text), Event.class)).isEqualTo(new Note("a"));
        }
    }

    @JsonPolymorphic(tag = Tag.AROUND, fallback = Other.class)
    sealed interface Command {}

    record Stop() implements Command {}

    record Other(@JsonExtensionData Map<String, Object> all) implements Command {}

    @Test
    void aFallbackWithoutANameKeepsTheWholeInput() {
        String event = json("{'type':'refunded','data':[1.0]}");
        assertThat(web().serialize(web().deserialize(event, Event.class), Event.class))
                .isEqualTo(event);
        assertRoundTrip(web(), new Other(Map.of("go", 1)), Command.class, "{'go':1}");
        assertReadError(
                web(),
                "{'go':1,'Stop':{}}",
                Command.class,
                "expected an object with one member but found another member at $.Stop (line 1, column 9)");
    }

    @Test
    void everyMistakeIsListedWithItsPlace() {
        String text =
                json("[{'data':{'amount':[],'cause':{'type':'Note','data':{}}},'type':'paid','id':1},\n{'type':7}]");
        assertThatThrownBy(
                        () -> with(JsonOptions.strict().toBuilder().maxErrors(9).build())
                                .deserialize(text, Event[].class))
                .isInstanceOfSatisfying(
                        JsonReadException.class,
                        e -> assertThat(e.errors())
                                .map(each -> each.path() + " " + each.line() + ":" + each.column())
                                .containsExactly(
                                        "$[0].data.amount 1:20",
                                        "$[0].data.cause.data 1:53",
                                        "$[0].id 1:72",
                                        "$[1] 2:1"));
        assertThatThrownBy(() -> web(options -> options.maxErrors(9))
                        .deserialize(json("{'Pack':[{'dog':{'tricks':[]}},{'cat':1},{'Named':{}}]}"), Pet.class))
                .isInstanceOfSatisfying(
                        JsonReadException.class,
                        e -> assertThat(e.errors())
                                .map(JsonReadException::path)
                                .containsExactly("$.Pack[0].dog.tricks", "$.Pack[1].cat", "$.Pack[2].Named"));
    }

    interface Amount {}

    static final class Cents implements Amount {
        final long count;

        Cents(long count) {
            this.count = count;
        }
    }

    static final class Parts extends ArrayList<Amount> implements Amount {}

    @Test
    void aContractHasTheSameAbilitiesAndAConverterGivesASubtypesValue() {
        JsonSerializer json = web().toBuilder()
                .contract(
                        Amount.class,
                        amount -> amount.tag(Tag.BESIDE)
                                .polymorphic("t")
                                .content("v")
                                .subtype(Cents.class, "cents")
                                .aliases(Cents.class, "c")
                                .subtype(Parts.class, "parts"))
                .converter(Cents.class, new JsonConverter<Cents>() {
                    @Override
                    public Cents read(JsonReader reader) {
                        return new Cents(reader.nextLong());
                    }

                    @Override
                    public void write(JsonWriter writer, Cents value) {
                        writer.value(value.count);
                    }
                })
                .build();
        Amount read = json.deserialize(json("{'v':[{'v':5,'t':'c'}],'t':'parts'}"), Amount.class);
        assertThat(json.serialize(read)).isEqualTo(json("{'t':'parts','v':[{'t':'cents','v':5}]}"));
    }

    @Test
    void aConverterForTheHeadAnswersForTheTagToo() {
        JsonSerializer json = web().toBuilder()
                .converter(Pet.class, new JsonConverter<Pet>() {
                    @Override
                    public Pet read(JsonReader reader) {
                        return reader.peek() == JsonToken.STRING
                                ? new Named(reader.nextString())
                                : reader.readValue(Pet.class);
                    }

                    @Override
                    public void write(JsonWriter writer, Pet value) {
                        if (value instanceof Named named) {
                            writer.value(named.name());
                        } else {
                            writer.writeValue(value, Pet.class);
                        }
                    }
                })
                .build();
        assertRoundTrip(
                json, new Pack(List.of(new Named("a"), new Dog(1))), Pet.class, "{'Pack':['a',{'dog':{'tricks':1}}]}");
    }

    @JsonPolymorphic(tag = Tag.AROUND)
    @JsonSubtype(type = Branch.class, name = "branch")
    static class Node {
        public Node next;
    }

    static class Branch extends Node {
        public double weight;
    }

    @Test
    void aConcreteHeadGoesByItsSimpleNameAndWriteErrorsHaveTheWholePath() {
        Node node = new Node();
        Branch branch = new Branch();
        node.next = branch;
        String text = json("{'Node':{'next':{'branch':{'next':null,'weight':0.0}}}}");
        assertThat(web().serialize(web().deserialize(text, Node.class))).isEqualTo(text);

        branch.next = node;
        assertThatThrownBy(() -> web().serialize(node))
                .isInstanceOf(JsonWriteException.class)
                .hasMessageContaining("found a cycle");
        assertThat(web(options -> options.cycles(Cycles.WRITE_NULL)).serialize(node))
                .isEqualTo(text);

        branch.next = null;
        branch.weight = Double.NaN;
        assertThatThrownBy(() -> strict().serialize(node)).hasMessageContaining("$.Node.next.branch.weight");
    }

    @JsonPolymorphic(tag = Tag.AROUND)
    sealed interface Result<T> {}

    @JsonValue
    record Ok<T>(T value) implements Result<T> {}

    @Test
    void typeArgumentsReachTheSubtypes() {
        assertRoundTrip(web(), new Ok<>(1L), new TypeRef<Result<Long>>() {}.type(), "{'Ok':1}");
    }

    @Test
    void pathsInJavaLeadIntoTheValue() {
        assertThat(web().jsonPath(Home.class, "pet.tricks")).isEqualTo("$.pet.dog.tricks");
        assertThat(web().jsonPath(Home.class, "pet.members[1].tricks")).isEqualTo("$.pet.Pack[1].dog.tricks");
        assertThat(web().jsonPath(Event.class, "cause.amount")).isEqualTo("$.data.cause.data.amount");
    }

    @Test
    void whatWouldHaveNoEffectIsRefused() {
        Map.<ContractCustomizer, String>of(
                        amount -> amount.tag(Tag.AROUND).polymorphic("type"),
                                "property of @JsonPolymorphic has no effect with tag = AROUND",
                        amount -> amount.polymorphic("type").content("data"), "has no effect without tag = BESIDE",
                        amount -> amount.tag(Tag.BESIDE).polymorphic("data"), "are both named \"data\"",
                        amount -> amount.tag(Tag.NONE).aliases(Cents.class, "c"), "have no effect with tag = NONE",
                        amount -> amount.tag(Tag.AROUND).aliases(Parts.class, "p"), "has aliases but no name",
                        amount -> amount.tag(Tag.AROUND)
                                        .subtype(Parts.class, "p")
                                        .aliases(Cents.class, "p"),
                                "share the discriminator p")
                .forEach((rule, message) -> {
                    JsonSerializer json = web().toBuilder()
                            .contract(Amount.class, amount -> amount.subtype(Cents.class, "cents"))
                            .contract(Amount.class, rule)
                            .build();
                    assertThatThrownBy(() -> json.deserialize("null", Amount.class))
                            .isInstanceOf(JsonDefinitionException.class)
                            .hasMessageContaining(message);
                });
    }
}
