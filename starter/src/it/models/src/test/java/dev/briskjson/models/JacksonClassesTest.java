package dev.briskjson.models;

import static dev.briskjson.models.Alike.readAlike;
import static dev.briskjson.models.Alike.writeAlike;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import java.beans.Transient;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Classes written for Jackson, on which an imitation of it goes wrong. Each test also pins what stock Jackson does. */
class JacksonClassesTest {
    private static Applications both;

    @BeforeAll
    static void start() {
        both = Applications.start(List.of(), List::of);
    }

    @AfterAll
    static void stop() {
        both.close();
    }

    static class Account {
        private boolean isAdmin;

        public boolean isAdmin() {
            return isAdmin;
        }
    }

    @Test
    void inputDoesNotSetAFlagThatHasOnlyAGetter() throws IOException {
        assertThat(readAlike(both, "{\"admin\":true}", Account.class).isAdmin()).isFalse();
    }

    static class Login {
        public String user = "ada";
        private String hash = "kept";

        @Transient
        public String getHash() {
            return hash;
        }

        public void setHash(String hash) {
            this.hash = hash;
        }
    }

    @Test
    void aTransientGetterIsNotWritten() throws IOException {
        assertThat(writeAlike(both, new Login())).isEqualTo("{\"user\":\"ada\"}");
    }

    @Test
    void aTransientGettersMemberIsNotRead() throws IOException {
        assertThat(readAlike(both, "{\"hash\":\"forged\"}", Login.class).getHash())
                .isEqualTo("kept");
    }

    static class Client {
        public String name = "shop";
        private String apiKey = "kept";

        public String getAPIKey() {
            return apiKey;
        }

        public void setAPIKey(String apiKey) {
            this.apiKey = apiKey;
        }
    }

    @JsonIgnoreProperties("apikey")
    static class Jackson2Client extends Client {}

    @JsonIgnoreProperties("APIKey")
    static class Jackson3Client extends Client {}

    private static Client client() {
        return BootLine.JACKSON == 2 ? new Jackson2Client() : new Jackson3Client();
    }

    @Test
    void aMemberIgnoredByJacksonsNameIsNotWritten() throws IOException {
        assertThat(writeAlike(both, client())).isEqualTo("{\"name\":\"shop\"}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"apikey", "APIKey", "apiKey"})
    void aMemberIgnoredByJacksonsNameIsNotRead(String name) throws IOException {
        assertThat(readAlike(both, "{\"" + name + "\":\"forged\"}", client().getClass())
                        .getAPIKey())
                .isEqualTo("kept");
    }

    enum Color {
        RED
    }

    record Stock(@JsonProperty("by_color") Map<Color, Integer> stock) {}

    @Test
    void aRenamedMapHasEnumKeys() throws IOException {
        Stock stock = new Stock(Map.of(Color.RED, 2));

        assertThat(readAlike(both, writeAlike(both, stock), Stock.class)).isEqualTo(stock);
    }

    static class Ticket {
        private final String id;
        private final String note;

        @JsonCreator
        Ticket(@JsonProperty("id") String id) {
            this.id = id;
            this.note = null;
        }

        public String getId() {
            return id;
        }

        public String getNote() {
            return note;
        }
    }

    @Test
    void jackson2FillsAFinalFieldThatTheCreatorDoesNotTake() throws IOException {
        assertThat(readAlike(both, "{\"id\":\"t\",\"note\":\"n\"}", Ticket.class)
                        .getNote())
                .isEqualTo(BootLine.JACKSON == 2 ? "n" : null);
    }

    static class Basket {
        private final List<String> contents = new ArrayList<>();

        public List<String> getItems() {
            return contents;
        }
    }

    @Test
    void jackson2FillsACollectionThatHasOnlyAGetter() throws IOException {
        assertThat(readAlike(both, "{\"items\":[\"tea\"]}", Basket.class).getItems())
                .isEqualTo(BootLine.JACKSON == 2 ? List.of("tea") : List.of());
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    static class Patch {
        public String note;

        @JsonAnyGetter
        public Map<String, Object> cleared() {
            return Collections.singletonMap("note", null);
        }
    }

    @Test
    void anAnyGetterMayGiveTheNameOfAnOmittedMember() throws IOException {
        assertThat(writeAlike(both, new Patch())).isEqualTo("{\"note\":null}");
    }

    record Upload(Path value) {}

    record Appointment(XMLGregorianCalendar value) {}

    record Figures(IntSummaryStatistics value) {}

    static class Shelf {
        @Override
        public String toString() {
            return "A-1";
        }
    }

    record Shelves(Map<Shelf, Integer> value) {}

    static Stream<Named<Record>> typesWithoutAConverter() {
        return Stream.of(
                named("Path", new Upload(Path.of("/uploads/a.txt"))),
                named(
                        "XMLGregorianCalendar",
                        new Appointment(
                                DatatypeFactory.newDefaultInstance().newXMLGregorianCalendar("2024-03-05T10:15:30Z"))),
                named("IntSummaryStatistics", new Figures(IntStream.of(1, 2).summaryStatistics())),
                named("a key with only toString()", new Shelves(Map.of(new Shelf(), 1))));
    }

    @ParameterizedTest
    @MethodSource("typesWithoutAConverter")
    void aTypeWithoutAConverterIsWritten(Record holder) throws IOException {
        assertThat(writeAlike(both, holder)).startsWith("{\"value\":").doesNotContain("null");
    }

    public static class Email {
        public String address;

        public Email() {}

        public Email(String text) {
            address = text;
        }
    }

    @Test
    void aStringIsReadThroughAConstructorBesideTheOneWithoutArguments() throws IOException {
        assertThat(readAlike(both, "\"a@example.org\"", Email.class).address).isEqualTo("a@example.org");
    }

    @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
    static class Node {
        public String name = "n";
    }

    @Test
    void anObjectIdHoldsAcrossAnUntypedList() throws IOException {
        Node node = new Node();

        assertThat(writeAlike(both, new ArrayList<Object>(List.of(node, node))))
                .isEqualTo("[{\"@id\":1,\"name\":\"n\"},1]");
    }
}
