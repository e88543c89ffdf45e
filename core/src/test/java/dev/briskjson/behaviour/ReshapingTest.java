package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonFalseAsNull;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonInString;
import dev.briskjson.annotation.JsonKeyedBy;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.value.Patch;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@SuppressWarnings("ArrayRecordComponent")
class ReshapingTest extends OnEveryEngine {
    record Open(
            String id,
            @JsonIgnore String secret,
            @JsonExtensionData Map<String, Object> rest) {}

    static class OpenBean {
        public String id;
        private final Map<String, BigDecimal> rest = new TreeMap<>();

        @JsonExtensionData
        public Map<String, BigDecimal> getRest() {
            return rest;
        }
    }

    @Test
    void extensionDataTakesUnknownMembersButNotIgnoredOnes() {
        Open read = strict().deserialize(json("{'z':[1],'id':'a','secret':'s','rest':null}"), Open.class);
        assertThat(web().serialize(read)).isEqualTo(json("{'id':'a','z':[1],'rest':null}"));
        assertRoundTrip(web(), new Open("a", null, Map.of()), "{'id':'a'}");
        assertThat(web().serialize(web().deserialize(json("{'b':1.10,'a':2}"), OpenBean.class)))
                .isEqualTo(json("{'id':null,'a':2,'b':1.10}"));
    }

    @Test
    void extensionDataNeverRepeatsAName() {
        assertReadError(
                strict(),
                "{'x':1,'x':2}",
                Open.class,
                "the member appears twice (read.duplicate-members) at $.x (line 1, column 8)");
        assertThatThrownBy(() -> web().serialize(new Open("a", null, Map.of("id", 1))))
                .isInstanceOf(JsonWriteException.class)
                .hasMessage("a key of the extension data is null, or the name of a member at $.id");
    }

    record Geo(@JsonRequired int lat, int lon) {}

    record Address(
            @JsonName(aliases = "town") String city,
            @JsonFlatten(prefix = "geo_") Geo geo) {}

    record Customer(
            @JsonFlatten Address home,
            String name,
            @JsonFlatten(prefix = "work_") Address work) {}

    @Test
    void flattenedMembersStandInTheParentAndPrefixesAddUp() {
        assertRoundTrip(
                strict(),
                new Customer(new Address("a", null), "n", new Address("b", new Geo(1, 2))),
                "{'city':'a','name':'n','work_city':'b','work_geo_lat':1,'work_geo_lon':2}");
        assertRoundTrip(web(), new Customer(null, "n", null), "{'name':'n'}");
        assertThat(web().deserialize(json("{'WORK_TOWN':'b'}"), Customer.class).work())
                .isEqualTo(new Address("b", null));
    }

    @Test
    void errorsInFlattenedMembersUseTheNamesInTheInput() {
        assertReadError(
                web(),
                "{'work_geo_lon':1}",
                Customer.class,
                "the required member \"work_geo_lat\" is missing at $ (line 1, column 1)");
        assertReadError(
                web(),
                "{'geo_lat':[]}",
                Customer.class,
                "expected an integer but found an array at $.geo_lat (line 1, column 12)");
    }

    record Private(
            @JsonIgnore @JsonFlatten Geo geo,
            @JsonExtensionData Map<String, Object> rest) {}

    @Test
    void theNamesOfAnIgnoredFlattenedMemberAreNotUnknown() {
        assertThat(strict().deserialize(json("{'lat':1,'x':2}"), Private.class))
                .isEqualTo(new Private(null, Map.of("x", 2)));
    }

    static class Incoming {
        @JsonIgnore(when = JsonIgnore.When.WRITING)
        @JsonExtensionData
        public final Map<String, Object> rest = new HashMap<>();

        @JsonIgnore(when = JsonIgnore.When.WRITING)
        public Patch<String> password;
    }

    @Test
    void membersThatAreNotWrittenAreReadLikeAnyOther() {
        Incoming read = web().deserialize(json("{'x':1}"), Incoming.class);
        assertThat(read.rest).isEqualTo(Map.of("x", 1));
        assertThat(read.password).isEqualTo(Patch.absent());
        assertThat(web().serialize(read)).isEqualTo("{}");
    }

    record Linked<T>(@JsonFlatten T content, String href) {}

    @Test
    void aGenericWrapperFlattensItsContentWithOrWithoutATypeArgument() {
        Linked<Geo> linked = new Linked<>(new Geo(1, 2), "h");
        assertRoundTrip(web(), linked, new TypeRef<Linked<Geo>>() {}.type(), "{'lat':1,'lon':2,'href':'h'}");
        assertThat(web().serialize(linked)).isEqualTo(json("{'lat':1,'lon':2,'href':'h'}"));
        assertThatThrownBy(() -> web().deserialize("{}", Linked.class))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageContaining("Linked.content: @JsonFlatten cannot read into Object");
    }

    record Item(int itemId, String name) {}

    record Stock(@JsonKeyedBy("itemId") List<Item> items) {}

    static class Device {
        public UUID id;

        @JsonKeyedBy("itemId")
        public Set<Item> parts;

        public int after;
    }

    record Fleet(@JsonKeyedBy("id") Device[] devices) {}

