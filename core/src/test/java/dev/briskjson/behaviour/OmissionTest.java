package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonIgnore.When;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.options.Omit;
import dev.briskjson.value.Patch;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

@SuppressWarnings("ArrayRecordComponent")
class OmissionTest extends OnEveryEngine {
    record Blank(
            String nothing,
            Optional<String> none,
            int zero,
            String text,
            List<String> list,
            Map<String, String> map,
            int[] array) {}

    private static final Blank BLANK = new Blank(null, Optional.empty(), 0, "", List.of(), Map.of(), new int[0]);

    @Test
    void eachLevelLeavesOutMore() {
        assertWritten(
                Omit.NEVER, BLANK, "{'nothing':null,'none':null,'zero':0,'text':'','list':[],'map':{},'array':[]}");
        assertWritten(Omit.NULLS, BLANK, "{'zero':0,'text':'','list':[],'map':{},'array':[]}");
        assertWritten(Omit.DEFAULTS, BLANK, "{'text':'','list':[],'map':{},'array':[]}");
        assertWritten(Omit.EMPTY, BLANK, "{}");
    }

    @Test
    void entriesAndElementsAreNeverLeftOut() {
        assertWritten(Omit.EMPTY, Arrays.asList(null, "", Collections.singletonMap("k", null)), "[null,'',{'k':null}]");
    }

    static class Initial {
        public int size = 10;
        public String name = "n";
        public double scale;
    }

    record Declared(
            @JsonDefault("10") int size, @JsonRequired int id) {}

    static class Trimming {
        private String name;

        public String getName() {
            return name.trim();
        }
    }

    @Test
    void aDefaultIsWhatAbsenceWouldRestore() {
        Initial changed = new Initial();
        assertWritten(Omit.DEFAULTS, changed, "{}");
        changed.size = 0;
        changed.name = null;
        changed.scale = -0.0;
        assertWritten(Omit.DEFAULTS, changed, "{'size':0,'name':null,'scale':-0.0}");
        assertWritten(Omit.DEFAULTS, new Declared(10, 0), "{'id':0}");
        assertWritten(Omit.DEFAULTS, new Declared(0, 0), "{'size':0,'id':0}");
    }

    @Test
    void aGetterThatFailsOnAFreshObjectHasNoDefault() {
        Trimming value = new Trimming();
        value.name = " n ";
        assertWritten(Omit.DEFAULTS, value, "{'name':'n'}");
    }

    record Each(
            @JsonIgnore String always,
            @JsonIgnore(when = When.NULL) String ifNull,
            @JsonIgnore(when = When.DEFAULT) int ifDefault,
            @JsonIgnore(when = When.EMPTY) String ifEmpty,
            @JsonIgnore(when = When.READING) String out,
            @JsonIgnore(when = When.WRITING) String in,
            @JsonIgnore(when = When.NEVER) String kept) {}

    @Test
    void eachWhenNarrowsTheIgnoring() {
        assertWritten(Omit.NEVER, new Each("a", null, 0, "", "o", "i", null), "{'out':'o','kept':null}");
        assertWritten(
                Omit.EMPTY,
                new Each("a", "", 1, "e", "o", "i", null),
                "{'ifNull':'','ifDefault':1,'ifEmpty':'e','out':'o','kept':null}");
        assertThat(strict().deserialize(
                                json(
                                        "{'always':'a','ifNull':'n','ifDefault':1,'ifEmpty':'e','out':'o','in':'i','kept':'k'}"),
                                Each.class))
                .isEqualTo(new Each(null, "n", 1, "e", null, "i", "k"));
    }

    @JsonIgnore(when = When.NULL)
    record NoNulls(
            String a,
            @JsonIgnore(when = When.NEVER) String b,
            @JsonIgnore(when = When.READING) String c) {}

    @JsonIgnore(when = When.DEFAULT)
    record NoDefaults(int a, String b) {}

    @JsonIgnore(when = When.EMPTY)
    record NoEmpties(int a, String b) {}

    @JsonIgnore(when = When.NEVER)
    record Everything(String a) {}

    @JsonIgnore(when = When.READING)
    record Outgoing(int a) {}

    @JsonIgnore(when = When.WRITING)
    record Incoming(int a) {}

    @JsonIgnore
    record Hidden(int a, @JsonIgnore(when = When.NEVER) int b) {}

    @Test
    void onATypeItIsTheRuleForAllMembers() {
        assertWritten(Omit.NEVER, new NoNulls(null, null, null), "{'b':null}");
        assertWritten(Omit.NEVER, new NoDefaults(0, ""), "{'b':''}");
        assertWritten(Omit.NEVER, new NoEmpties(0, ""), "{}");
        assertWritten(Omit.EMPTY, new Everything(null), "{'a':null}");
        assertWritten(Omit.NEVER, List.of(new Outgoing(1), new Incoming(1), new Hidden(1, 2)), "[{'a':1},{},{'b':2}]");
        assertThat(web().deserialize(json("{'a':1}"), Outgoing.class).a()).isZero();
        assertThat(web().deserialize(json("{'a':1}"), Incoming.class).a()).isOne();
    }

    record Conditional(@JsonName("cost") int price, int stock) {
        boolean shouldSerializePrice() {
            return stock > 0;
        }
    }

    @Test
    void aShouldSerializeMethodDecidesForEachObject() {
        assertWritten(
                Omit.NEVER,
                List.of(new Conditional(5, 0), new Conditional(5, 1)),
                "[{'stock':0},{'cost':5,'stock':1}]");
    }

    record Change(Patch<String> name, Patch<Integer> age, Patch<List<String>> tags) {}

    static class ChangeBean {
        public Patch<String> name;
    }

    @Test
    void allThreeStatesOfAPatchSurviveAtEveryLevel() {
        for (Omit omit : Omit.values()) {
            assertRoundTrip(
                    web(o -> o.omit(omit)),
                    new Change(Patch.absent(), Patch.of(null), Patch.of(List.of())),
                    "{'age':null,'tags':[]}");
        }
        assertThat(web().deserialize("{}", ChangeBean.class).name).isEqualTo(Patch.absent());
        assertWritten(Omit.NEVER, new ChangeBean(), "{}");
    }

    private void assertWritten(Omit omit, Object value, String expected) {
        assertThat(web(o -> o.omit(omit)).serialize(value)).isEqualTo(json(expected));
    }
}
