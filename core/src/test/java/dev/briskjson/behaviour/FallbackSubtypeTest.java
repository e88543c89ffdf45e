package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonSubtype;
import dev.briskjson.error.JsonDefinitionException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FallbackSubtypeTest extends OnEveryEngine {
    @JsonPolymorphic(property = "type", fallback = Unknown.class)
    sealed interface Event {}

    record Paid(int amount) implements Event {}

    record Unknown(String type, @JsonExtensionData Map<String, Object> rest) implements Event {}

    @JsonPolymorphic(fallback = Other.class)
    @JsonSubtype(type = Dog.class, name = "dog")
    @JsonSubtype(type = Fish.class, name = "fish")
    interface Pet {}

    interface Furry extends Pet {}

    record Dog() implements Furry {}

    record Fish() implements Pet {}

    record Other(int age) implements Furry {}

    @JsonPolymorphic(fallback = Misc.class)
    @JsonSubtype(type = Misc.class, name = "misc")
    interface Kind {}

    record Misc() implements Kind {}

    @JsonPolymorphic(fallback = String.class)
    interface Wrong {}

    @JsonPolymorphic(property = "ok")
    @JsonSubtype(type = Good.class, name = "true")
    @JsonSubtype(type = Bad.class, name = "false")
    interface Answer {}

    record Good() implements Answer {}

    record Bad() implements Answer {}

    @Test
    void anUnknownEventKeepsAllThatCame() {
        assertRoundTrip(
                web(), new Unknown("refunded", Map.of("amount", 5)), Event.class, "{'type':'refunded','amount':5}");
        assertRoundTrip(web(), new Paid(5), Event.class, "{'type':'Paid','amount':5}");
    }

    @Test
    void itNeedsNoNameAndReadsItsOwnOutput() {
        assertRoundTrip(strict(), new Other(3), Pet.class, "{'age':3}");
        for (String id : List.of("'fox'", "7", "null")) {
            assertThat(strict().deserialize(json("{'age':3,'$type':" + id + "}"), Pet.class))
                    .isEqualTo(new Other(3));
        }
        assertReadError(
                web(),
                "{'$type':[]}",
                Pet.class,
                "expected one of \"dog\", \"fish\" but found an array at $.$type (line 1, column 10)");
    }

    @Test
    void aKnownSubtypeThatCannotStandThereIsNotUnknown() {
        assertThat(web().deserialize(json("{'$type':'fox'}"), Furry.class)).isEqualTo(new Other(0));
        assertReadError(
                web(),
                "{'$type':'fish'}",
                Furry.class,
                "expected \"dog\" but found another value at $.$type (line 1, column 10)");
    }

    @Test
    void itMayHaveAName() {
        assertRoundTrip(web(), new Misc(), Kind.class, "{'$type':'misc'}");
        assertThat(strict().deserialize(json("{'$type':'new'}"), Kind.class)).isEqualTo(new Misc());
    }

    @Test
    void itMustBeASubtype() {
        assertThatThrownBy(() -> web().deserialize("{}", Wrong.class))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageContaining("its fallback java.lang.String is not a concrete subtype");
    }

    @Test
    void aDiscriminatorMayBeABoolean() {
        assertThat(web().deserialize(json("[{'ok':true},{'ok':false},{'ok':'true'}]"), Answer[].class))
                .containsExactly(new Good(), new Bad(), new Good());
    }
}