    @Test
    void aKeyIsLeftOutOfItsValueAndRestored() {
        assertRoundTrip(
                strict(),
                new Stock(List.of(new Item(7, "a"), new Item(-1, "b"))),
                "{'items':{'7':{'name':'a'},'-1':{'name':'b'}}}");
        assertRoundTrip(web(), new Stock(List.of()), "{'items':{}}");
        assertThat(web().deserialize(json("{'items': { '7' : {'itemId': 7} }}"), Stock.class)
                        .items())
                .containsExactly(new Item(7, null));
        String nested =
                json("{'devices':{'123e4567-e89b-12d3-a456-426614174000':{'parts':{'1':{'name':'a'}},'after':2}}}");
        assertThat(web().serialize(web().deserialize(nested, Fleet.class))).isEqualTo(nested);
    }

    @Test
    void aRepeatedOrContradictedKeyIsAnError() {
        assertReadError(
                web(),
                "{'items':{'7':{},'7':{}}}",
                Stock.class,
                "the key appears twice at $.items.7 (line 1, column 18)");
        assertReadError(
                web(),
                "{'items':{'7':{'itemId':8}}}",
                Stock.class,
                "the value differs from the key of its object at $.items.7.itemId (line 1, column 25)");
        assertThatThrownBy(() -> web().serialize(new Stock(List.of(new Item(7, "a"), new Item(7, "b")))))
                .isInstanceOf(JsonWriteException.class)
                .hasMessage("two elements have the same key at $.items.7");
    }

    record Derived(String name) {
        public int getKey() {
            return name.length();
        }
    }

    record ByDerived(@JsonKeyedBy("key") List<Derived> all) {}

    @Test
    void aKeyThatCannotBeRestoredIsOnlyWritten() {
        String text = json("{'all':{'1':{'name':'a'}}}");
        assertThat(web().serialize(new ByDerived(List.of(new Derived("a"))))).isEqualTo(text);
        assertThatThrownBy(() -> web().deserialize(text, ByDerived.class))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageEndingWith(
                        "Derived.key: @JsonKeyedBy cannot restore it on reading; give it a setter or a parameter");
    }

    record Envelope(
            @JsonInString Item item,
            @JsonInString int size,
            @JsonInString LocalDate day) {}

    @Test
    void aValueMayArriveInAString() {
        Envelope expected = new Envelope(new Item(1, "a"), 2, LocalDate.of(2024, 3, 5));
        assertThat(general()
                        .deserialize(
                                json(
                                        "{'item':'{\\'itemId\\':1,\\'name\\':\\'a\\'}','size':'2','day':'\\'2024-03-05\\''}"),
                                Envelope.class))
                .isEqualTo(expected);
        assertRoundTrip(general(), expected, "{'item':{'itemId':1,'name':'a'},'size':2,'day':'2024-03-05'}");
        assertReadError(
                web(),
                "{'item':'{\\'itemId\\':[]}'}",
                Envelope.class,
                "expected an integer but found an array at $.item.itemId (line 1, column 9)");
    }

    record Post(
            @JsonFalseAsNull Item item,
            @JsonFalseAsNull Optional<String> image,
            @JsonFalseAsNull Patch<String> title) {}

    @Test
    void falseStandsForNoValue() {
        assertRoundTrip(
                web(), new Post(null, Optional.empty(), Patch.of(null)), "{'item':false,'image':false,'title':false}");
        assertRoundTrip(
                web(),
                new Post(new Item(1, null), Optional.of("false"), Patch.absent()),
                "{'item':{'itemId':1,'name':null},'image':'false'}");
        assertReadError(
                web(),
                "{'item':true}",
                Post.class,
                "expected an object but found a boolean at $.item (line 1, column 9)");
    }

    record Money(BigDecimal amount, String currency) {}

    @JsonPolymorphic
    sealed interface Payment {}

    record Card(
            String ref,
            @JsonFlatten Money money,
            @JsonExtensionData Map<String, Object> rest) implements Payment {}

    record Ledger(
            @JsonKeyedBy("ref") @JsonInString @JsonFalseAsNull
            List<Payment> payments) {}

    @Test
    void aDecimalKeepsItsScaleInAFlattenedMemberOfASubtypeWhoseDiscriminatorComesLast() {
        assertThat(strict().deserialize(json("{'amount':1.500,'x':1,'$type':'Card'}"), Payment.class))
                .isEqualTo(new Card(null, new Money(new BigDecimal("1.500"), null), Map.of("x", 1)));
    }

    @Test
    void keysStringsAndSubtypesCompose() {
        Ledger ledger = new Ledger(List.of(new Card("r", new Money(new BigDecimal("2.0"), "EUR"), Map.of("x", true))));
        String payments = "{'r':{'$type':'Card','amount':2.0,'currency':'EUR','x':true}}";
        assertRoundTrip(strict(), ledger, "{'payments':" + payments + "}");
        assertThat(web().deserialize(json("{'payments':'" + payments.replace("'", "\\'") + "'}"), Ledger.class))
                .isEqualTo(ledger);
        assertRoundTrip(web(), new Ledger(null), "{'payments':false}");
    }
}
