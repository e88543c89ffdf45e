package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.JsonSerializerCustomizer;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.WebApplicationContext;

@ExtendWith(OutputCaptureExtension.class)
class ShadowTest {

    private static final AtomicInteger CALLS = new AtomicInteger();

    enum State {
        IN_TRANSIT
    }

    record Order(String OrderId, int quantity) {}

    record Parcel(int weight, State state, String note) {}

    record Depot(Map<String, Order> byCustomer) {}

    record Booking(
            OffsetDateTime at,
            @JsonFormat(pattern = "dd/MM/yyyy") LocalDate day) {}

    record Folder(String Name, Folder left, Folder right) {}

    static class Tag {
        public String text;
    }

    @SuppressWarnings("ArrayRecordComponent")
    record Tags(Set<Tag> all, double[] weights) {}

    static class Clock {
        private long createdAt = System.nanoTime();

        public long getNow() {
            return System.nanoTime() + createdAt;
        }
    }

    static class Ticket {
        public int getNumber() {
            return CALLS.incrementAndGet();
        }

        public void setNumber(int number) {
            CALLS.incrementAndGet();
        }
    }

    static class Brittle {
        private int calls;

        public int getValue() {
            if (calls++ > 0) {
                throw new AssertionError("classified");
            }
            return 1;
        }
    }

    static class Payment {
        public UUID id = UUID.randomUUID();

        @JsonAlias("memo")
        public String note;

        @JsonRequired
        public long cents;
    }

    record Span(int from, int to) {}

    record Ends(int from, int to) {}

    static final class Swapping implements JsonConverter<Ends> {
        @Override
        public Ends read(JsonReader reader) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void write(JsonWriter writer, Ends value) {
            writer.writeValue(new Span(value.to(), value.from()));
        }
    }

    record Open(@JsonView(Open.class) int shown, int hidden) {}

    record Loose(@JsonAnyGetter Map<String, Object> others) {}

    @RestController
    static class Api {
        Supplier<Object> next;

        @GetMapping("/next")
        Object next() {
            return next.get();
        }

        @GetMapping("/open")
        @JsonView(Open.class)
        Open open() {
            return new Open(1, 2);
        }

        @PostMapping("/parcel")
        Parcel parcel(@RequestBody Parcel parcel) {
            return parcel;
        }

        @PostMapping("/payment")
        void payment(@RequestBody Payment payment) {}

        @PostMapping("/depot")
        void depot(@RequestBody Depot depot) {}

        @PostMapping("/booking")
        void booking(@RequestBody Booking booking) {}

        @PostMapping("/tags")
        void tags(@RequestBody Tags tags) {}

        @PostMapping("/clock")
        void clock(@RequestBody Clock clock) {}

        @PostMapping("/tickets")
        void tickets(@RequestBody List<Ticket> tickets) {}
    }

    private final MeterRegistry meters = new SimpleMeterRegistry();
    private final WebApplicationContextRunner app = MockApp.with(Api.class)
            .withBean(MeterRegistry.class, () -> meters)
            .withPropertyValues("briskjson.shadow.enabled=true", "briskjson.shadow.sample-rate=1");

    private static String write(WebApplicationContext context, Supplier<Object> body) throws Exception {
        context.getBean(Api.class).next = body;
        return MockApp.send(context, get("/next")).getContentAsString();
    }

    private static MockHttpServletResponse read(WebApplicationContext context, String path, String body)
            throws Exception {
        return MockApp.send(
                context, post(path).contentType(MediaType.APPLICATION_JSON).content(body));
    }

    /** Returns the counters as "direction outcome count". */
    private List<String> outcomes() {
        Map<String, Long> sums = new TreeMap<>();
        meters.find("briskjson.shadow")
                .counters()
                .forEach(counter -> sums.merge(
                        counter.getId().getTag("direction") + " "
                                + counter.getId().getTag("outcome"),
                        (long) counter.count(),
                        Long::sum));
        return sums.entrySet().stream()
                .map(sum -> sum.getKey() + " " + sum.getValue())
                .toList();
    }

    private static List<String> differences(CapturedOutput log) {
        return log.getAll()
                .lines()
                .filter(line -> line.contains(" differs at "))
                .map(line -> line.substring(line.indexOf("Shadow ", line.indexOf(".Shadow") + 7))
                        .replace(ShadowTest.class.getName() + "$", ""))
                .toList();
    }

    @Test
    void jacksonAnswersAndADifferenceIsLoggedOnce(CapturedOutput log) {
        app.run(context -> {
            assertThat(write(context, () -> new Order("classified", 1)))
                    .isEqualTo("{\"OrderId\":\"classified\",\"quantity\":1}");
            write(context, () -> new Order("classified too", 2));

            assertThat(meters.get("briskjson.shadow")
                            .tags("type", "Order", "direction", "write", "outcome", "different")
                            .counter()
                            .count())
                    .isEqualTo(2);
            assertThat(meters.find("briskjson.write").timers()).isEmpty();
            assertThat(differences(log))
                    .containsExactly(
                            "Shadow write of Order differs at $.OrderId: another name. Remedy: @JsonName(\"OrderId\") on Order.OrderId");
            assertThat(log).doesNotContain("classified");
        });
    }

