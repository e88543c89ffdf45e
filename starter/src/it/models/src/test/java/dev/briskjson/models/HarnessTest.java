package dev.briskjson.models;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shows that the comparisons see differences, and excuse no more than they should. */
@DisabledIfSystemProperty(named = "preset", matches = "jackson", disabledReason = "Nothing is excused there")
class HarnessTest {
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonTypeName("order")
    record Order(int OrderId, @JsonProperty("Total") int total) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
    @JsonTypeName("box")
    record Box(int n) {}

    static class Parcel {
        private String label;
        private List<Parcel> inner;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'a':1,'b':[1.50]}   | {'b':[1.5],'a':1}      | ""
            {'a':1,'a':1}        | {'a':1}                | name repeated another number of times
            {'a':[1,2]}          | {'a':[1,3]}            | another integer
            {'a':1}              | {'a':'1'}              | string in place of integer
            {'a':null}           | {}                     | missing member, null
            {'OrderId':1}        | {'orderId':1}          | ""
            {'OrderId':1}        | {'orderId':2}          | another integer
            {'OrderId':1}        | {'orderid':1}          | missing member, integer; extra member, integer
            {'Total':1}          | {'total':1}            | missing member, integer; extra member, integer
            {'Key':1}            | {'key':1}              | missing member, integer; extra member, integer
            {'a':{}}             | {'a':{'kind':'order'}} | ""
            {'a':{}}             | {'a':{'kind':'other'}} | extra member, string
            {}                   | {'kind':'order'}       | extra member, string
            [{'n':1}]            | [['box',{'n':2}]]      | another integer
            [{'n':1}]            | [['bag',{'n':1}]]      | array in place of object
            """)
    void comparesJson(String stock, String ours, String expected) throws IOException {
        assertThat(unexcused(JsonComparison.of(parse(stock), parse(ours), new Excuses(Set.of(Order.class, Box.class)))))
                .isEqualTo(expected);
    }

    @Test
    void comparesFields() {
        OffsetDateTime utc = OffsetDateTime.parse("2024-03-05T10:00Z");

        assertThat(unexcused(FieldComparison.of(List.of(new Order(1, 2)), List.of(new Order(1, 3)))))
                .isEqualTo("another Integer");
        assertThat(unexcused(FieldComparison.of(Map.of("a", 1), Map.of("a", 1L))))
                .isEqualTo("another class");
        assertThat(unexcused(FieldComparison.of(Map.of("a", 1), Map.of("b", 1))))
                .isEqualTo("other keys");
        assertThat(unexcused(FieldComparison.of(Set.of(1), Set.of(1, 2)))).isEqualTo("other elements in a set");
        assertThat(unexcused(FieldComparison.of(List.of(), null))).isEqualTo("null in place of a value");
        assertThat(unexcused(FieldComparison.of(Set.of(new Parcel()), Set.of(new Parcel()))))
                .isEmpty();
        assertThat(unexcused(FieldComparison.of(utc, OffsetDateTime.parse("2024-03-05T11:00+01:00"))))
                .isEmpty();
        assertThat(unexcused(FieldComparison.of(utc, OffsetDateTime.parse("2024-03-05T10:00+01:00"))))
                .isEqualTo("another OffsetDateTime");
    }

    @Test
    void fillsByTheSeedAndToItsDepth() {
        Parcel parcel = full(1);

        assertThat(parcel.inner.get(0).inner.get(0).label).isNotEmpty();
        assertThat(parcel.inner.get(0).inner.get(0).inner).isEmpty();
        assertThat(FieldComparison.of(parcel, full(1))).isEmpty();
        assertThat(FieldComparison.of(parcel, full(2))).isNotEmpty();
    }

    @Test
    void classifiesHandOversByTheMeters() {
        MeterRegistry meters = new SimpleMeterRegistry();
        HandOvers handOvers = new HandOvers(meters);

        meters.counter("briskjson.fallback", "reason", "mixin").increment();
        assertThat(handOvers.since(1)).isEqualTo(new HandOvers.Summary(HandOvers.Extent.WHOLE, Set.of("body: mixin")));

        meters.timer("briskjson.write").record(Duration.ZERO);
        meters.counter("briskjson.fallback", "reason", "mixin", "scope", "value")
                .increment();
        assertThat(handOvers.since(1).extent()).isEqualTo(HandOvers.Extent.VALUES);

        meters.timer("briskjson.read").record(Duration.ZERO);
        assertThat(handOvers.since(1).extent()).isEqualTo(HandOvers.Extent.NONE);

        assertThat(handOvers.since(1).extent()).as("a body that no meter saw").isEqualTo(HandOvers.Extent.WHOLE);
    }

    private static Parcel full(long seed) {
        return (Parcel) Filler.sample(new Catalogue(List.of()), Parcel.class, Fill.FULL, seed)
                .value();
    }

    private static Json parse(String singleQuoted) throws IOException {
        return Json.parse(singleQuoted.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    private static String unexcused(List<Difference> differences) {
        return differences.stream()
                .filter(each -> !each.excused())
                .map(Difference::kind)
                .collect(Collectors.joining("; "));
    }
}
