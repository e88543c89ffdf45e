package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.briskjson.JsonSerializer;
import java.beans.ConstructorProperties;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lombok.Builder;
import lombok.Data;
import lombok.Getter;
import lombok.Setter;
import lombok.Singular;
import lombok.Value;
import lombok.experimental.SuperBuilder;
import lombok.extern.jackson.Jacksonized;
import org.junit.jupiter.api.Test;
import org.openapitools.jackson.nullable.JsonNullable;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonNaming;

@SuppressWarnings({"UnusedVariable", "UnusedMethod"})
class JacksonTypesTest extends LikeJackson {
    static final class ByCreator {
        private final String name;
        private final int size;
        public String later;

        ByCreator() {
            this("unused", -1);
        }

        @JsonCreator
        ByCreator(@JsonProperty(value = "full_name", required = true) String name, @JsonProperty("size") int count) {
            this.name = name;
            size = count;
        }

        public String getName() {
            return name;
        }

        public int getSize() {
            return size;
        }
    }

    record ByFactory(String text) {
        @JsonCreator
        static ByFactory of(@JsonProperty("a") String first, @JsonProperty("b") String second) {
            return new ByFactory(first + second);
        }
    }

    static final class ByNamedParameters {
        public final String text;

        ByNamedParameters(int unrelated) {
            text = "unused";
        }

        ByNamedParameters(@JsonProperty("text") String value) {
            text = value;
        }
    }

    static final class ByListedNames {
        public final String text;

        @ConstructorProperties("text")
        ByListedNames(String value) {
            text = value;
        }
    }

    static final class OneMember {
        private final String text;

        public String getText() {
            return text;
        }

        @JsonCreator
        OneMember(String text) {
            this.text = text;
        }
    }

    @Test
    void creatorsThatTakeMembers() {
        assertSame(ByCreator.class, "{'full_name':'n','size':2,'later':'l'}", "{'full_name':null}");
        assertBothRefuse(ByCreator.class, "{'size':2}", "{'name':'n'}");
        assertSame(ByFactory.class, "{'a':'1','b':'2'}");
        for (Class<?> type : List.of(ByNamedParameters.class, ByListedNames.class, OneMember.class)) {
            assertSame(type, "{'text':'t'}");
        }
    }

    static final class FromText {
        public final int length;

        @JsonCreator
        FromText(String whole) {
            length = whole.length();
        }
    }

