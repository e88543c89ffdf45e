package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonIgnore.When;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.MemberContract;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.NumberHandling;
import dev.briskjson.options.Omit;
import dev.briskjson.options.UnknownMembers;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Constructor;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

@SuppressWarnings("unused")
class ContractCustomizerTest extends OnEveryEngine {
    record Account(
            @JsonName("key") int id,
            String userName,
            @JsonRequired String password) {}

    private static final Account ACCOUNT = new Account(1, null, "p");

    private JsonSerializer customized(Class<?> type, ContractCustomizer customizer) {
        return web().toBuilder().contract(type, customizer).build();
    }

    private void assertAccount(ContractCustomizer customizer, String expected) {
        assertThat(customized(Account.class, customizer).serialize(ACCOUNT)).isEqualTo(json(expected));
    }

    @Test
    void renamesOrdersAndHidesWithTheLastWord() {
        assertAccount(t -> t.member("id").name("ID").order(1), "{'userName':null,'password':'p','ID':1}");
        assertAccount(t -> t.naming(NamingPolicy.SNAKE_CASE), "{'key':1,'user_name':null,'password':'p'}");
        assertAccount(t -> t.member("password").ignore(), "{'key':1,'userName':null}");
        assertAccount(t -> t.member("password").ignoreWhenWriting(), "{'key':1,'userName':null}");
        assertAccount(t -> t.omit(Omit.NULLS), "{'key':1,'password':'p'}");
        assertAccount(t -> t.member("userName").omit(Omit.NULLS), "{'key':1,'password':'p'}");
        assertAccount(
                t -> t.member("id").writeIf(owner -> ((Account) owner).id() > 1), "{'userName':null,'password':'p'}");
    }

    @JsonIgnore(when = When.NULL)
    record Sparse(String a) {}

    @Test
    void overridesATypesAnnotation() {
        assertRoundTrip(customized(Sparse.class, t -> t.omit(Omit.NEVER)), new Sparse(null), "{'a':null}");
    }

