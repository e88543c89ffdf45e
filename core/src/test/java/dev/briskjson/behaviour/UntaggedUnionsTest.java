package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonAt;
import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonPolymorphic.Tag;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.annotation.JsonSubtype;
import dev.briskjson.annotation.JsonValue;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NumberQuoting;
import dev.briskjson.tree.JsonNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UntaggedUnionsTest extends OnEveryEngine {
    @JsonPolymorphic(tag = Tag.NONE)
    sealed interface Value {}

    @JsonValue
    record Text(String text) implements Value {}

    @JsonValue
    record Amount(BigDecimal amount) implements Value {}

    @JsonValue
    record Flag(boolean isOn) implements Value {}

    @JsonValue
    record Values(List<Value> all) implements Value {}

    @JsonValue
    record ByNumber(Map<Integer, Value> all) implements Value {}

    @Test
    void theKindOfValueChooses() {
        assertRoundTrip(
                web(),
                new Values(List.of(
                        new Text("5"),
                        new Amount(new BigDecimal("1.10")),
                        new Flag(true),
                        new ByNumber(Map.of(1, new Values(List.of()))))),
                Value.class,
                "['5',1.10,true,{'1':[]}]");
        assertThat(web().deserialize("null", Value.class)).isNull();
    }

    @Test
    void aQuotedNumberIsNotTakenForTextInSilence() {
        JsonSerializer quoting = web(options -> options.writeNumbersAsString(NumberQuoting.ALWAYS));
        assertThat(quoting.deserialize(json("['5 kg',5]"), Value[].class))
                .containsExactly(new Text("5 kg"), new Amount(new BigDecimal(5)));
        assertReadError(
                quoting,
                "'5'",
                Value.class,
                "the string fits both a text and a number; send a number without quotes at $ (line 1, column 1)");
    }

    @JsonPolymorphic(tag = Tag.NONE)
    sealed interface Pet {}

    record Cat(
            String name,
            @JsonName(aliases = "livesLeft") int lives,
            @JsonIgnore String secret) implements Pet {}

    record Dog(String name, int tricks, Pet friend) implements Pet {}

    @JsonValue
    record Chip(long number) implements Pet {}

    @Test
    void amongObjectsTheNamesChooseInAnyOrder() {
        assertRoundTrip(
                strict(),
                new Dog("a", 1, new Cat("b", 9, null)),
                Pet.class,
                "{'name':'a','tricks':1,'friend':{'name':'b','lives':9}}");
        assertThat(web().deserialize(
                                json("[{'x':{'tricks':1},'LIVESLEFT':2},{'secret':'s','tricks':1},'7']"), Pet[].class))
                .containsExactly(new Cat(null, 2, null), new Dog(null, 1, null), new Chip(7));
        assertThat(web().deserialize(json("{'name':'a'}"), Cat.class)).isEqualTo(new Cat("a", 0, null));
    }

    @Test
    void anErrorSaysWhatWouldTellThemApart() {
        assertReadError(
                web(),
                "{'name':'a'}",
                Pet.class,
                "the object fits several kinds; to tell them apart, send \"lives\" or \"livesLeft\" for Cat, or \"tricks\" or \"friend\" for Dog at $ (line 1, column 1)");
        for (String mixed : List.of("{'lives':1,'tricks':2}", "{'tricks':2,'lives':1}")) {
            assertReadError(
                    web(),
                    mixed,
                    Pet.class,
                    "the object fits no kind, as it mixes their members: \"lives\" for Cat; \"tricks\" for Dog at $ (line 1, column 1)");
        }
        assertReadError(
                web(), "[]", Pet.class, "expected an object or a number but found an array at $ (line 1, column 1)");
    }

    @Test
    void everyMistakeIsListedWithItsTruePlace() {
        String text = json("[{'name':[],\n'friend':{'lives':true}},{},{'tricks':1,'x':2}]");
        assertThatThrownBy(
                        () -> with(JsonOptions.strict().toBuilder().maxErrors(9).build())
                                .deserialize(text, Pet[].class))
                .isInstanceOfSatisfying(
                        JsonReadException.class,
                        e -> assertThat(e.errors())
                                .map(each -> each.path() + " " + each.line() + ":" + each.column())
                                .containsExactly(
                                        "$[0].name 1:10", "$[0].friend.lives 2:19", "$[1] 2:26", "$[2].x 2:41"));
    }

    @Test
    void aNullIsAbsentOnlyWhereTheOptionsSaySo() {
        String text = json("{'lives':null,'tricks':1}");
        assertThatThrownBy(() -> web().deserialize(text, Pet.class)).hasMessageContaining("mixes their members");
        assertThat(web(options -> options.coerceNullAsAbsent(true)).deserialize(text, Pet.class))
                .isEqualTo(new Dog(null, 1, null));
    }

    @JsonPolymorphic(tag = Tag.NONE)
    sealed interface Reply {}

    record Accepted(@JsonRequired String id) implements Reply {}

    record Failed(
            @JsonRequired String id,
            @JsonRequired @JsonAt("/error/code") int code,
            String detail) implements Reply {}

    record Queued(@JsonRequired @JsonFlatten Ticket ticket) implements Reply {}

    record Ticket(@JsonRequired int position, int ahead) {}

    @Test
    void requiredMembersTellASubsetFromItsSuperset() {
        assertRoundTrip(web(), new Accepted("a"), Reply.class, "{'id':'a'}");
        assertRoundTrip(web(), new Failed("a", 1, null), Reply.class, "{'id':'a','error':{'code':1},'detail':null}");
        assertRoundTrip(web(), new Queued(new Ticket(1, 0)), Reply.class, "{'position':1,'ahead':0}");
        assertReadError(
                web(),
                "{'id':'a','detail':'d'}",
                Reply.class,
                "the required member \"error.code\" is missing at $ (line 1, column 1)");
        assertReadError(
                web(),
                "{}",
                Reply.class,
                "the object fits no kind; send \"id\" for Accepted, or \"id\" and \"error\" for Failed, or \"position\" for Queued at $ (line 1, column 1)");
    }

    interface Either {}

    record Left(int left, int both) implements Either {}

    record Right(int right, int both) implements Either {}

    record Twin(int both, int left) implements Either {}

    record Nothing() implements Either {}

    record Open(@JsonRequired int open, @JsonExtensionData Map<String, Object> rest) implements Either {}

    record Echo(int echo) implements Either {
        @JsonName("left")
        int twice() {
            return 2 * echo;
        }
    }

    @JsonValue
    record Anything(Object value) implements Either {}

    @JsonValue
    record Tree(JsonNode value) implements Either {}

    @JsonValue
    record Word(String value) implements Either {}

    @JsonValue
    record Day(LocalDate value) implements Either {}

    @JsonValue
    record Again(Either value) implements Either {}

    private JsonSerializer either(Class<?> fallback, List<Class<?>> subtypes) {
        return web().toBuilder()
                .contract(Either.class, either -> {
                    either.tag(Tag.NONE);
                    subtypes.forEach(subtype -> either.subtype(subtype, subtype.getSimpleName()));
                    if (fallback != null) {
                        either.fallback(fallback);
                    }
                })
                .build();
    }

    @Test
    void theOrderOfSubtypesNeverMatters() {
        List<Class<?>> subtypes =
                new ArrayList<>(List.of(Left.class, Right.class, Nothing.class, Open.class, Echo.class, Word.class));
        List<Either> values = List.of(
                new Left(1, 2),
                new Right(1, 2),
                new Nothing(),
                new Open(1, Map.of("left", 1)),
                new Echo(1),
                new Word("w"));
        for (int turn = 0; turn < subtypes.size(); turn++) {
            Collections.rotate(subtypes, 1);
            JsonSerializer json = either(null, subtypes);
            assertThat(json.deserialize(json.serialize(values), Either[].class)).containsExactlyElementsOf(values);
        }
    }

    @Test
    void theFallbackTakesWhatFitsNoneButNotWhatFitsSeveral() {
        JsonSerializer json = either(Anything.class, List.of(Left.class, Right.class));
        assertThat(json.deserialize(json("[{'wings':2},{'left':1,'right':2},'a',{'left':1}]"), Either[].class))
                .containsExactly(
                        new Anything(Map.of("wings", 2)),
                        new Anything(Map.of("left", 1, "right", 2)),
                        new Anything("a"),
                        new Left(1, 0));
        assertThatThrownBy(() -> json.deserialize(json("{'both':1}"), Either.class))
                .hasMessageContaining("fits several kinds");
    }

    @Test
    void aSubtypeOfUnknownFormTakesWhatFitsNoOther() {
        assertThat(either(null, List.of(Anything.class, Word.class)).deserialize(json("['a',1]"), Either[].class))
                .containsExactly(new Word("a"), new Anything(1));
    }

    @Test
    void subtypesThatNoInputTellsApartAreADefinitionError() {
        Map.<List<Class<?>>, String>of(
                        List.of(Left.class, Twin.class), "both are objects with the same members",
                        List.of(Word.class, Day.class), "both are read from a string",
                        List.of(Anything.class, Tree.class), "both may have any form",
                        List.of(Word.class, Again.class), "nothing in the input tells the two apart")
                .forEach((subtypes, why) -> assertThatThrownBy(
                                () -> either(null, subtypes).deserialize("null", Either.class))
                        .isInstanceOf(JsonDefinitionException.class)
                        .hasMessageContainingAll(why, subtypes.get(1).getName()));
    }

    @JsonPolymorphic(tag = Tag.NONE)
    sealed interface Message {}

    @JsonPolymorphic(property = "method")
    sealed interface Call extends Message {}

    record Add(int id) implements Call {}

    @JsonPolymorphic(tag = Tag.AROUND)
    sealed interface Notice extends Message {}

    record Bye() implements Notice {}

    record Answer(int id, @JsonRequired int result) implements Message {}

    @JsonValue
    record Batch(List<Message> all) implements Message {}

    @Test
    void aSubtypeMayBeAUnionWithATagOfItsOwn() {
        assertRoundTrip(
                web(),
                new Batch(List.of(new Add(1), new Answer(1, 2), new Bye())),
                Message.class,
                "[{'method':'Add','id':1},{'id':1,'result':2},{'Bye':{}}]");
    }

    @JsonPolymorphic(tag = Tag.NONE)
    @JsonSubtype(type = Counted.class)
    static class Link {
        public Link next;
    }

    static class Counted extends Link {
        static final ThreadLocal<int[]> MADE = ThreadLocal.withInitial(() -> new int[1]);

        public int count;

        Counted() {
            MADE.get()[0]++;
        }
    }

    @Test
    void eachConstructorRunsOnceAndAConcreteHeadTakesWhatFitsItToo() {
        Counted.MADE.remove();
        Link link = web().deserialize(json("{'next':".repeat(30) + "{}" + ",'count':1}".repeat(30)), Link.class);
        assertThat(Counted.MADE.get()).containsExactly(30);
        assertThat(Stream.iterate(link, each -> each.next).skip(30).findFirst())
                .get()
                .isExactlyInstanceOf(Link.class);
    }
}
