package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.options.UntypedDecimals;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GenericsTest extends OnEveryEngine {
    record Point(int x) {}

    record Box<T>(T value) {}

    @SuppressWarnings("ArrayRecordComponent")
    record Pair<A, B>(A first, B[] second) {}

    static class Base<I, V> {
        public I id;
        public List<V> values;
    }

    static class Middle<V> extends Base<Long, Box<V>> {}

    static class Leaf extends Middle<Point> {}

    static class Node<N extends Node<N>> {
        public N next;
    }

    static class Step extends Node<Step> {
        public int number;
    }

    record Bounded<T extends Point>(T value) {}

    record Wild(List<? extends Point> upper, List<? super Integer> lower, Bounded<?> bounded) {}

    record Growing<T>(T value, Growing<List<T>> deeper) {}

    interface View {
        String getName();

        int getAge();

        default String getGreeting() {
            return "hi " + getName();
        }
    }

    static class Animal {
        public String name = "rex";
    }

    static class Dog extends Animal {
        public int tricks = 2;
    }

    record Response<T>(int code, T data) {}

    record Job(Runnable task) {}

    @Test
    void argumentsNest() {
        assertRoundTrip(
                web(),
                new Box<>(Map.of(1L, List.of(new Box<>(new Point(2))))),
                new TypeRef<Box<Map<Long, List<Box<Point>>>>>() {}.type(),
                "{'value':{'1':[{'value':{'x':2}}]}}");
        Pair<Long, Point> pair =
                web().deserialize(json("{'first':1,'second':[{'x':2}]}"), new TypeRef<Pair<Long, Point>>() {});
        assertThat(pair.first()).isEqualTo(1L);
        assertThat(pair.second()).isInstanceOf(Point[].class).containsExactly(new Point(2));
    }

    @Test
    void argumentsAreInherited() {
        String text = json("{'id':1,'values':[{'value':{'x':2}}]}");
        Leaf leaf = web().deserialize(text, Leaf.class);
        assertThat(leaf.id).isEqualTo(1L);
        assertThat(leaf.values).containsExactly(new Box<>(new Point(2)));
        assertThat(web().serialize(leaf)).isEqualTo(text);
    }

    @Test
    void typesMayReferToThemselves() {
        assertThat(web().deserialize(json("{'next':{'number':2}}"), Step.class).next.number)
                .isEqualTo(2);
        assertThat(web().serialize(web().deserialize(json("{'next':{}}"), Node.class)))
                .isEqualTo(json("{'next':{'next':null}}"));
        String deep = "{'value':null,'deeper':".repeat(12) + "null" + "}".repeat(12);
        JsonSerializer json = web();
        TypeRef<Growing<Point>> type = new TypeRef<>() {};
        assertThat(json.serialize(json.deserialize(json(deep), type), type)).isEqualTo(json(deep));
    }

    @Test
    void wildcardsAndRawTypesTakeTheirBounds() {
        assertRoundTrip(
                web(),
                new Wild(List.of(new Point(1)), List.of(2), new Bounded<>(new Point(3))),
                "{'upper':[{'x':1}],'lower':[2],'bounded':{'value':{'x':3}}}");
        assertRoundTrip(web(), new Bounded<>(new Point(3)), "{'value':{'x':3}}");
        assertRoundTrip(web(), new Box<>(Map.of("x", 3)), "{'value':{'x':3}}");
    }

    @Test
    @SuppressWarnings({"unused", "EffectivelyPrivate"})
    void valuesAreWrittenByTheirClass() {
        assertThat(web().serialize(List.of(new Dog()), new TypeRef<List<Animal>>() {}))
                .isEqualTo(json("[{'name':'rex','tricks':2}]"));
        assertThat(web().serialize("a", Comparable.class)).isEqualTo(json("'a'"));
        assertThat(web().serialize(new Object())).isEqualTo("{}");
        String captured = "c".repeat(2);
        assertThat(web().serialize(new Object() {
                    public final int count = 1;

                    public String getText() {
                        return captured;
                    }
                }))
                .isEqualTo(json("{'count':1,'text':'cc'}"));
    }

    @Test
    void anInterfaceOfGettersIsReadIntoAProxy() {
        View view = web().deserialize(json("{'name':'ann'}"), View.class);
        assertThat(view.getGreeting()).isEqualTo("hi ann");
        assertThat(web().serialize(view)).isEqualTo(json("{'name':'ann','age':0,'greeting':'hi ann'}"));
    }

    @Test
    void objectTakesWhatTheJsonHolds() {
        Map<String, Object> map = web().deserialize(
                        json("{'z':[1,2147483648,9223372036854775808,1.0,-0],'a':'2026-03-04','m':null,'t':true}"),
                        new TypeRef<Map<String, Object>>() {});
        assertThat(map.keySet()).containsExactly("z", "a", "m", "t");
        assertThat(map.values())
                .containsExactly(List.of(1, 2147483648L, BigInteger.TWO.pow(63), 1.0, 0), "2026-03-04", null, true);
        assertThat(web(options -> options.untypedDecimals(UntypedDecimals.BIG_DECIMAL))
                        .deserialize("[1.50,2]", Object.class))
                .isEqualTo(List.of(new BigDecimal("1.50"), 2));
    }

    @Test
    void voidWantsNothingOfItsValue() {
        assertThat(web().deserialize(json("{'data':{'a':[]},'code':1}"), new TypeRef<Response<Void>>() {}))
                .isEqualTo(new Response<Void>(1, null));
    }

    @Test
    void aThrowableIsItsMessageAndType() {
        assertThat(web().serialize(List.of(new IllegalStateException("no", new Error()), new IOException())))
                .isEqualTo(json(
                        "[{'message':'no','type':'IllegalStateException'},{'message':null,'type':'IOException'}]"));
        assertThatThrownBy(() -> web().deserialize("{}", Exception.class))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessage("java.lang.Exception cannot be read: declare a record with its message and type instead");
    }

    @Test
    void whatIsNotDataIsRefusedWithTheRemedy() {
        String remedy = "; register a converter for it, or hide the member with @JsonIgnore";
        for (Object machinery : List.of(
                String.class,
                Thread.currentThread(),
                getClass().getClassLoader(),
                InputStream.nullInputStream(),
                new StringWriter())) {
            assertThatThrownBy(() -> web().serialize(machinery))
                    .isInstanceOf(JsonDefinitionException.class)
                    .hasMessage(machinery.getClass().getName() + ": it is not data" + remedy);
        }
        Runnable lambda = () -> {};
        assertThatThrownBy(() -> web().serialize(lambda)).hasMessageEndingWith("a lambda is not data" + remedy);
        assertThatThrownBy(() -> web().serialize(new File("a")))
                .hasMessage("java.io.File: it has no built-in converter" + remedy);
        assertThatThrownBy(() -> web().serialize(new Job(null)))
                .hasMessage("java.lang.Runnable: it has no built-in converter" + remedy + "\n\treached through "
                        + Job.class.getName() + ".task");
    }
}