    @Test
    void underThePresetJacksonNothingDiffers() {
        app.withPropertyValues("briskjson.preset=jackson").run(context -> {
            write(context, () -> new Order("a", 1));
            read(context, "/parcel", "{\"weight\":1.9,\"NOTE\":\"n\"}");
            read(context, "/parcel", "{\"weight\":1,\"state\":\"in_transit\"}");

            assertThat(outcomes()).containsExactly("read same 2", "write same 2");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            write.omit=nulls                | $.note: written only by Jackson. Remedy: briskjson.write.omit
            naming.enums=kebab-case         | $.state: another value. Remedy: briskjson.naming.enums
            enums.format=number             | $.state: another type. Remedy: briskjson.enums.format
            numbers.write-as-string=always  | $.weight: another type. Remedy: briskjson.numbers.write-as-string
            naming.properties=pascal-case   | $.weight: another name. Remedy: briskjson.naming.properties
            """)
    void thePropertyBehindADifferenceIsNamed(String property, String difference, CapturedOutput log) {
        app.withPropertyValues("briskjson." + property).run(context -> {
            write(context, () -> new Parcel(1, State.IN_TRANSIT, null));

            assertThat(differences(log)).contains("Shadow write of Parcel differs at " + difference);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /parcel  | 200 | {"weight":1.9}                       | Parcel differs at $.weight: refused only by Brisk JSON. Remedy: @JsonConvert on Parcel.weight
            /parcel  | 400 | {"weight":1,"state":"in_transit"}    | Parcel differs at $.state: refused only by Jackson. Remedy: briskjson.naming.case-insensitive: false
            /parcel  | 200 | {"weight":1,"NOTE":"classified"}     | Parcel differs at $.note: set only by Brisk JSON. Remedy: briskjson.naming.case-insensitive
            /payment | 200 | {"ID":"00000000-0000-0000-0000-000000000000","cents":1} | Payment differs at $.id: another value. Remedy: briskjson.naming.case-insensitive
            /payment | 200 | {"MEMO":"classified","cents":1}      | Payment differs at $.note: set only by Brisk JSON. Remedy: briskjson.naming.case-insensitive
            /payment | 200 | {}                                   | Payment differs at $.cents: refused only by Brisk JSON.
            /booking | 200 | {"at":"2024-03-05T10:15:30+01:00"}   | Booking differs at $.at: another value. Remedy: @JsonConvert on Booking.at
            /depot   | 200 | {"byCustomer":{"classified":{"quantity":1.5}}} | Depot differs at $.byCustomer.*.quantity: refused only by Brisk JSON. Remedy: @JsonConvert on Order.quantity
            """)
    void readingIsCompared(String path, int status, String body, String difference, CapturedOutput log) {
        app.run(context -> {
            assertThat(read(context, path, body).getStatus()).isEqualTo(status);

            assertThat(differences(log)).containsExactly("Shadow read of " + difference);
            assertThat(log.getAll().lines().filter(line -> line.contains("dev.briskjson.autoconfigure.internal")))
                    .noneMatch(line -> line.contains("classified"));
        });
    }

    @Test
    void whatBothReadOrRefuseAlikeIsTheSame() {
        app.run(context -> {
            read(
                    context,
                    "/tags",
                    "{\"all\":[{\"text\":\"a\"},{\"text\":\"b\"},{\"text\":\"c\"},{}],\"weights\":[0.5]}");
            MockHttpServletResponse refused = read(context, "/tags", "{\"all\":");

            assertThat(refused.getStatus()).isEqualTo(400);
            assertThat(refused.getContentAsString()).isEmpty();
            assertThat(outcomes()).containsExactly("read same 2");
        });
    }

    @Test
    void theOrderOfMembersDoesNotCountButWhoHasWhichValueDoes(CapturedOutput log) {
        app.withBean(
                        JsonSerializerCustomizer.class,
                        () -> builder -> builder.contract(
                                        Span.class, type -> type.member("to").order(-1))
                                .converter(Ends.class, new Swapping()))
                .run(context -> {
                    write(context, () -> new Span(1, 2));
                    assertThat(outcomes()).containsExactly("write same 1");

                    write(context, () -> new Ends(1, 2));
                    assertThat(differences(log))
                            .containsExactly(
                                    "Shadow write of Ends differs at $.from: another value.",
                                    "Shadow write of Ends differs at $.to: another value.");
                });
    }

    @Test
    void noMapKeyIsLogged(CapturedOutput log) {
        app.withPropertyValues("briskjson.naming.map-keys=upper-snake-case").run(context -> {
            write(context, () -> new Depot(Map.of("classified", new Order("a", 1), "quantity", new Order("b", 1))));
            write(context, () -> new Loose(Map.of("classified", List.of(new Order("a", 1)))));

            assertThat(differences(log))
                    .containsExactlyInAnyOrder(
                            "Shadow write of Depot differs at $.byCustomer.*: another name. Remedy: briskjson.naming.map-keys",
                            "Shadow write of Depot differs at $.byCustomer.*.OrderId: another name. Remedy: @JsonName(\"OrderId\") on Order.OrderId",
                            "Shadow write of Loose differs at $.*[*].OrderId: another name. Remedy: @JsonName(\"OrderId\") on Order.OrderId");
            assertThat(log.getAll()).doesNotContainIgnoringCase("classified");
        });
    }

    @Test
    void whatJacksonItselfDoesNotRepeatIsNoDifference(CapturedOutput log) {
        app.run(context -> {
            write(context, Clock::new);
            read(context, "/clock", "{}");
            assertThat(outcomes()).containsExactly("read same 1", "write same 1");

            write(context, () -> List.of(new Clock(), new Order("a", 1)));
            assertThat(differences(log)).singleElement().asString().contains("$[*].OrderId");
        });
    }

    @Test
    void whatCanBeConsumedOnlyOnceIsSkipped() {
        app.run(context -> {
            assertThat(write(context, () -> Stream.of(1, 2))).isEqualTo("[1,2]");
            assertThat(write(context, () -> Map.of("all", List.of(1, 2).iterator())))
                    .isEqualTo("{\"all\":[1,2]}");
            Iterator<Integer> once = List.of(1, 2).iterator();
            Iterable<Integer> iterable = () -> once;
            assertThat(write(context, () -> Map.of("all", iterable))).isEqualTo("{\"all\":[1,2]}");

            assertThat(outcomes()).containsExactly("write skipped 3");
        });
    }

    @Test
    void aBodyPastTheBufferLimitIsSkipped() {
        app.withPropertyValues("briskjson.http.buffer-limit=1KB").run(context -> {
            String body = "{\"weight\":1,\"state\":null,\"note\":\"" + "x".repeat(20_000) + "\"}";

            assertThat(read(context, "/parcel", body).getContentAsString()).isEqualTo(body);
            assertThat(outcomes()).containsExactly("read skipped 1", "write skipped 1");
        });
    }

    @Test
    void theCodeOfAnExcludedClassRunsOnce() {
        CALLS.set(0);
        app.withPropertyValues("briskjson.shadow.exclude=" + Ticket.class.getName())
                .run(context -> {
                    write(context, Ticket::new);
                    write(context, () -> Map.of("ticket", new Ticket() {}));
                    read(context, "/tickets", "[{\"number\":1}]");

                    assertThat(CALLS).hasValue(3);
                    assertThat(outcomes()).containsExactly("read skipped 1", "write skipped 2");
                });
    }

    @Test
    void aFailureInTheShadowReachesNeitherTheResponseNorTheLog(CapturedOutput log) {
        app.run(context -> {
            assertThat(write(context, Brittle::new)).isEqualTo("{\"value\":1}");

            assertThat(outcomes()).containsExactly("write skipped 1");
            assertThat(log).doesNotContain("classified");
        });
    }

    @Test
    void aViewHoldsOnBothSides() {
        app.run(context -> {
            assertThat(MockApp.send(context, get("/open")).getContentAsString()).isEqualTo("{\"shown\":1}");
            assertThat(outcomes()).containsExactly("write same 1");
        });
    }

    @Test
    void theDifferencesThatAreKeptAreBounded(CapturedOutput log) {
        app.run(context -> {
            write(context, () -> folders(8));
            write(context, () -> folders(9));

            assertThat(differences(log)).hasSize(50);
            assertThat(log).containsOnlyOnce("Further ones are only counted");
            assertThat(outcomes()).containsExactly("write different 2");
        });
    }

    private static Folder folders(int depth) {
        return depth == 0 ? null : new Folder("f", folders(depth - 1), folders(depth - 1));
    }

    @Test
    void onlyASampleIsCompared() {
        app.withPropertyValues("briskjson.shadow.sample-rate=0.25").run(context -> {
            MockMvc mvc = MockMvcBuilders.webAppContextSetup(context).build();
            for (int i = 0; i < 400; i++) {
                mvc.perform(get("/open"));
            }

            // Seven standard deviations on either side.
            assertThat(meters.get("briskjson.shadow").counter().count()).isBetween(40.0, 160.0);
        });
    }

    @Test
    void aRateOfZeroComparesNothing() {
        app.withPropertyValues("briskjson.shadow.sample-rate=0").run(context -> {
            assertThat(write(context, () -> new Order("a", 1))).contains("OrderId");
            assertThat(outcomes()).isEmpty();
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"sample-rate=1.5", "sample-rate=-0.1", "sample-rate=NaN", "exclude=com.example.Missing"})
    void aWrongValueStopsStartUp(String property) {
        app.withPropertyValues("briskjson.shadow." + property)
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining("briskjson.shadow"));
    }
}
