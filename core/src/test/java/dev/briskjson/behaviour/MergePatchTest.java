package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonAt;
import dev.briskjson.annotation.JsonConstructor;
import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonKeyedBy;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.annotation.JsonValue;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.SchemaFor;
import dev.briskjson.robustness.Validator;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.tree.JsonObject;
import dev.briskjson.value.MergePatch;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class MergePatchTest extends OnEveryEngine {
    record Address(
            @JsonRequired String city,
            String zip,
            @JsonIgnore String geocode) {}

    record Customer(
            @JsonIgnore(when = JsonIgnore.When.READING) long id,
            String displayName,
            @JsonDefault("3") int tries,
            Address address,
            Optional<Address> billing,
            List<String> tags,
            Map<String, Address> sites,
            @JsonIgnore String passwordHash) {}

    private static final Address OSLO = new Address("Oslo", "0150", "59N");
    private static final Customer ADA = new Customer(
            7, "Ada", 9, OSLO, Optional.of(OSLO), List.of("a", "b"), Map.of("home", OSLO, "work", OSLO), "hash");

    static Type patchOf(Type type) {
        return Types.parameterized(MergePatch.class, type);
    }

    private static <T> T patched(JsonSerializer json, Type type, T target, String patch) {
        return json.<MergePatch<T>>deserialize(json(patch), patchOf(type)).applyTo(target);
    }

    private <T> T patched(T target, String patch) {
        return patched(web(), target.getClass(), target, patch);
    }

    @Test
    void aRecordIsCopiedAndKeepsWhatThePatchLeavesOut() {
        assertThat(patched(ADA, "{}")).isEqualTo(ADA);
        assertThat(patched(ADA, "{'DISPLAYNAME':null,'address':{'zip':'1'},'billing':{'city':'Rome'},'tags':['c']}"))
                .isEqualTo(new Customer(
                        7,
                        null,
                        9,
                        new Address("Oslo", "1", "59N"),
                        Optional.of(new Address("Rome", "0150", "59N")),
                        List.of("c"),
                        ADA.sites(),
                        "hash"));
        assertThat(patched(ADA, "{'billing':null}").billing()).isEmpty();
    }

    @Test
    void membersComeInAnyOrderSpellingAndLayout() {
        Customer expected = new Customer(
                7, "Bo", 1, new Address("Oslo", "1", "59N"), ADA.billing(), List.of("c"), ADA.sites(), "hash");
        List<String> members = new ArrayList<>(List.of(
                "'displayName':'Bo'",
                "'DisplayName':'Bo'",
                "'tries':1",
                "'tries':1",
                "'address':{'zip':'1'}",
                "'t\\u0061gs':['c']",
                "'other':{'tries':2}"));
        Random random = new Random(1);
        for (int round = 0; round < 100; round++) {
            Collections.shuffle(members, random);
            String compact = "{" + String.join(",", members) + "}";
            assertThat(patched(ADA, compact)).isEqualTo(expected);
            assertThat(patched(ADA, compact.replaceAll("[{,:]", "$0\n  ").replace("}", " }")))
                    .isEqualTo(expected);
        }
        assertReadError(
                web(),
                "{'tries':1,}",
                patchOf(Customer.class),
                "expected a name in double quotes but found a trailing comma; remove it, or turn on read.trailing-commas at $ (line 1, column 12)");
    }

    @Test
    void mapsMergeAndNullRemovesAnEntry() {
        assertThat(patched(ADA, "{'sites':{'work':null,'none':null,'home':{'zip':null},'new':{'city':'Rome'}}}")
                        .sites())
                .containsOnly(
                        entry("home", new Address("Oslo", null, "59N")), entry("new", new Address("Rome", null, null)));
    }

    @Test
    void whatInputCannotSetAPatchCannotSet() {
        assertThat(patched(ADA, "{'id':1,'passwordHash':'x','address':{'geocode':null},'other':1}"))
                .isEqualTo(ADA);
        assertReadError(
                strict(),
                "{'other':1}",
                patchOf(Customer.class),
                "the member is not known (read.unknown-members) at $.other (line 1, column 2)");
        assertReadError(
                strict(),
                "{'tries':1,'tries':2}",
                patchOf(Customer.class),
                "the member appears twice (read.duplicate-members) at $.tries (line 1, column 12)");
    }

    @Test
    void everyMistakeOfFormIsFoundOnReading() {
        JsonSerializer json = web(options -> options.maxErrors(10));
        assertThatThrownBy(() -> json.deserialize(
                        json("{'tries':null,'address':{'zip':[]},'sites':{'a':1},'tags':{}}"), patchOf(Customer.class)))
                .isInstanceOfSatisfying(
                        JsonReadException.class,
                        e -> assertThat(e.errors())
                                .extracting(JsonReadException::path)
                                .containsExactly("$.tries", "$.address.zip", "$.sites.a", "$.tags"));
        assertReadError(
                json, "[]", patchOf(Customer.class), "expected an object but found an array at $ (line 1, column 1)");
    }

    static class Engine {
        public int power = 90;
        public String fuel = "petrol";
    }

    static class Car {
        final List<String> calls = new ArrayList<>();
        public Engine engine = new Engine();
        public Address garage;
        public List<String> extras;
        private int seats = 4;

        public int getSeats() {
            return seats;
        }

        public void setSeats(int seats) {
            calls.add("seats");
            if (seats < 1) {
                throw new IllegalArgumentException("too few: " + seats);
            }
            this.seats = seats;
        }
    }

    @Test
    void aBeanIsChangedInPlaceAndSoAreTheBeansInside() {
        Car car = new Car();
        Engine engine = car.engine;
        engine.fuel = "diesel";

        assertThat(patched(car, "{'engine':{'power':120}}")).isSameAs(car);

        assertThat(car.engine).isSameAs(engine);
        assertThat(List.<Object>of(engine.power, engine.fuel)).containsExactly(120, "diesel");
        assertThat(car.calls).isEmpty();
    }

    @Test
    void aNewObjectThatCannotBeMadeLeavesTheTargetAsItWas() {
        Car car = new Car();
        assertThatThrownBy(() -> patched(car, "{'seats':2,'engine':{'power':1},\n'garage':{'zip':'1'}}"))
                .isInstanceOf(JsonReadException.class)
                .hasMessage("the required member \"city\" is missing at $.garage (line 2, column 10)");
        assertThat(car.calls).isEmpty();
        assertThat(car.engine.power).isEqualTo(90);
    }

    @Test
    void aSetterThatRefusesGivesThePlaceAndNotTheValue() {
        assertThatThrownBy(() -> patched(new Car(), "{'seats':-77}"))
                .hasMessage("the value is not valid at $.seats (line 1, column 10)");
    }

    @Test
    void onePatchGivesEachTargetItsOwnValuesEvenAfterItsBufferIsReused() {
        byte[] text = json("[{'extras':['roof']}]").getBytes(StandardCharsets.UTF_8);
        MergePatch<Car> patch =
                web().deserialize(text, new TypeRef<List<MergePatch<Car>>>() {}).get(0);
        Arrays.fill(text, (byte) 0);

        Car first = patch.applyTo(new Car());
        assertThat(patch.applyTo(new Car()).extras).containsExactly("roof").isNotSameAs(first.extras);
    }

    static final class Item {
        public final String name;
        public final int price;
        public String note = "none";
        final UUID id = UUID.randomUUID();
        final int doubled;
        final Pattern matcher;
        final AtomicInteger views = new AtomicInteger();
        String secret;

        Item(String name, int price) {
            this.name = name;
            this.price = price;
            doubled = 2 * price;
            matcher = Pattern.compile(name);
        }
    }

    @Test
    void aCopyKeepsOtherStateAndDerivesTheRestAgain() {
        Item item = new Item("a", 1);
        item.secret = "kept";
        item.views.set(4);
        item.note = "old";

        Item copy = patched(item, "{'name':'b','price':5}");

        assertThat(List.<Object>of(copy.name, copy.doubled, copy.matcher.pattern(), copy.id, copy.secret, copy.note))
                .containsExactly("b", 10, "b", item.id, "kept", "old");
        assertThat(copy.views).hasValue(4);
        assertThat(patched(item, "{'note':'new'}").note).isEqualTo("new");
        assertThat(item.note).isEqualTo("old");
    }

    record Login(String name, String role, String token) {
        @JsonConstructor
        Login(String name) {
            this(name, "guest", null);
        }

        @Override
        public String name() {
            return "***";
        }
    }

    @Test
    void aRecordKeepsWhatItsCreatorDoesNotTakeOrItsAccessorMasks() {
        assertThat(patched(new Login("a", "admin", "t"), "{'name':'b'}")).isEqualTo(new Login("b", "admin", "t"));
        assertThat(patched(new Login("a", "admin", "t"), "{}")).isEqualTo(new Login("a", "admin", "t"));
    }

    static class Vault {
        private Map<String, String> keys = Map.of("a", "secret");
        public Object anything = new Place("Oslo", "1");

        public Map<String, String> getKeys() {
            return Map.of("a", "***");
        }

        public void setKeys(Map<String, String> keys) {
            this.keys = keys;
        }
    }

    @Test
    void whatAGetterMasksOrAnObjectMemberHoldsIsNotLost() {
        assertThat(patched(new Vault(), "{'keys':{'b':'new'}}").keys).isEqualTo(Map.of("a", "secret", "b", "new"));
        assertThatThrownBy(() -> patched(new Vault(), "{'anything':{'city':'Rome'}}"))
                .hasMessageContaining("declared as Object");
    }

    record Place(String city, String zip) {}

    record Wide(
            @JsonFlatten Place place,
            @JsonAt("/data/size") int size,
            @JsonAt("/data/unit") String unit,
            @JsonExtensionData Map<String, Object> rest) {}

    @Test
    void flattenedAndNestedMembersAndExtensionDataMergeAsTheirJsonDoes() {
        Wide wide = new Wide(new Place("Oslo", "1"), 1, "m", Map.of("a", Map.of("x", 1, "y", 2), "b", 2));
        assertThat(patched(wide, "{'zip':'2','data':{'size':5},'a':{'x':null,'z':3},'b':null}"))
                .isEqualTo(new Wide(new Place("Oslo", "2"), 5, "m", Map.of("a", Map.of("y", 2, "z", 3))));
        assertThat(patched(new Wide(null, 1, "m", Map.of()), "{'zip':'2'}").place())
                .isEqualTo(new Place(null, "2"));
        assertReadError(
                web(),
                "{'data':null}",
                patchOf(Wide.class),
                "expected an object but found null at $.data (line 1, column 9)");
    }

    static class Open {
        @JsonExtensionData
        public final JsonObject rest = new JsonObject().set("a", 1).set("b", 2);

        public JsonNode tree = JsonNode.parse("{\"x\":1,\"y\":2}");
    }

    @Test
    void treesMerge() {
        Open open = patched(new Open(), "{'a':null,'c':{'d':null},'tree':{'x':null,'z':[]}}");
        assertThat(web().serialize(open)).isEqualTo(json("{'b':2,'c':{},'tree':{'y':2,'z':[]}}"));
    }

    @JsonValue
    record Labels(Map<String, String> all) {}

    record Pod(Labels labels) {}

    @Test
    void aClassThatIsWrittenAsAMapMergesAsOne() {
        assertThat(patched(new Pod(new Labels(Map.of("a", "1"))), "{'labels':{'b':'2'}}")
                        .labels()
                        .all())
                .containsOnlyKeys("a", "b");
    }

    @JsonPolymorphic(property = "method")
    sealed interface Payment {}

    record Card(String digits, int cvc, @JsonIgnore String token) implements Payment {}

    record Transfer(@JsonRequired String iban, String bic) implements Payment {}

    record Bill(Payment payment) {}

    @Test
    void aChangedDiscriminatorReplacesTheValue() {
        Bill bill = new Bill(new Card("1", 2, "t"));
        Bill merged = new Bill(new Card("9", 2, "t"));
        assertThat(patched(bill, "{'payment':{'digits':'9'}}")).isEqualTo(merged);
        assertThat(patched(strict(), Bill.class, bill, "{'payment':{'digits':'9'}}"))
                .isEqualTo(merged);
        assertThat(patched(bill, "{'payment':{'digits':'9','method':'Card'}}")).isEqualTo(merged);
        assertThat(patched(bill, "{'payment':{'method':'Transfer','iban':'N'}}"))
                .isEqualTo(new Bill(new Transfer("N", null)));
        assertThatThrownBy(() -> patched(bill, "{'payment':{'method':'Transfer'}}"))
                .hasMessageContaining("\"iban\" is missing at $.payment");
        assertThatThrownBy(() -> patched(new Bill(null), "{'payment':{'digits':'9'}}"))
                .hasMessageContaining("discriminator \"method\" is missing");
        assertThatThrownBy(() -> patched(strict(), Bill.class, bill, "{'payment':{'iban':'N'}}"))
                .hasMessageContaining("not known");
        assertThatThrownBy(() -> web().deserialize(json("{'payment':{'cvc':[]}}"), patchOf(Bill.class)))
                .hasMessageContaining("at $.payment.cvc");
    }

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.AROUND)
    sealed interface Around {}

    record Dog(String name, int tricks) implements Around {}

    record Cat(String name) implements Around {}

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.BESIDE)
    sealed interface Beside {}

    record Sent(String to, int size) implements Beside {}

    record Lost(String where) implements Beside {}

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.NONE)
    sealed interface Bare {}

    record Circle(int radius, String colour) implements Bare {}

    record Square(int side) implements Bare {}

    @Test
    void everyPlaceOfTheTagMerges() {
        assertThat(patched(web(), Around.class, (Around) new Dog("a", 1), "{'Dog':{'tricks':2}}"))
                .isEqualTo(new Dog("a", 2));
        assertThat(patched(web(), Around.class, (Around) new Dog("a", 1), "{'Dog':null,'Cat':{}}"))
                .isEqualTo(new Cat(null));
        assertThat(patched(web(), Beside.class, (Beside) new Sent("a", 1), "{'data':{'size':2}}"))
                .isEqualTo(new Sent("a", 2));
        assertThat(patched(web(), Beside.class, (Beside) new Sent("a", 1), "{'data':{'where':'x'},'$type':'Lost'}"))
                .isEqualTo(new Lost("x"));
        assertThat(patched(web(), Bare.class, (Bare) new Circle(1, "red"), "{'radius':2}"))
                .isEqualTo(new Circle(2, "red"));
        assertThat(patched(web(), Bare.class, (Bare) new Circle(1, "red"), "{'side':2}"))
                .isEqualTo(new Square(2));
    }

    @JsonPolymorphic
    sealed interface Chain {}

    record Left(Chain next) implements Chain {}

    record Right(Chain next) implements Chain {}

    @Test
    void unionsWithoutTagsInsideEachOtherAreBounded() {
        assertThatThrownBy(() ->
                        web().deserialize("{\"next\":".repeat(100) + "{}" + "}".repeat(100), patchOf(Chain.class)))
                .hasMessageContaining("do not name their kind");
    }

    record Keyed(@JsonKeyedBy("city") List<Place> places) {}

    @Test
    void aKeyedCollectionMergesByItsKeys() {
        Keyed keyed = new Keyed(List.of(new Place("Oslo", "1"), new Place("Rome", "2"), new Place("Bern", "3")));
        assertThat(patched(keyed, "{'places':{'Riga':{},'Rome':null,'Oslo':{'zip':'9'}}}")
                        .places())
                .containsExactly(new Place("Oslo", "9"), new Place("Bern", "3"), new Place("Riga", null));
        assertThat(patched(new Keyed(null), "{'places':{'Riga':{},'Rome':null}}")
                        .places())
                .containsExactly(new Place("Riga", null));
    }

    @Test
    void whatCannotBeMergedIsADefinitionError() {
        assertThatThrownBy(() -> web().deserialize("{}", patchOf(String.class)))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageContaining("read as one value");
        Object patch = web().deserialize("{}", patchOf(Place.class));
        assertThatThrownBy(() -> web().serialize(patch))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageContaining("can only be read");
    }

    @Test
    void theSchemaRequiresNothingOutsideArrays() {
        JsonObject schema = strict().schema(patchOf(Customer.class), SchemaFor.READING);
        Validator validator = new Validator(schema);
        assertThat(validator.faults(json("{'address':{'zip':null},'sites':{'a':null,'b':{}},'tags':null}")))
                .isEmpty();
        assertThat(validator.faults(json("{'tries':null}"))).isNotEmpty();
        assertThat(validator.faults(json("{'passwordHash':''}"))).isNotEmpty();
        assertThat(schema.toString()).doesNotContain("default", "required");
        assertThat(new Validator(web().schema(patchOf(Bill.class), SchemaFor.READING))
                        .faults(json("{'payment':{'bic':'b'}}")))
                .isEmpty();
    }
}
