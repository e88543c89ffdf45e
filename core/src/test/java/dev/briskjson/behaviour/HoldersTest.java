package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonValue;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.Omit;
import dev.briskjson.value.Patch;
import dev.briskjson.value.StringOr;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class HoldersTest extends OnEveryEngine {
    record Point(int x) {}

    record Optionals(Optional<Point> point, OptionalInt count, OptionalLong big, OptionalDouble ratio) {}

    record Change(Patch<String> note, Patch<List<Point>> points) {}

    record Charge(StringOr<Point> customer) {}

    @JsonValue
    record Email(String address) {
        Email {
            if (!address.contains("@")) {
                throw new IllegalArgumentException(address);
            }
        }
    }

    @JsonValue
    record Wrapped<T>(T value) {}

    static final class Cents {
        private final long amount;

        private Cents(long amount, boolean unused) {
            this.amount = amount;
        }

        static Cents of(long amount) {
            return new Cents(amount, true);
        }

        @JsonValue
        long amount() {
            return amount;
        }
    }

    @Test
    void optionalsAreTheirValueOrNull() {
        assertRoundTrip(
                web(),
                new Optionals(Optional.of(new Point(1)), OptionalInt.of(2), OptionalLong.of(3), OptionalDouble.of(0.5)),
                "{'point':{'x':1},'count':2,'big':3,'ratio':0.5}");
        Optionals empty =
                new Optionals(Optional.empty(), OptionalInt.empty(), OptionalLong.empty(), OptionalDouble.empty());
        assertRoundTrip(web(), empty, "{'point':null,'count':null,'big':null,'ratio':null}");
        assertThat(web().deserialize("{}", Optionals.class)).isEqualTo(empty);
        assertRoundTrip(
                web(),
                List.of(Optional.empty(), Optional.of(1)),
                new TypeRef<List<Optional<Integer>>>() {}.type(),
                "[null,1]");
    }

    @Test
    void eachStateOfAPatchSurvives() {
        assertRoundTrip(web(), new Change(Patch.absent(), Patch.absent()), "{}");
        assertRoundTrip(
                web(), new Change(Patch.of(null), Patch.of(List.of(new Point(1)))), "{'note':null,'points':[{'x':1}]}");
        assertRoundTrip(
                web(options -> options.omit(Omit.EMPTY)), new Change(Patch.of(null), Patch.absent()), "{'note':null}");
    }

    @Test
    void anAbsentPatchNeverTurnsIntoNull() {
        assertThatThrownBy(() -> web().serialize(Map.of("note", Patch.absent())))
                .isInstanceOf(JsonWriteException.class)
                .hasMessage(
                        "an absent Patch has no JSON form; only a member declared as Patch can be left out at $.note");
    }

    @Test
    void aStringIsAlwaysTheStringSide() {
        assertRoundTrip(web(), new Charge(StringOr.ofString("cus_1")), "{'customer':'cus_1'}");
        assertRoundTrip(web(), new Charge(StringOr.ofValue(new Point(1))), "{'customer':{'x':1}}");
        assertRoundTrip(web(), new Charge(null), "{'customer':null}");
        assertRoundTrip(
                web(),
                List.of(StringOr.ofString("1"), StringOr.ofValue(1), StringOr.ofString("")),
                new TypeRef<List<StringOr<Integer>>>() {}.type(),
                "['1',1,'']");
    }

    @Test
    void aWrapperIsItsValue() {
        assertRoundTrip(web(), new Email("a@b"), "'a@b'");
        assertRoundTrip(
                web(),
                new Wrapped<>(List.of(new Point(1))),
                new TypeRef<Wrapped<List<Point>>>() {}.type(),
                "[{'x':1}]");
        assertThat(web().serialize(web().deserialize("[5,null]", Cents[].class)))
                .isEqualTo("[5,null]");
        assertReadError(web(), "[ 'secret']", Email[].class, "the value is not valid at $[0] (line 1, column 3)");
    }
}
