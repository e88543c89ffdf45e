package dev.briskjson.seams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.autoconfigure.adapters.BriskJsonRedisSerializer;
import dev.briskjson.autoconfigure.adapters.JsonPayloads;
import dev.briskjson.error.JsonReadException;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** What Hibernate, Spring Data Redis and Spring Kafka store with their own mappers is read rightly, or refused. */
@ExtendWith(OutputCaptureExtension.class)
class StoredDataTest {
    enum Plan {
        PAY_AS_YOU_GO;

        @Override
        public String toString() {
            return "pay as you go";
        }
    }

    @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
    public static final class Chart {
        private int xAxis = 1;
        public String chartTitle;

        public int getXAxis() {
            return xAxis;
        }

        public void setXAxis(int value) {
            xAxis = value;
        }
    }

    public static final class Point {
        private int XAxis;

        public int getXAxis() {
            return XAxis;
        }

        public void setXAxis(int value) {
            XAxis = value;
        }
    }

    record Address(String streetName, @JsonName("zip") String postCode, Plan plan, Point point, Chart chart) {}

    record Dated(Instant sentAt, Date seenAt, LocalDate dueOn) {}

    record Monthly(Month month) {}

    record WithTree(com.fasterxml.jackson.databind.JsonNode tree) {}

    private static final Dated DATED =
            new Dated(Instant.parse("2024-03-05T10:15:30Z"), new Date(1_709_633_730_120L), LocalDate.of(2024, 3, 7));

