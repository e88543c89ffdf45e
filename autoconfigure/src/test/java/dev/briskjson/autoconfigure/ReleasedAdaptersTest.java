package dev.briskjson.autoconfigure;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonAt;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.autoconfigure.adapters.BriskJsonFormatMapper;
import dev.briskjson.autoconfigure.adapters.BriskJsonKafkaDeserializer;
import dev.briskjson.autoconfigure.adapters.BriskJsonKafkaSerializer;
import dev.briskjson.autoconfigure.adapters.BriskJsonMessageConverter;
import dev.briskjson.autoconfigure.adapters.BriskJsonRedisSerializer;
import dev.briskjson.autoconfigure.adapters.JsonPayloads;
import dev.briskjson.options.JsonOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hibernate.type.descriptor.java.JavaType;
import org.hibernate.type.descriptor.java.spi.UnknownBasicJavaType;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.messaging.MessageHeaders;
import org.springframework.messaging.support.MessageBuilder;

/** Holds the adapters to the bytes that 93819ae left in caches, topics and columns. */
class ReleasedAdaptersTest {
    /** Each line has a name, a tab and the bytes, of which those beyond printable ASCII are percent-encoded. */
    private static final Path FILE = Path.of("src/test/resources/release/93819ae/stored.txt");

    enum Setup {
        WEB,
        GENERAL,
        STRICT,
        JACKSON,
        WITH_PROPERTIES,
        WITHOUT_JACKSON,
        WITHOUT_SPRING
    }

    enum State {
        IN_TRANSIT;

        @Override
        public String toString() {
            return "on its way";
        }
    }

    /** No annotation, so beside Jackson it is Jackson that names and orders its members. */
    record Order(
            UUID id,
            String CustomerName,
            long itemCount,
            BigDecimal total,
            double weight,
            State state,
            Instant placed,
            OffsetDateTime due,
            LocalDate day,
            Duration window,
            Optional<String> coupon,
            @Nullable String note,
            Map<String, List<Integer>> shelves) {}

    @JsonPolymorphic(property = "kind")
    sealed interface Event {}

