package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.NamingPolicy;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ObjectsTest extends OnEveryEngine {
    enum State {
        NEW,
        IN_TRANSIT
    }

    record Parcel(int itemCount, State state) {}

    private record Line(String sku, int quantity, BigDecimal price) {}

    record Order(UUID id, Instant placed, List<Line> lines, Map<String, Double> weights, Optional<String> note) {}

    static class Account {
        private long id;
        private String name = "anonymous";
        private boolean isOpen;
        public short[] codes;

        public long getId() {
            return id;
        }

        public String getName() {
            return name;
        }

        public void setName(String name) {
            if (name.isBlank()) {
                throw new IllegalArgumentException("blank");
            }
            this.name = name;
        }

        public boolean isOpen() {
            return isOpen;
        }

        public int getNameLength() {
            return name.length();
        }
    }

    record Tree<T>(T value, List<Tree<T>> children) {}

    @Test
    void readsLooselyAndWritesExactly() {
        JsonSerializer json = web(options -> options.enumNaming(NamingPolicy.KEBAB_CASE));

        Parcel parcel = json.deserialize(json("{'ItemCount':'2','state':'in-transit'}"), Parcel.class);

        assertThat(parcel).isEqualTo(new Parcel(2, State.IN_TRANSIT));
        assertThat(json.serialize(parcel)).isEqualTo(json("{'itemCount':2,'state':'in-transit'}"));
    }

    @Test
    void roundTripsNestedRecords() {
        Order order = new Order(
                UUID.fromString("123e4567-e89b-12d3-a456-426614174000"),
                Instant.parse("2024-03-05T10:15:30.120Z"),
                List.of(new Line("é€\"", 2, new BigDecimal("1.10"))),
                Map.of("box", 0.25),
                Optional.empty());

        assertRoundTrip(
                web(),
                order,
                "{'id':'123e4567-e89b-12d3-a456-426614174000','placed':'2024-03-05T10:15:30.120Z',"
                        + "'lines':[{'sku':'é€\\'','quantity':2,'price':1.10}],'weights':{'box':0.25},'note':null}");
    }

    @Test
    void readsMembersInAnyOrderAndLayout() {
        assertThat(web().deserialize(json("{ 'x' : [1, {}],\n 'price' : 3 , 'sku':'a','quantity':1 }"), Line.class))
                .isEqualTo(new Line("a", 1, new BigDecimal("3")));
    }

    @Test
    void theExactlySpeltNameWinsInEitherOrder() {
        Parcel expected = new Parcel(1, null);

        assertThat(web().deserialize(json("{'itemCount':1,'ITEMCOUNT':2}"), Parcel.class))
                .isEqualTo(expected);
        assertThat(web().deserialize(json("{'ITEMCOUNT':2,'itemCount':1}"), Parcel.class))
                .isEqualTo(expected);
    }

    @Test
    void bindsBeansThroughAccessorsAndFields() {
        Account account = web().deserialize(json("{'id':7,'isOpen':true,'codes':[1,2],'nameLength':0}"), Account.class);

        assertThat(web().serialize(account))
                .isEqualTo(json("{'id':7,'name':'anonymous','open':true,'codes':[1,2],'nameLength':9}"));
    }

    @Test
    void resolvesRecursiveGenerics() {
        assertRoundTrip(
                web(),
                new Tree<>(1L, List.of(new Tree<>(2L, List.of()))),
                new TypeRef<Tree<Long>>() {}.type(),
                "{'value':1,'children':[{'value':2,'children':[]}]}");
    }

    @Test
    void saysWhereAndWhyInputIsWrong() {
        assertReadError(
                web(),
                "{'lines':[{},\n  {'quantity':'many'}]}",
                Order.class,
                "expected an integer but found a string at $.lines[1].quantity (line 2, column 15)");
        assertReadError(web(), "{'name': ' '}", Account.class, "the value is not valid at $.name (line 1, column 10)");
    }

    @Test
    void saysWhereAValueLoops() {
        List<Tree<String>> children = new ArrayList<>();
        children.add(new Tree<>("child", children));

        assertThatThrownBy(() -> web().serialize(new Tree<>("root", children)))
                .isInstanceOf(JsonWriteException.class)
                .hasMessage(
                        "found a cycle (write.cycles): the value of $.children appears again at $.children[0].children");
    }
}
