package dev.briskjson.seams;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.sun.management.ThreadMXBean;
import dev.briskjson.TypeRef;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** The limits count across the seams, and what they refuse is not read again. */
class LimitsTest {
    private static final int BYTES_FOR_A_REFUSAL = 100_000_000;

    record Amounts(int count, List<BigInteger> all) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes(@JsonSubTypes.Type(Step.class))
    interface Kinded {}

    @JsonTypeName("step")
    record Step(Kinded next, List<Integer> load, int count) implements Kinded {}

    private static WebApplicationContextRunner site(String preset) {
        return Site.runner("briskjson.preset=" + preset).withUserConfiguration(Line.Modules.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"web", "jackson"})
    void aSetOrANumberOfJacksonsIsHeldToThem(String preset) {
        Site.visit(site(preset), site -> {
            assertRefused(
                    site.read(
                            "{'content':" + Rule.colliding() + "}",
                            new TypeRef<Seam.Box<ImmutableSet<Card.Pair>>>() {}.type()),
                    "the same hash code");
            assertRefused(
                    site.read(
                            "{'@id':1,'heldValue':" + Rule.colliding() + "}",
                            new TypeRef<Seam.Identified<Set<Card.Pair>>>() {}.type()),
                    "the same hash code");
            assertRefused(
                    site.read("{'content':[1e99999]}", new TypeRef<Seam.Box<ImmutableList<BigInteger>>>() {}.type()),
                    "limits.max-number-length");
            String distinct = IntStream.range(0, 4000)
                    .mapToObj(i -> "{'a':" + i + ",'b':0}")
                    .collect(Collectors.joining(",", "[", "]"));
            assertThat((Set<?>) site.read(distinct, new TypeRef<ImmutableSet<Card.Pair>>() {}.type()))
                    .hasSize(4000);
        });
    }

    @Test
    void aSecondReadingIsHeldToThem() {
        Site.visit(site("jackson"), site -> {
            assertThat(site.read("{'count':1.9,'all':[1e2]}", Amounts.class))
                    .isEqualTo(new Amounts(1, List.of(BigInteger.valueOf(100))));
            assertRefused(site.read("{'count':1.9,'all':[1e99999]}", Amounts.class), "limits.max-number-length");
            assertThat(site.read("{'count':1.9,'other':" + "[".repeat(900) + "]".repeat(900) + "}", Amounts.class))
                    .isInstanceOf(HttpMessageNotReadableException.class);
            assertRefused(site.read("[".repeat(900) + "]".repeat(900), Object.class), "limits.max-depth");
        });
    }

    @Test
    void lateDiscriminatorsAreNotCopiedAtEachLevel() {
        Site.visit(site("jackson"), site -> {
            String json = "{'next':".repeat(490) + "{'load':[" + "1,".repeat(500_000) + "1],'count':[],'kind':'step'}"
                    + ",'count':1,'kind':'step'}".repeat(490);
            ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            long before = threads.getCurrentThreadAllocatedBytes();

            assertThat(site.read(json, Kinded.class)).isInstanceOf(HttpMessageNotReadableException.class);
            assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(BYTES_FOR_A_REFUSAL);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"web", "jackson"})
    void theLevelsOfBothLibrariesAddUp(String preset) {
        Site.visit(site(preset), site -> {
            assertThat(site.write(around(240, 240))).startsWith("[[");
            assertThat(site.write(around(490, 490))).isEqualTo("500");
        });
    }

    @Test
    void aWholeBodyOfJacksonsIsHeldToThemAtAnyOffset() {
        Site.visit(
                site("web").withPropertyValues("briskjson.limits.max-number-length=20", "briskjson.limits.max-depth=4"),
                site -> {
                    Type whole = new TypeRef<Seam.Identified<Object>>() {}.type();
                    for (int offset = 0; offset < 45; offset++) {
                        // Brackets, digits and quotes inside a string do not count.
                        String start =
                                "{'@id':1,'other':['" + "|_\\\\[{\\'".repeat(offset / 8) + "7".repeat(offset) + "',";
                        assertThat(site.read(start + "1".repeat(20) + ",[[]]]}", whole))
                                .isInstanceOf(Seam.Identified.class);
                        assertRefused(site.read(start + "1".repeat(21) + "]}", whole), "limits.max-number-length");
                        assertRefused(site.read(start + "[[[]]]]}", whole), "limits.max-depth");
                    }
                });
    }

    private static Object around(int ours, int jacksons) {
        Object value = Seam.Identified.of(Rule.nested(jacksons));
        for (int i = 0; i < ours; i++) {
            value = List.of(value);
        }
        return value;
    }

    private static void assertRefused(Object outcome, String reason) {
        assertThat(outcome)
                .isInstanceOfSatisfying(
                        HttpMessageNotReadableException.class,
                        refusal -> assertThat(refusal).hasMessageContaining(reason));
    }
}
