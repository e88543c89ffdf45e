package dev.briskjson.seams;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonValue;
import dev.briskjson.value.Raw;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.openapitools.jackson.nullable.JsonNullable;
import org.springframework.context.ApplicationContext;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.projection.SpelAwareProxyProjectionFactory;
import org.springframework.http.ProblemDetail;

/**
 * A column of the table: one way in which a card passes through other code.
 *
 * @param wrap makes a value with a card in it, and has that card changed first
 * @param unwrap null if the value can only be written
 */
record Seam(
        String name,
        Type type,
        BiFunction<ApplicationContext, Consumer<Card>, Object> wrap,
        Function<Object, Card> unwrap) {
    record Box<T>(T content) {}

    record Open(Object anything) {}

    @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
    static final class Identified<T> {
        public T heldValue;

        static <T> Identified<T> of(T value) {
            Identified<T> holder = new Identified<>();
            holder.heldValue = value;
            return holder;
        }
    }

    @JsonFilter("all")
    record Filtered(Card heldCard) {}

    @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
    static final class IdentifiedCard extends Card {}

    @JsonFilter("all")
    static final class FilteredCard extends Card {}

    record ByClassName(
            @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) Card card) {}

    record InWrapper(
            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
            Card card) {}

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record AsArray(Card card) {}

    @JsonFilter("all")
    static final class Unwrapping {
        @JsonUnwrapped
        public Box<Card> box;
    }

    @JsonFilter("all")
    record Entries(@JsonAnyGetter Map<String, Object> all) {}

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.AROUND)
    sealed interface Around {}

    @JsonValue
    record Alone(Card card) implements Around {}

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.BESIDE)
    sealed interface Beside {}

    @JsonFilter("all")
    record FilteredBeside(Card card) implements Beside {}

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.NONE)
    sealed interface Untagged {}

    record Charged(Card chargedCard) implements Untagged {}

    record Refunded(Card refundedCard) implements Untagged {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
    @JsonSubTypes({@JsonSubTypes.Type(Issued.class), @JsonSubTypes.Type(Lost.class)})
    interface Deduced {}

    record Issued(Card issuedCard) implements Deduced {}

    record Lost(Card lostCard) implements Deduced {}

    interface Projection {
        Card getCard();
    }

    static final Seam PLAIN = of("a plain class", new TypeRef<Card>() {}, card -> card, card -> card);
    static final Seam OBJECT_IDS =
            of("a class with object ids", new TypeRef<Identified<Card>>() {}, Identified::of, held -> held.heldValue);
    static final Seam CUSTOM = of(
            "a custom serializer, in a member",
            new TypeRef<Box<Line.ByHand>>() {},
            card -> new Box<>(new Line.ByHand(card)),
            held -> held.content().card());

    static final List<Seam> ALL = List.of(
            PLAIN,
            OBJECT_IDS,
            CUSTOM,
            of(
                    "a class with object ids, in a member",
                    new TypeRef<Box<Identified<Card>>>() {},
                    card -> new Box<>(Identified.of(card)),
                    held -> held.content().heldValue),
            of(
                    "ours and Jackson's in turns",
                    new TypeRef<Box<Identified<Box<Identified<List<Card>>>>>>() {},
                    card -> new Box<>(Identified.of(new Box<>(Identified.of(List.of(card))))),
                    held -> held.content().heldValue.content().heldValue.get(0)),
            of("a class with a filter", new TypeRef<Filtered>() {}, Filtered::new, Filtered::heldCard),
            of(
                    "a list of classes with a filter",
                    new TypeRef<List<Filtered>>() {},
                    card -> List.of(new Filtered(card)),
                    held -> held.get(0).heldCard()),
            own(
                    "the members of a class with object ids",
                    new TypeRef<IdentifiedCard>() {},
                    IdentifiedCard::new,
                    card -> card,
                    card -> card),
            own(
                    "the members of a class with a filter, in a member",
                    new TypeRef<Box<FilteredCard>>() {},
                    FilteredCard::new,
                    Box::new,
                    Box::content),
            of("a custom serializer", new TypeRef<Line.ByHand>() {}, Line.ByHand::new, Line.ByHand::card),
            of(
                    "a custom serializer that goes through a tree",
                    new TypeRef<Box<Line.ByTree>>() {},
                    card -> new Box<>(new Line.ByTree(card)),
                    held -> held.content().card()),
            of(
                    "a member with a serializer",
                    new TypeRef<Line.MemberByHand>() {},
                    Line.MemberByHand::new,
                    Line.MemberByHand::card),
            of(
                    "a list whose elements have a serializer",
                    new TypeRef<Line.ElementsByHand>() {},
                    card -> new Line.ElementsByHand(List.of(card)),
                    held -> held.cards().get(0)),
            of(
                    "a member with Jackson's converter",
                    new TypeRef<Line.Converted>() {},
                    card -> new Line.Converted(new Line.ByHand(card)),
                    null),
            own(
                    "a member that is written as a superclass",
                    new TypeRef<Line.AsSuperclass>() {},
                    FilteredCard::new,
                    Line.AsSuperclass::new,
                    null),
            of("a type id that names a class", new TypeRef<ByClassName>() {}, ByClassName::new, ByClassName::card),
            of("a tag around its value", new TypeRef<Around>() {}, Alone::new, held -> ((Alone) held).card()),
            of(
                    "a tag beside a class with a filter",
                    new TypeRef<Beside>() {},
                    FilteredBeside::new,
                    held -> ((FilteredBeside) held).card()),
            of(
                    "a union without a tag, in a class with object ids",
                    new TypeRef<Identified<Untagged>>() {},
                    card -> Identified.of(new Charged(card)),
                    held -> ((Charged) held.heldValue).chargedCard()),
            of(
                    "a tag around its value, in a class with object ids",
                    new TypeRef<Identified<Around>>() {},
                    card -> Identified.of(new Alone(card)),
                    held -> ((Alone) held.heldValue).card()),
            of("Jackson's deduction", new TypeRef<Deduced>() {}, Issued::new, held -> ((Issued) held).issuedCard()),
            of("a type id in a wrapper", new TypeRef<InWrapper>() {}, InWrapper::new, InWrapper::card),
            of(
                    "a class that is an array",
                    new TypeRef<Box<AsArray>>() {},
                    card -> new Box<>(new AsArray(card)),
                    held -> held.content().card()),
            of(
                    "an unwrapped member of a class with a filter",
                    new TypeRef<Unwrapping>() {},
                    card -> {
                        Unwrapping outer = new Unwrapping();
                        outer.box = new Box<>(card);
                        return outer;
                    },
                    held -> held.box.content()),
            of(
                    "an any-getter of a class with a filter",
                    new TypeRef<Entries>() {},
                    card -> new Entries(Map.of("card", card)),
                    null),
            of(
                    "Guava's list",
                    new TypeRef<Box<ImmutableList<Card>>>() {},
                    card -> new Box<>(ImmutableList.of(card)),
                    held -> held.content().get(0)),
            of(
                    "Guava's map",
                    new TypeRef<Box<ImmutableMap<String, Card>>>() {},
                    card -> new Box<>(ImmutableMap.of("k", card)),
                    held -> held.content().get("k")),
            of(
                    "JsonNullable",
                    new TypeRef<Box<JsonNullable<Card>>>() {},
                    card -> new Box<>(JsonNullable.of(card)),
                    held -> held.content().get()),
            of(
                    "a ProblemDetail",
                    new TypeRef<Box<ProblemDetail>>() {},
                    card -> {
                        ProblemDetail problem = ProblemDetail.forStatus(400);
                        problem.setProperty("card", card);
                        return new Box<>(problem);
                    },
                    null),
            of("Object", new TypeRef<Open>() {}, card -> new Open(List.of(card)), null),
            of(
                    "Object, in a class with object ids",
                    new TypeRef<Identified<Object>>() {},
                    card -> Identified.of(Map.of("k", card)),
                    null),
            of(
                    "generics",
                    new TypeRef<Box<List<Box<Card>[]>>>() {},
                    card -> new Box<>(List.<Box<Card>[]>of(arrayOf(new Box<>(card)))),
                    held -> held.content().get(0)[0].content()),
            of(
                    "Optional",
                    new TypeRef<Box<Optional<Card>>>() {},
                    card -> new Box<>(Optional.of(card)),
                    held -> held.content().orElseThrow()),
            of(
                    "AtomicReference",
                    new TypeRef<Box<AtomicReference<Card>>>() {},
                    card -> new Box<>(new AtomicReference<>(card)),
                    held -> held.content().get()),
            of(
                    "Map.Entry",
                    new TypeRef<Box<Map.Entry<String, Card>>>() {},
                    card -> new Box<>(Map.entry("k", card)),
                    held -> held.content().getValue()),
            of(
                    "a map whose keys are Jackson's",
                    new TypeRef<Box<Map<Line.Key, Card>>>() {},
                    card -> new Box<>(Map.of(new Line.Key("k"), card)),
                    null),
            of(
                    "JDK wrappers, in a class with object ids",
                    new TypeRef<Identified<Optional<Map<String, Card[]>>>>() {},
                    card -> Identified.of(Optional.of(Map.of("k", new Card[] {card}))),
                    held -> held.heldValue.orElseThrow().get("k")[0]),
            of(
                    "Raw",
                    new TypeRef<Box<Raw<Card>>>() {},
                    card -> new Box<>(Raw.of(new byte[0], card)),
                    held -> held.content().value()),
            of(
                    "Raw, in a class with object ids",
                    new TypeRef<Identified<Raw<Card>>>() {},
                    card -> Identified.of(Raw.of(new byte[0], card)),
                    held -> held.heldValue.value()),
            of("a page", new TypeRef<Page<Card>>() {}, card -> new PageImpl<>(List.of(card)), null),
            of(
                    "a page, in a class with object ids",
                    new TypeRef<Identified<Page<Card>>>() {},
                    card -> Identified.of(new PageImpl<>(List.of(card))),
                    null),
            of(
                    "a projection",
                    new TypeRef<Box<Projection>>() {},
                    card -> new Box<>(new SpelAwareProxyProjectionFactory()
                            .createProjection(Projection.class, Map.of("card", card))),
                    null),
            lazy("a Hibernate proxy", new TypeRef<Box<Card>>() {}, Box::new),
            lazy("a Hibernate proxy, in a class with object ids", new TypeRef<Identified<Card>>() {}, Identified::of));

    private static <T> Seam of(String name, TypeRef<T> type, Function<Card, T> wrap, Function<T, Card> unwrap) {
        return own(name, type, Card::new, wrap, unwrap);
    }

    @SuppressWarnings("unchecked")
    private static <T, C extends Card> Seam own(
            String name, TypeRef<T> type, Supplier<C> cards, Function<C, T> wrap, Function<T, Card> unwrap) {
        return new Seam(
                name,
                type.type(),
                (application, change) -> {
                    C card = cards.get();
                    change.accept(card);
                    return wrap.apply(card);
                },
                unwrap == null ? null : value -> unwrap.apply((T) value));
    }

    private static <T> Seam lazy(String name, TypeRef<T> type, Function<Card, T> wrap) {
        return new Seam(
                name,
                type.type(),
                (application, change) -> {
                    Card proxy = Application.proxy(application, Card.class, new Card(), 1L);
                    change.accept(proxy);
                    return wrap.apply(proxy);
                },
                null);
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    private static <T> T[] arrayOf(T... elements) {
        return elements;
    }
}
