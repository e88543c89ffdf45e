package dev.briskjson.models;

import static dev.briskjson.models.Alike.readAlike;
import static dev.briskjson.models.Alike.writeAlike;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.xml.bind.annotation.XmlElement;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpStatus;
import org.springframework.samples.Owner;

/** One unusual part must not send the whole body to Jackson. */
class ServedClassesTest {
    private static Applications defaults;

    @BeforeAll
    static void start() {
        defaults = Applications.start(List.of(), List::of);
    }

    @AfterAll
    static void stop() {
        defaults.close();
    }

    /** The document is read, and what Jackson made of it is written. */
    record Body(Class<?> type, String json) {}

    record Reply(HttpStatus status, String text) {}

    static class Generated {
        @JsonSetter(nulls = Nulls.SKIP)
        public List<String> tags = List.of("initial");
    }

    record Person(String name, String password) {}

    static class Author {
        public String name;
        public String password;
    }

    record Post(@JsonIgnoreProperties("password") Author author) {}

    interface Editable<B> {
        B edit();
    }

    /** No body holds one, so what Jackson alone could do with it must not count. */
    static class DeploymentBuilder {
        public JsonNode template;

        @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
        public DeploymentBuilder parent;
    }

    static class Deployment implements Editable<DeploymentBuilder> {
        public int replicas;

        @Override
        public DeploymentBuilder edit() {
            return new DeploymentBuilder();
        }
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type", defaultImpl = Void.class)
    @JsonSubTypes(@JsonSubTypes.Type(value = Circle.class, name = "circle"))
    interface Shape {}

    record Circle(int radius) implements Shape {}

    record Drawing(List<Shape> shapes) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
    @JsonSubTypes(@JsonSubTypes.Type(value = Card.class, name = "card"))
    interface Payment {}

    record Card(Mark mark) implements Payment {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
    @JsonSubTypes(@JsonSubTypes.Type(value = Stamp.class, name = "stamp"))
    interface Mark {}

    record Stamp(List<Pet> pets) implements Mark {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
    @JsonSubTypes({@JsonSubTypes.Type(Cat.class), @JsonSubTypes.Type(Dog.class)})
    interface Pet {}

    record Cat(String name, int lives) implements Pet {}

    record Dog(String name, int tricks) implements Pet {}

    @Test
    void wrappersAndDeductionNeedNoHandOver() throws IOException {
        String json = "{'card':{'mark':['stamp',{'pets':[{'name':'a','tricks':1},{'lives':9,'tricks':1}]}]}}";
        defaults.handOvers().since(0);
        writeAlike(defaults, readAlike(defaults, json.replace('\'', '"'), Payment.class));
        assertThat(defaults.handOvers().since(2).reasons()).isEmpty();
    }

    enum Level {
        WARN,
        WARNING,
        ERROR;

        @JsonValue
        String code() {
            return this == ERROR ? "e" : "w";
        }
    }

    record Alert(List<Level> levels) {}

    static Stream<Named<Body>> bodies() {
        return Stream.of(
                body("a package under org.springframework", Owner.class, "{'name':'Ada','pets':2}"),
                body(
                        "an HttpStatus member",
                        Reply.class,
                        BootLine.JACKSON == 2
                                ? "{'status':'NOT_FOUND','text':'t'}"
                                : "{'status':'404 NOT_FOUND','text':'t'}"),
                body("nulls = SKIP", Generated.class, "{'tags':null}"),
                body("@JsonIgnoreProperties on a member", Post.class, "{'author':{'name':'Ada','password':'p'}}"),
                body("one member with using", DatabindModels.Invoice.class, "{'id':7,'customer':'Ada'}"),
                body("using = None over an interface's", DatabindModels.Pod.class, "{'name':'db'}"),
                body("a builder as an interface's type argument", Deployment.class, "{'replicas':3}"),
                body("an empty builder", DatabindModels.Ping.class, "{}"),
                body("a builder with @JsonAutoDetect", DatabindModels.Message.class, "{'text':'hello'}"),
                body("defaultImpl = Void", Drawing.class, "{'shapes':[{'type':'circle','radius':1},{'type':'star'}]}"),
                body("defaultImpl = Void on the body", Shape.class, "{'type':'circle','radius':1}"),
                body("constants that share a @JsonValue", Alert.class, "{'levels':['w','e']}"));
    }

    @ParameterizedTest
    @MethodSource("bodies")
    void isServed(Body body) throws IOException {
        assertServed(defaults, body.json(), body.type());
    }

    static class Bound {
        @XmlElement(name = "full_name")
        public String name;
    }

    @Test
    void classesAreServedBesideTheJaxbModule() throws IOException {
        try (Applications both = Applications.start(List.of(), () -> List.of(BootLine.jaxbModule()))) {
            assertServed(both, "{\"name\":\"Ada\",\"password\":\"p\"}", Person.class);
            assertThat(assertServed(both, "{\"full_name\":\"Ada\"}", Bound.class))
                    .isEqualTo("{\"full_name\":\"Ada\"}");
        }
    }

    record Profile(String name, String motto, List<String> tags, Map<String, String> links, int visits) {}

    record Basket(List<String> tags, List<Person> people, int[] sizes, String[] notes, Map<String, String> links) {}

    @ParameterizedTest
    @ValueSource(strings = {"non_null", "non_absent", "non_empty", "non_default"})
    void containersNeedNoHandOverUnderAGlobalInclusion(String inclusion) throws IOException {
        try (Applications both =
                Applications.start(List.of("spring.jackson.default-property-inclusion=" + inclusion), List::of)) {
            assertServed(
                    both,
                    "{'tags':['a',null],'people':[{'name':'Ada'},null],'sizes':[0],'notes':[null],'links':{'a':null}}"
                            .replace('\'', '"'),
                    Basket.class);
            assertThat(both.ours().meters().find("briskjson.fallback").counters())
                    .allMatch(counter -> counter.count() == 0);
        }
    }

    @Test
    void classesAreServedUnderAGlobalNonEmpty() throws IOException {
        try (Applications both =
                Applications.start(List.of("spring.jackson.default-property-inclusion=non_empty"), List::of)) {
            assertThat(assertServed(
                            both,
                            "{\"name\":\"Ada\",\"motto\":\"\",\"tags\":[],\"links\":{},\"visits\":0}",
                            Profile.class))
                    .isEqualTo("{\"name\":\"Ada\",\"visits\":0}");
        }
    }

    /** Returns what Jackson writes back. */
    private static String assertServed(Applications both, String json, Class<?> type) throws IOException {
        // Forgets what earlier tests have counted.
        both.handOvers().since(0);
        String written = writeAlike(both, readAlike(both, json, type));
        assertThat(both.handOvers().since(2).reasons())
                .as("hand-overs")
                .noneMatch(reason -> reason.startsWith("body:"));
        return written;
    }

    private static Named<Body> body(String name, Class<?> type, String singleQuoted) {
        return named(name, new Body(type, singleQuoted.replace('\'', '"')));
    }
}