    private static Address address() {
        Point point = new Point();
        point.setXAxis(7);
        Chart chart = new Chart();
        chart.chartTitle = "t";
        chart.setXAxis(8);
        return new Address("High Street", "N1", Plan.PAY_AS_YOU_GO, point, chart);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "briskjson.preset=web",
                "briskjson.preset=jackson",
                "briskjson.preset=general",
                "spring.jackson.property-naming-strategy=SNAKE_CASE",
                "briskjson.preset=jackson spring.jackson.property-naming-strategy=SNAKE_CASE",
                "briskjson.naming.properties=kebab-case briskjson.naming.enums=kebab-case",
                "briskjson.dates.format=epoch-millis",
                "briskjson.dates.format=rfc-1123",
                "spring.jackson.date-format=yyyy",
                "briskjson.enabled=false briskjson.naming.properties=snake-case"
            })
    void isReadWhateverThePropertiesSay(String properties) {
        Site.visit(Site.runner(properties.split(" ")), site -> {
            JsonPayloads json = site.bean(JsonPayloads.class);
            // Written before the starter came, the member has its name in Java.
            for (byte[] stored : List.of(
                    Stores.redis(address()),
                    Stores.kafka(address()),
                    Stores.column(address()),
                    json.write(address(), Address.class))) {
                for (String text : List.of(text(stored), text(stored).replace("\"zip\"", "\"postCode\""))) {
                    assertThat(json.read(text.getBytes(StandardCharsets.UTF_8), Address.class))
                            .as(text)
                            .usingRecursiveComparison()
                            .isEqualTo(address());
                }
            }
            for (byte[] stored : List.of(Stores.kafka(DATED), Stores.column(DATED))) {
                Throwable refusal = catchThrowable(() -> assertThat(json.read(stored, Dated.class))
                        .as(text(stored))
                        .isEqualTo(DATED));
                assertThat(refusal == null
                                || (refusal instanceof JsonReadException
                                        && properties.matches(".*(rfc-1123|date-format|general).*")))
                        .as("%s", refusal)
                        .isTrue();
            }
        });
    }

    @Test
    void aSwitchedOffStarterStillReadsWhatItStored() {
        AtomicReference<byte[]> stored = new AtomicReference<>();
        Site.visit(
                Site.runner("briskjson.naming.properties=snake-case"),
                site -> stored.set(site.bean(JsonPayloads.class).write(address(), Address.class)));
        Site.visit(Site.runner("briskjson.naming.properties=snake-case", "briskjson.enabled=false"), site -> {
            assertThat(site.bean(JsonPayloads.class).read(stored.get(), Address.class))
                    .usingRecursiveComparison()
                    .isEqualTo(address());
            assertThat(site.write(address())).contains("streetName", "postCode");
        });
    }

    @Test
    void aTreeOfJackson2IsKeptInAColumn() {
        WithTree value = new WithTree((com.fasterxml.jackson.databind.JsonNode) Stores.node());
        Site.visit(Site.runner(), site -> {
            JsonPayloads json = site.bean(JsonPayloads.class);
            assertThat(json.read(Stores.column(value), WithTree.class)).isEqualTo(value);
            assertThat(json.write(value, WithTree.class)).isEqualTo(Stores.column(value));
        });
    }

    @Test
    void aMonthThatCannotBeToldApartIsWarnedOf(CapturedOutput log) {
        Site.visit(Site.runner(), site -> {
            Object read = site.bean(JsonPayloads.class).read(Stores.column(new Monthly(Month.MARCH)), Monthly.class);
            assertThat(read.equals(new Monthly(Month.MARCH))
                            || log.getAll().contains("give the adapter Jackson2Payloads.of(mapper)"))
                    .isTrue();
        });
    }

    @Test
    void theFormatOfAMapperIsExactlyThatMappers() {
        for (Object value : List.of(
                address(),
                DATED,
                new Monthly(Month.MARCH),
                new WithTree((com.fasterxml.jackson.databind.JsonNode) Stores.node()),
                new Card())) {
            assertExact(Stores.asHibernate(), Stores.column(value), value, value.getClass());
            assertExact(
                    Stores.asKafka(), Stores.kafka(value), value instanceof WithTree ? null : value, value.getClass());
        }
        for (Object value : List.of(
                new HashMap<>(Map.of("a", 5L)),
                new ArrayList<>(List.of(new Date(5), address().point())))) {
            assertThat(Stores.asGenericRedis().read(Stores.genericRedis(value), Object.class))
                    .usingRecursiveComparison()
                    .isEqualTo(value);
        }
    }

    private static void assertExact(JsonPayloads json, byte[] stored, Object value, Type type) {
        if (value != null) {
            assertThat(text(json.write(value, type))).isEqualTo(text(stored));
            assertThat(json.read(stored, type)).usingRecursiveComparison().isEqualTo(value);
        }
    }

    @Test
    void theClassNamesOfAGenericSerializerDoNotBecomeData() {
        Site.visit(Site.runner(), site -> {
            JsonPayloads json = site.bean(JsonPayloads.class);
            byte[] map = Stores.genericRedis(new HashMap<>(Map.of("a", 5L)));
            byte[] list = Stores.genericRedis(new ArrayList<>(List.of(5L)));

            assertThatThrownBy(() -> new BriskJsonRedisSerializer<>(json, new TypeRef<Map<String, Object>>() {})
                            .deserialize(map))
                    .hasMessageContaining("names a class");
            assertThatThrownBy(() -> new BriskJsonRedisSerializer<>(json, Object.class).deserialize(list))
                    .hasMessageContaining("names a class");
            assertThatThrownBy(() ->
                            new BriskJsonRedisSerializer<>(json, new TypeRef<List<Object>>() {}).deserialize(list))
                    .hasMessageContaining("names a class");
            assertThat(new BriskJsonRedisSerializer<>(json, Point.class)
                            .deserialize(Stores.genericRedis(address().point()))
                            .getXAxis())
                    .isEqualTo(7);
            BriskJsonRedisSerializer<List<String>> names =
                    new BriskJsonRedisSerializer<>(json, new TypeRef<List<String>>() {});
            assertThat(names.deserialize(names.serialize(List.of("java.lang.Long", "x"))))
                    .containsExactly("java.lang.Long", "x");
        });
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    record Formatted(
            Date plain,

            @com.fasterxml.jackson.annotation.JsonFormat(pattern = "dd.MM.yyyy")
            Date own) {}

    @Test
    void theApplicationsFormatsOfDatesStillReadWhatTheyWrote() {
        Formatted value = new Formatted(
                Date.from(Instant.parse("2024-01-01T00:00:00Z")), Date.from(Instant.parse("2024-03-05T00:00:00Z")));
        Site.visit(Site.runner("spring.jackson.date-format=yyyy"), site -> {
            JsonPayloads json = site.bean(JsonPayloads.class);
            assertThat(json.read(json.write(value, Formatted.class), Formatted.class))
                    .isEqualTo(value);
            assertThat(json.read(Stores.column(value), Formatted.class)).isEqualTo(value);
        });
    }
}