    @Test
    void shapesReading() {
        JsonSerializer json = customized(Account.class, t -> {
            t.unknownMembers(UnknownMembers.FAIL);
            t.member("id").aliases("no").required();
            t.member("userName").defaultJson("\"guest\"");
            t.member("password").ignoreWhenReading();
        });
        assertThat(json.deserialize(json("{'no':2,'password':'p'}"), Account.class))
                .isEqualTo(new Account(2, "guest", null));
        assertReadError(json, "{}", Account.class, "the required member \"key\" is missing at $ (line 1, column 1)");
        assertReadError(
                json,
                "{'x':1}",
                Account.class,
                "the member is not known (read.unknown-members) at $.x (line 1, column 2)");
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Secret {}

    static class Base {
        @Secret
        public String token = "t";

        public long size = 1;
        private int inner = 2;

        int total() {
            return 3;
        }
    }

    static class Derived extends Base {}

    @Test
    void seesEveryTypeWithItsMembersAndTheirAnnotations() {
        List<String> seen = new ArrayList<>();
        JsonSerializer json = web().toBuilder()
                .contract(type -> {
                    for (MemberContract member : type.members()) {
                        seen.add(type.type().getSimpleName() + "." + member.javaName() + ":"
                                + member.type().getTypeName());
                        if (member.annotation(Secret.class) != null) {
                            member.ignore();
                        }
                    }
                })
                .build();
        assertThat(json.serialize(new Base())).isEqualTo(json("{'size':1}"));
        assertThat(seen).containsExactly("Base.token:java.lang.String", "Base.size:long");
    }

    @Test
    void includesWhatIsNotPublicAndReachesSubclassesButNotTheOriginalSerializer() {
        JsonSerializer original = web();
        JsonSerializer derived = original.toBuilder()
                .contract(Base.class, t -> {
                    t.member("token").ignore();
                    t.member("inner").include();
                    t.member("total").name("sum");
                })
                .build();
        assertThat(derived.serialize(new Derived())).isEqualTo(json("{'size':1,'inner':2,'sum':3}"));
        assertThat(original.serialize(new Derived())).isEqualTo(json("{'token':'t','size':1}"));
    }

    enum Level {
        LOW,
        HIGH,
        OTHER
    }

    record Values(long a, long b, LocalDate day, Level level, String loud, String quiet) {}

    private static final class Upper implements JsonConverter<String> {
        @Override
        public String read(JsonReader reader) {
            return reader.nextString().toLowerCase(Locale.ROOT);
        }

        @Override
        public void write(JsonWriter writer, String value) {
            writer.value(value.toUpperCase(Locale.ROOT));
        }
    }

    @Test
    void shapesValues() {
        JsonSerializer json = customized(Values.class, t -> {
            t.numberHandling(NumberHandling.WRITE_AS_STRING);
            t.member("b").numberHandling();
            t.member("day").format("d MMMM uuuu", "de", "");
            t.member("level").enumFormat(EnumFormat.NUMBER);
            t.member("loud").converter(new Upper());
            t.member("quiet").converterFactory((type, context) -> new Upper());
        });
        assertRoundTrip(
                json,
                new Values(1, 2, LocalDate.of(2024, 5, 3), Level.HIGH, "a", "b"),
                "{'a':'1','b':2,'day':'3 Mai 2024','level':1,'loud':'A','quiet':'B'}");
    }

    @Test
    void shapesEnums() {
        assertRoundTrip(customized(Level.class, t -> t.enumFormat(EnumFormat.NUMBER)), Level.HIGH, "1");
        JsonSerializer json = customized(Level.class, t -> {
            t.member("LOW").name("lo");
            t.member("OTHER").enumFallback();
        });
        assertThat(json.deserialize(json("['lo','x']"), Level[].class)).containsExactly(Level.LOW, Level.OTHER);
    }

    record Part(String id, int size) {}

    record Whole(Part main, List<Part> parts, Part spare, Map<String, Object> rest) {}

    record Sku(String code) {}

    @Test
    void reshapesObjects() {
        JsonSerializer json = customized(Whole.class, t -> {
            t.member("main").flatten("m_");
            t.member("parts").keyedBy("id").inString();
            t.member("spare").falseAsNull();
            t.member("rest").extensionData();
        });
        assertRoundTrip(
                json,
                new Whole(new Part("a", 1), List.of(new Part("b", 2)), null, Map.of("x", 1)),
                "{'m_id':'a','m_size':1,'parts':{'b':{'size':2}},'spare':false,'x':1}");
        assertThat(json.deserialize(json("{'parts':'{}'}"), Whole.class).parts())
                .isEmpty();
        assertRoundTrip(customized(Sku.class, t -> t.member("code").asValue()), new Sku("s"), "'s'");
    }

    static class Point {
        public final int x;

        Point(String text) {
            this(text.length());
        }

        Point(int value) {
            x = value;
        }
    }

    @Test
    void choosesAConstructorWithoutUndoingItsOtherChanges() throws NoSuchMethodException {
        Constructor<Point> byValue = Point.class.getDeclaredConstructor(int.class);
        assertThat(customized(Point.class, t -> t.constructor(byValue, "x"))
                        .deserialize(json("{'x':4}"), Point.class)
                        .x)
                .isEqualTo(4);
        Constructor<Account> canonical = Account.class.getDeclaredConstructor(int.class, String.class, String.class);
        assertAccount(t -> t.constructor(canonical).member("id").name("ID"), "{'ID':1,'userName':null,'password':'p'}");
    }

    interface Vehicle {}

    record Car(int doors) implements Vehicle {}

    record Bike() implements Vehicle {}

    @Test
    void declaresSubtypes() {
        JsonSerializer json = customized(
                Vehicle.class, t -> t.polymorphic("t").subtype(Car.class, "car").subtype(Bike.class, 2));
        assertRoundTrip(
                json,
                List.of(new Car(4), new Bike()),
                new TypeRef<List<Vehicle>>() {}.type(),
                "[{'t':'car','doors':4},{'t':2}]");
    }

    @Test
    void aChangeThatCouldHaveNoEffectIsRefused() {
        assertRefused(
                t -> t.member("sise"),
                "Base: a contract customizer asks for the member sise, which does not exist; use one of [token, size]");
        assertRefused(
                t -> t.member("inner").required(),
                "Base.inner: a contract customizer changes it, but it is not a member; call include() on it");
        assertRefused(
                t -> t.naming(name -> null),
                "Base.token: the naming strategy gives it no name; make the strategy return one");
        assertThatThrownBy(() -> customized(Instant.class, t -> t.omit(Omit.NULLS)))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessage(
                        "java.time.Instant: it has no members for a contract customizer to change; register a converter");
    }

    private void assertRefused(ContractCustomizer customizer, String message) {
        assertThatThrownBy(() -> customized(Base.class, customizer).serialize(new Base()))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessage(getClass().getName() + "$" + message);
    }

    static class Refusal extends RuntimeException {
        public int getCode() {
            return 4;
        }
    }

    @Test
    void aMemberThatIsNeverWrittenCannotBeChanged() {
        JsonSerializer json = web().toBuilder()
                .contract(Refusal.class, type -> type.member("code").name("c"))
                .build();

        assertThatThrownBy(() -> json.serialize(new Refusal()))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageContaining(
                        "Refusal.code: a contract customizer changes it, which has no effect in a Throwable");
    }
}