    record FromMap(int size) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        static FromMap of(Map<String, Object> all) {
            return new FromMap(all.size());
        }
    }

    static final class Sku {
        private final String code;

        private Sku(String code) {
            this.code = code;
        }

        @JsonCreator
        static Sku parse(String code) {
            return new Sku(code.trim());
        }

        @JsonValue
        String code() {
            return code;
        }
    }

    record Quantity(@JsonValue int value) {}

    record Stock(Sku sku, Quantity quantity, FromText text, FromMap map) {}

    @Test
    void valuesAndDelegatingCreators() {
        assertSame(Stock.class, "{}", "{'sku':' a ','quantity':2,'text':'four','map':{'a':1,'b':2}}");
    }

    enum Colour {
        @JsonProperty("red")
        @JsonAlias("crimson")
        RED,
        GREEN,
        @JsonEnumDefaultValue
        OTHER
    }

    enum Priority {
        LOW(10),
        HIGH(20);

        @JsonValue
        final int weight;

        Priority(int weight) {
            this.weight = weight;
        }
    }

    enum Lenient {
        ON,
        OFF;

        @JsonCreator
        static Lenient of(String text) {
            return text.equals("yes") ? ON : OFF;
        }
    }

    record Enums(Colour colour, Priority priority, Lenient lenient, Map<Colour, Integer> counts) {}

    @Test
    void enums() {
        assertSame(
                Enums.class,
                "{'colour':'red','priority':20,'lenient':'yes','counts':{'red':1}}",
                "{'colour':'crimson'}",
                "{'colour':'blue'}");
        assertBothRefuse(Enums.class, "{'priority':1}");
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
    @JsonSubTypes({
        @JsonSubTypes.Type(
                value = Circle.class,
                names = {"circle", "round"}),
        @JsonSubTypes.Type(Square.class),
        @JsonSubTypes.Type(Dot.class)
    })
    interface Shape {}

    record Circle(int radius) implements Shape {}

    @JsonTypeName("square")
    record Square(int side) implements Shape {}

    record Dot() implements Shape {}

    record Unlisted() implements Shape {}

    record Drawing(Shape main, List<Shape> others) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind", defaultImpl = Cash.class)
    sealed interface Payment {}

    record Cash(int amount) implements Payment {}

    record Card(String token) implements Payment {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.EXISTING_PROPERTY, property = "type", visible = true)
    @JsonSubTypes(@JsonSubTypes.Type(value = Click.class, name = "click"))
    static class Event {
        public String type;
    }

    static class Click extends Event {
        public int x;
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.EXISTING_PROPERTY, property = "type")
    @JsonSubTypes(@JsonSubTypes.Type(value = Ping.class, name = "ping"))
    abstract static class Signal {
        public String type = "unset";
    }

    static class Ping extends Signal {}

    @Test
    void polymorphism() {
        assertSame(
                Drawing.class,
                "{'main':{'radius':1,'@type':'round'},'others':[{'@type':'square','side':2},{'@type':'JacksonTypesTest$Dot'},null]}");
        assertSame(Circle.class, "{'@type':'circle','radius':1}");
        assertBothRefuse(Shape.class, "{}", "{'@type':'line'}", "{'@type':'JacksonTypesTest$Unlisted'}");
        assertBothRefuse(Circle.class, "{'radius':1}", "{'@type':'square'}");
        assertSameText(new Unlisted());
        assertSame(
                Payment.class,
                "{'kind':'Card','token':'t'}",
                "{'amount':1}",
                "{'kind':'barter','amount':2}",
                "{'kind':null}");
        assertSame(Event.class, "{'x':1,'type':'click'}", "{'type':'JacksonTypesTest$Event'}");
        assertBothRefuse(Event.class, "{}");
        assertSame(Signal.class, "{'type':'ping'}");
    }

    @Data
    static class LombokData {
        @JsonProperty("e_mail")
        private String email;

        @JsonProperty("isOpen")
        private boolean isOpen;

        @JsonIgnore
        private String hash;

        private boolean isPlain;
    }

    @Value
    static class LombokValue {
        @JsonProperty("e_mail")
        String email;

        int age;
    }

    @Value
    @Builder
    @Jacksonized
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    @JsonIgnoreProperties(ignoreUnknown = true)
    static class LombokBuilt {
        @JsonProperty("e_mail")
        @JsonAlias("mail")
        String email;

        @Builder.Default
        int pageSize = 20;

        @Singular
        List<String> tags;

        @JsonIgnore
        String hash;

        @JsonFormat(pattern = "dd.MM.yyyy")
        LocalDate bornOn;
    }

    @Value
    @Builder
    @Jacksonized
    static class Envelope<T> {
        T content;
        List<T> more;
    }

    record Mail(Envelope<LombokValue> envelope) {}

    @Getter
    @SuperBuilder
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    @JsonSubTypes(@JsonSubTypes.Type(value = Van.class, name = "van"))
    abstract static class Vehicle {
        private final int wheels;
    }

    @Getter
    @SuperBuilder
    @Jacksonized
    static class Van extends Vehicle {
        private final int load;
    }

    @Test
    void lombok() {
        assertSame(LombokData.class, "{'e_mail':'e','isOpen':true,'hash':'h','plain':true}", "{'open':true}");
        assertSame(LombokValue.class, "{'e_mail':'e','age':3}");
        assertSame(
                LombokBuilt.class,
                "{}",
                "{'mail':'e','page_size':5,'tags':['a'],'hash':'h','born_on':'05.03.2024','x':1}");
        assertSame(Mail.class, "{'envelope':{'content':{'age':1},'more':[{'age':2}]}}");
        assertSame(Vehicle.class, "{'wheels':4,'load':2,'type':'van'}");
    }

    @Test
    void whatWeSayAboutAMemberHoldsForItsBuilder() {
        JsonSerializer json = web().toBuilder()
                .contract(LombokBuilt.class, type -> {
                    type.member("email").ignoreWhenReading();
                    type.member("pageSize").name("n");
                })
                .build();
        assertThat(json.deserialize(json("{'e_mail':'e','n':1}"), LombokBuilt.class))
                .isEqualTo(LombokBuilt.builder().pageSize(1).build());
    }

    // In the manner of OpenAPI Generator's models for Spring.

    @JsonIgnoreProperties(value = "petType", allowSetters = true)
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.PROPERTY, property = "petType", visible = true)
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Cat.class, name = "cat"),
        @JsonSubTypes.Type(value = Cat.class, name = "Cat")
    })
    @Setter
    static class Pet {
        private String petType;
        private JsonNullable<String> nickname = JsonNullable.undefined();
        private Set<String> tags = new LinkedHashSet<>();
        private Status status = Status.IN_STOCK;
        private Map<String, Object> additionalProperties;

        public Pet() {}

        public Pet(String petType) {
            this.petType = petType;
        }

        public Pet nickname(String value) {
            nickname = JsonNullable.of(value);
            return this;
        }

        @JsonProperty("petType")
        public String getPetType() {
            return petType;
        }

        @JsonProperty("nick_name")
        public JsonNullable<String> getNickname() {
            return nickname;
        }

        @JsonProperty("status")
        public Status getStatus() {
            return status;
        }

        @JsonProperty("tags")
        public Set<String> getTags() {
            return tags;
        }

        @JsonDeserialize(as = LinkedHashSet.class)
        public void setTags(Set<String> tags) {
            this.tags = tags;
        }

        @JsonAnyGetter
        public Map<String, Object> getAdditionalProperties() {
            return additionalProperties;
        }

        @JsonAnySetter
        public Pet putAdditionalProperty(String key, Object value) {
            additionalProperties = additionalProperties == null ? new HashMap<>() : additionalProperties;
            additionalProperties.put(key, value);
            return this;
        }
    }

    static class Cat extends Pet {
        @JsonProperty("lives")
        public JsonNullable<Integer> lives;
    }

    enum Status {
        IN_STOCK("in-stock"),
        SOLD("sold");
        private final String value;

        Status(String value) {
            this.value = value;
        }

        @JsonValue
        public String getValue() {
            return value;
        }

        @JsonCreator
        public static Status fromValue(String value) {
            return Stream.of(values())
                    .filter(each -> each.value.equals(value))
                    .findFirst()
                    .orElseThrow(IllegalArgumentException::new);
        }
    }

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    record Change(JsonNullable<String> name, JsonNullable<Change> next) {}

    @Test
    void generatedModels() {
        assertSame(
                Pet.class,
                "{'petType':'cat'}",
                "{'nick_name':null,'petType':'Cat','lives':9}",
                "{'petType':'cat','nick_name':'n','tags':['b','a'],'status':'sold','colour':{'r':1}}");
        assertBothRefuse(Pet.class, "{'petType':'dog'}", "{'petType':'cat','status':'SOLD'}", "{}");
        assertSame(Change.class, "{}", "{'name':null}", "{'name':'','next':{'name':'n'}}");
    }

    @JsonIgnoreProperties("secret")
    interface Discreet {}

    @JsonIgnoreProperties(ignoreUnknown = true)
    static class Tolerant {}

    static class DiscreetAndTolerant extends Tolerant implements Discreet {
        public String secret = "s";
        public int shown = 1;
    }

    @Test
    void aClassesOwnInterfaceComesBeforeItsSuperclass() {
        assertSameText(new DiscreetAndTolerant());
    }

    static final class ForAFramework {
        final int count;

        ForAFramework() {
            this(-1);
        }

        ForAFramework(int count) {
            this.count = count;
        }

        public int getCount() {
            return count;
        }
    }

    @Test
    void aConstructorThatIsNotPublicStillFillsAFinalField() {
        assertThat(web().deserialize(json("{'count':3}"), ForAFramework.class).getCount())
                .isEqualTo(3);
    }
}