    record Paid(
            @JsonName("order_no") int order,
            @JsonAt("/amount/cents") long cents) implements Event {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes(@JsonSubTypes.Type(value = Van.class, name = "van"))
    interface Vehicle {}

    record Van(
            @JsonProperty("seat_count") int seats,
            @JsonFormat(pattern = "dd/MM/yyyy") LocalDate serviced) implements Vehicle {}

    record Account(
            @JsonView(Account.class) String owner,
            @JsonView(Order.class) String secret) {}

    private static final LocalDate DAY = LocalDate.of(2024, 3, 5);
    private static final Order ORDER = new Order(
            UUID.fromString("123e4567-e89b-12d3-a456-426614174000"),
            "Zoë \"€\" <😀>\n",
            1L << 60,
            new BigDecimal("12.50"),
            0.1,
            State.IN_TRANSIT,
            Instant.parse("2024-03-05T10:15:30.123456789Z"),
            OffsetDateTime.parse("2024-03-06T08:00:00Z"),
            DAY,
            Duration.ofMinutes(90),
            Optional.of("tea"),
            null,
            Map.of("TopShelf", List.of(1, 2)));

    record Stored(String name, Supplier<byte[]> write, Function<byte[], ?> read, Object value) {}

    @ParameterizedTest
    @EnumSource
    void whatWasStoredReadsBackWhole(Setup setup) throws IOException {
        Map<String, byte[]> recorded = recorded(setup);

        withCases(
                setup,
                cases -> assertThat(cases)
                        .hasSameSizeAs(recorded.keySet())
                        .allSatisfy(each -> assertThat((Object) each.read().apply(recorded.get(each.name())))
                                .as(each.name())
                                .isEqualTo(each.value())));
    }

    @ParameterizedTest
    @EnumSource
    void isStillStoredTheSame(Setup setup) throws IOException {
        Map<String, byte[]> recorded = recorded(setup);

        withCases(
                setup,
                cases -> assertThat(cases)
                        .hasSameSizeAs(recorded.keySet())
                        .allSatisfy(each -> assertThat(encode(each.write().get()))
                                .as(each.name())
                                .isEqualTo(encode(recorded.get(each.name())))));
    }

    @Test
    void nullIsEmptyInRedisAndATombstoneInKafka() {
        withPayloads(Setup.WEB, json -> {
            BriskJsonRedisSerializer<Order> redis = new BriskJsonRedisSerializer<>(json, Order.class);

            assertThat(redis.serialize(null)).isEmpty();
            assertThat(redis.deserialize(new byte[0])).isNull();
            assertThat(new BriskJsonKafkaSerializer<Order>(json).serialize("orders", null))
                    .isNull();
            assertThat(new BriskJsonKafkaDeserializer<Order>(json, Order.class).deserialize("orders", null))
                    .isNull();
        });
    }

    private static void withPayloads(Setup setup, Consumer<JsonPayloads> use) {
        if (setup == Setup.WITHOUT_SPRING) {
            use.accept(JsonPayloads.of(JsonSerializer.of(JsonOptions.web())));
            return;
        }
        ApplicationContextRunner app = new ApplicationContextRunner()
                .withConfiguration(
                        AutoConfigurations.of(JacksonAutoConfiguration.class, BriskJsonAutoConfiguration.class));
        ApplicationContextRunner configured = switch (setup) {
            case WITHOUT_JACKSON ->
                app.withClassLoader(new FilteredClassLoader("tools.jackson", "com.fasterxml.jackson.databind"));
            case WITH_PROPERTIES ->
                app.withPropertyValues(
                        "briskjson.naming.properties=snake-case",
                        "briskjson.naming.enums=kebab-case",
                        "briskjson.numbers.write-as-string=longs",
                        "briskjson.write.omit=nulls");
            default -> app.withPropertyValues("briskjson.preset=" + setup.name().toLowerCase(Locale.ROOT));
        };
        configured.run(context -> use.accept(context.getBean(JsonPayloads.class)));
    }

    private static void withCases(Setup setup, Consumer<List<Stored>> use) {
        withPayloads(setup, json -> {
            List<Stored> cases = new ArrayList<>();
            cases.addAll(inEachAdapter(json, Order.class, ORDER));
            cases.addAll(inEachAdapter(json, Event.class, new Paid(7, 1250)));
            cases.addAll(inEachAdapter(json, Vehicle.class, new Van(3, DAY)));

            List<Event> events = List.of(new Paid(7, 1250), new Paid(8, 0));
            BriskJsonRedisSerializer<List<Event>> redis =
                    new BriskJsonRedisSerializer<>(json, new TypeRef<List<Event>>() {});
            cases.add(new Stored("List<Event> in Redis", () -> redis.serialize(events), redis::deserialize, events));
            cases.add(message(
                    "Van in a UTF-16 message",
                    json,
                    "application/json;charset=UTF-16",
                    null,
                    new Van(3, DAY),
                    new Van(3, DAY)));
            if (setup != Setup.WITHOUT_JACKSON && setup != Setup.WITHOUT_SPRING) {
                cases.add(message(
                        "Account in a message under a view",
                        json,
                        "application/json",
                        Account.class,
                        new Account("Ada", "s"),
                        new Account("Ada", null)));
            }
            use.accept(cases);
        });
    }

    private static <T> List<Stored> inEachAdapter(JsonPayloads json, Class<T> type, T value) {
        String in = type.getSimpleName() + " in ";
        BriskJsonRedisSerializer<T> redis = new BriskJsonRedisSerializer<>(json, type);
        BriskJsonMessageConverter messages = new BriskJsonMessageConverter(json);
        BriskJsonFormatMapper columns = new BriskJsonFormatMapper(json);
        JavaType<T> column = new UnknownBasicJavaType<>(type);
        return List.of(
                new Stored(in + "JsonPayloads", () -> json.write(value, type), bytes -> json.read(bytes, type), value),
                new Stored(in + "Redis", () -> redis.serialize(value), redis::deserialize, value),
                new Stored(
                        in + "Kafka",
                        () -> new BriskJsonKafkaSerializer<T>(json).serialize("topic", value),
                        bytes -> new BriskJsonKafkaDeserializer<T>(json, type).deserialize("topic", bytes),
                        value),
                new Stored(
                        in + "a message",
                        () -> (byte[]) messages.toMessage(value, null).getPayload(),
                        bytes -> messages.fromMessage(
                                MessageBuilder.withPayload(bytes).build(), type),
                        value),
                new Stored(
                        in + "a column",
                        () -> columns.toString(value, column, null).getBytes(UTF_8),
                        bytes -> columns.fromString(new String(bytes, UTF_8), column, null),
                        value));
    }

    private static Stored message(
            String name, JsonPayloads json, String contentType, Class<?> view, Object sent, Object received) {
        BriskJsonMessageConverter messages = new BriskJsonMessageConverter(json);
        MessageHeaders headers = new MessageHeaders(Map.of(MessageHeaders.CONTENT_TYPE, contentType));
        return new Stored(
                name,
                () -> (byte[]) messages.toMessage(sent, headers, view).getPayload(),
                bytes -> messages.fromMessage(MessageBuilder.createMessage(bytes, headers), sent.getClass(), view),
                received);
    }

    private static Map<String, byte[]> recorded(Setup setup) throws IOException {
        return Files.readAllLines(FILE).stream()
                .filter(line -> line.startsWith(setup + ": "))
                .map(line -> line.substring(line.indexOf(' ') + 1).split("\t", 2))
                .collect(Collectors.toMap(
                        line -> line[0],
                        line -> URLDecoder.decode(line[1], ISO_8859_1).getBytes(ISO_8859_1)));
    }

    private static String encode(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (byte each : bytes) {
            boolean plain = each >= ' ' && each <= '~' && each != '%' && each != '+';
            text.append(plain ? String.valueOf((char) each) : "%%%02X".formatted(each));
        }
        return text.toString();
    }

    /** Records anew. Run it in autoconfigure's folder, with the release's jars on the class path in place of today's classes. */
    public static void main(String[] arguments) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Setup setup : Setup.values()) {
            withCases(
                    setup,
                    cases -> cases.forEach(each -> lines.add(setup + ": " + each.name() + "\t"
                            + encode(each.write().get()))));
        }
        Files.write(FILE, lines);
    }
}
