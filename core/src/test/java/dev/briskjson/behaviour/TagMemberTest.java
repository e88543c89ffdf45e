package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonSubtype;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.Omit;
import java.util.List;
import org.junit.jupiter.api.Test;

class TagMemberTest extends OnEveryEngine {
    @JsonPolymorphic(property = "type", fallback = Other.class)
    @JsonSubtype(type = Charge.class, name = "charge.created", aliases = "charge.updated")
    @JsonSubtype(type = Refund.class, name = "refund", aliases = "reversal")
    @JsonSubtype(type = Fee.class, id = 4)
    @JsonSubtype(type = Other.class, name = "other")
    sealed interface Event {}

    record Charge(int amount, String type) implements Event {}

    enum Kind {
        REFUND,
        REVERSAL,
        THEFT
    }

    static final class Refund implements Event {
        public Kind type;
    }

    record Fee(String type) implements Event {}

    static final class Ping implements Event {
        public String getType() {
            return "Ping";
        }
    }

    record Other(String type) implements Event {}

    @Test
    void itReceivesTheTagAsSentAndIsWrittenOnceAndFirst() {
        assertRoundTrip(strict(), new Charge(1, "charge.updated"), Event.class, "{'type':'charge.updated','amount':1}");
        Charge shouted = web().deserialize(json("{'type':'CHARGE.updated'}"), Charge.class);
        assertThat(shouted.type()).isEqualTo("CHARGE.updated");
        assertThat(web().serialize(shouted)).isEqualTo(json("{'type':'charge.updated','amount':0}"));
        assertThat(web().deserialize(json("{'amount':2,'type':'charge.updated'}"), Event.class))
                .isEqualTo(new Charge(2, "charge.updated"));
        assertRoundTrip(strict(), new Fee("4"), Event.class, "{'type':4}");
    }

    @Test
    void nullIsWrittenAsTheSubtypesName() {
        assertThat(web(options -> options.omit(Omit.NULLS)).serialize(new Charge(1, null)))
                .isEqualTo(json("{'type':'charge.created','amount':1}"));
    }

    @Test
    void itMayBeAnEnumOrOnlyAGetter() {
        Refund refund = (Refund) web().deserialize(json("{'type':'reversal'}"), Event.class);
        assertThat(refund.type).isEqualTo(Kind.REVERSAL);
        assertThat(web().serialize(refund)).isEqualTo(json("{'type':'reversal'}"));
        assertThat(strict().serialize(strict().deserialize(json("{'type':'Ping'}"), Event.class)))
                .isEqualTo(json("{'type':'Ping'}"));
    }

    @Test
    void aValueThatIsNoNameOfTheSubtypeIsRefused() {
        Refund refund = new Refund();
        refund.type = Kind.THEFT;
        for (Event event : List.of(new Charge(1, "refund"), refund, new Other("refund"))) {
            assertThatThrownBy(() -> web().serialize(List.of(event)))
                    .isInstanceOf(JsonWriteException.class)
                    .hasMessageContainingAll("is written as the discriminator", "$[0].type");
        }
        assertReadError(
                web(),
                "{'type':'refund'}",
                Charge.class,
                "expected \"charge.created\" but found another value at $.type (line 1, column 9)");
    }

    @Test
    void theFallbackKeepsAnUnknownTag() {
        assertRoundTrip(web(), new Other("payout"), Event.class, "{'type':'payout'}");
    }

    @Test
    void aConditionThatHoldsItBackLeavesTheSubtypesName() {
        JsonSerializer json = web().toBuilder()
                .contract(Charge.class, charge -> charge.member("type").writeIf(owner -> false))
                .build();
        assertThat(json.serialize(new Charge(1, "charge.updated")))
                .isEqualTo(json("{'type':'charge.created','amount':1}"));
    }
}
