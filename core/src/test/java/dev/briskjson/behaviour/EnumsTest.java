package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonEnumFallback;
import dev.briskjson.annotation.JsonEnumFormat;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonNumberHandling;
import dev.briskjson.annotation.JsonValue;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.NumberHandling;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EnumsTest extends OnEveryEngine {
    private static final String AT_ROOT = " at $ (line 1, column 1)";

    enum State {
        NEW,
        IN_PROGRESS {
            @Override
            public String toString() {
                return "busy";
            }
        },
        @JsonName(value = "finished", aliases = "closed")
        DONE {}
    }

    enum Kind {
        A,
        @JsonEnumFallback
        OTHER
    }

    enum Unit {
        mb,
        MB
    }

    @JsonEnumFormat(EnumFormat.NUMBER)
    enum Level {
        LOW,
        HIGH
    }

    enum Status {
        OK(200),
        GONE(410);

        @JsonValue
        final int code;

        Status(int code) {
            this.code = code;
        }
    }

    enum Grade {
        @JsonName("1")
        FIRST,
        @JsonName("2")
        SECOND
    }

    enum Answer {
        YES,
        NO;

        @JsonValue
        boolean truth() {
            return this == YES;
        }
    }

    record Formats(
            @JsonEnumFormat(EnumFormat.NUMBER) Map<State, List<State>> states,
            @JsonEnumFormat(EnumFormat.NAME) Level level) {}

    @Test
    void namingReachesBodiesAndKeys() {
        JsonSerializer json = web(options -> options.enumNaming(NamingPolicy.KEBAB_CASE));
        assertRoundTrip(json, State.values(), "['new','in-progress','finished']");
        assertRoundTrip(
                json,
                Map.of(State.IN_PROGRESS, State.DONE),
                new TypeRef<Map<State, State>>() {}.type(),
                "{'in-progress':'finished'}");
        assertThat(json.serialize(Map.of(State.IN_PROGRESS, State.DONE))).isEqualTo(json("{'in-progress':'finished'}"));
        assertRoundTrip(
                web(options -> options.enumNaming(NamingPolicy.CAMEL_CASE)),
                State.values(),
                "['new','inProgress','finished']");
    }

    @Test
    @SuppressWarnings("GetClassOnEnum")
    void aConstantWithABodyCanBeItsOwnDeclaredType() {
        assertThat(web().serialize(State.IN_PROGRESS, State.IN_PROGRESS.getClass()))
                .isEqualTo(json("'IN_PROGRESS'"));
    }

    @Test
    void toStringServesOnRequest() {
        assertRoundTrip(web(options -> options.enumsUseToString(true)), State.values(), "['NEW','busy','finished']");
    }

    @Test
    void otherSpellingsAreRead() {
        assertThat(web().deserialize(json("['closed','new',' NEW ','\\u004eEW','',1,'1']"), State[].class))
                .containsExactly(
                        State.DONE, State.NEW, State.NEW, State.NEW, null, State.IN_PROGRESS, State.IN_PROGRESS);
        assertRoundTrip(web(), Unit.values(), "['mb','MB']");
    }

    @Test
    void anUnknownValueListsTheAllowedOnes() {
        String allowed = "expected one of \"NEW\", \"IN_PROGRESS\", \"finished\" but found ";
        for (String text : List.of("'secret'", "'DONE'", "3", "-1", "1.0")) {
            assertReadError(web(), text, State.class, allowed + "another value" + AT_ROOT);
        }
        assertReadError(general(), "'new'", State.class, allowed + "another value" + AT_ROOT);
        assertReadError(general(), "1", State.class, allowed + "a number" + AT_ROOT);
        assertReadError(web(), "1", Status.class, "expected one of 200, 410 but found another value" + AT_ROOT);
    }

    @Test
    void numbersComeFromTheOptionTheEnumOrTheMember() {
        assertRoundTrip(web(options -> options.enumFormat(EnumFormat.NUMBER)), State.values(), "[0,1,2]");
        assertRoundTrip(strict(), Level.values(), "[0,1]");
        assertRoundTrip(
                strict(),
                new Formats(Map.of(State.DONE, List.of(State.NEW)), Level.HIGH),
                "{'states':{'2':[0]},'level':'HIGH'}");
    }

    @Test
    void aValueTakesThePlaceOfTheName() {
        assertRoundTrip(
                strict(), Map.of(Status.OK, Status.GONE), new TypeRef<Map<Status, Status>>() {}.type(), "{'200':410}");
        assertRoundTrip(strict(), Answer.values(), "[true,false]");
    }

    @Test
    void aNumberIsNoOrdinalWhereNamesAreNumbers() {
        assertThat(web().deserialize(json("[1,'1',2]"), Grade[].class))
                .containsExactly(Grade.FIRST, Grade.FIRST, Grade.SECOND);
        assertReadError(web(), "'0'", Grade.class, "expected one of \"1\", \"2\" but found another value" + AT_ROOT);
    }

    @Test
    void theFallBackTakesUnknownValuesAndSkipsUnknownKeys() {
        assertThat(web().deserialize(json("['A','B',7,null]"), Kind[].class))
                .containsExactly(Kind.A, Kind.OTHER, Kind.OTHER, null);
        assertThat(web().deserialize(json("{'B':{'x':1},'OTHER':2,'C':3}"), new TypeRef<Map<Kind, Integer>>() {}))
                .isEqualTo(Map.of(Kind.OTHER, 2));
        assertReadError(web(), "{}", Kind.class, "expected one of \"A\", \"OTHER\" but found an object" + AT_ROOT);
    }

    enum QuotedCode {
        SEVEN;

        @JsonValue
        @JsonNumberHandling(NumberHandling.WRITE_AS_STRING)
        int code() {
            return 7;
        }
    }

    @JsonNumberHandling(NumberHandling.WRITE_AS_STRING)
    enum QuotedByType {
        SEVEN;

        @JsonValue
        int code() {
            return 7;
        }
    }

    @Test
    void theValueOfAnEnumFollowsItsAnnotations() {
        assertRoundTrip(web(), QuotedCode.SEVEN, "'7'");
        assertRoundTrip(web(), QuotedByType.SEVEN, "'7'");
    }

    enum Unlabelled {
        NONE;

        @Override
        @SuppressWarnings("ToStringReturnsNull")
        public String toString() {
            return null;
        }
    }

    @Test
    void aConstantWithoutTextKeepsItsName() {
        assertRoundTrip(web(options -> options.enumsUseToString(true)), Unlabelled.NONE, "'NONE'");
    }
}
