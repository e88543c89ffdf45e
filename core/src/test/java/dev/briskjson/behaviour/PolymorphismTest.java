package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonSubtype;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PolymorphismTest extends OnEveryEngine {
    @JsonPolymorphic
    sealed interface Shape {}

    record Circle(int radius) implements Shape {}

    sealed interface Angular extends Shape {}

    record Square(int side) implements Angular {}

    record Group(Shape inner) implements Shape {}

    record Wrapper<T>(T value) {}

    @Test
    void theDiscriminatorIsWrittenFirstWhereverTheValueStands() {
        String circle = "{'$type':'Circle','radius':1}";
        assertRoundTrip(web(), new Circle(1), Shape.class, circle);
        assertRoundTrip(strict(), new Circle(1), circle);
        assertRoundTrip(web(), new Square(2), Angular.class, "{'$type':'Square','side':2}");
        assertThat(web().serialize(List.of(new Circle(1), new Wrapper<>(new Circle(1)), Map.of("k", new Circle(1)))))
                .isEqualTo(json("[" + circle + ",{'value':" + circle + "},{'k':" + circle + "}]"));
    }

    @Test
    void itIsReadFromAnyPosition() {
        assertThat(strict().deserialize(json("{'inner':{'side':2 , '$type' : 'Square'},'$type':'Group'}"), Shape.class))
                .isEqualTo(new Group(new Square(2)));
    }

    @Test
    void deepNestingWithEveryDiscriminatorLastIsRead() {
        int depth = 400;
        Shape shape = web().deserialize(
                        json("{'inner':".repeat(depth) + "null" + ",'$type':'Group'}".repeat(depth)), Shape.class);
        assertThat(web().serialize(shape))
                .isEqualTo(json("{'$type':'Group','inner':".repeat(depth) + "null" + "}".repeat(depth)));
    }

    @Test
    void caseFollowsTheOptionsAndTheExactNameWins() {
        assertThat(web().deserialize(json("{'$TYPE':'circle'}"), Shape.class)).isEqualTo(new Circle(0));
        assertThat(web().deserialize(json("{'$TYPE':'Circle','$type':'Square'}"), Shape.class))
                .isEqualTo(new Square(0));
        assertReadError(
                general(),
                "{'$type':'square'}",
                Angular.class,
                "expected \"Square\" but found another value at $.$type (line 1, column 10)");
    }

    @Test
    void aWrongDiscriminatorListsTheAllowedOnes() {
        String allowed = "one of \"Circle\", \"Square\", \"Group\"";
        assertReadError(
                web(),
                "{'radius':1}",
                Shape.class,
                "the discriminator \"$type\" is missing; expected " + allowed + " at $ (line 1, column 1)");
        assertReadError(
                web(),
                "{'$type':'java.io.File'}",
                Shape.class,
                "expected " + allowed + " but found another value at $.$type (line 1, column 10)");
        assertReadError(
                web(),
                "{'$type':null}",
                Shape.class,
                "expected " + allowed + " but found null at $.$type (line 1, column 10)");
    }

    @Test
    void aDiscriminatorCannotContradictTheDeclaredTypeOrItself() {
        assertReadError(
                web(),
                "{'$type':'Square'}",
                Circle.class,
                "expected \"Circle\" but found another value at $.$type (line 1, column 10)");
        assertReadError(
                web(),
                "{'$type':'Circle','$type':'Square'}",
                Shape.class,
                "expected \"Circle\" but found another value at $.$type (line 1, column 27)");
        assertThat(web().deserialize(json("{'radius':1}"), Circle.class)).isEqualTo(new Circle(1));
    }

    @JsonPolymorphic(property = "kind")
    @JsonSubtype(type = Dog.class, name = "dog")
    @JsonSubtype(type = Cat.class, id = 2)
    static class Animal {
        public String name = "a";
    }

    static class Dog extends Animal {
        public int tricks;
    }

    static class Cat extends Animal {}

    @Test
    void listedSubtypesHaveNamesOrIdsAndAConcreteBaseNeedsNone() {
        String text = json("[{'kind':'dog','name':'a','tricks':1},{'kind':2,'name':'a'},{'name':'a'},null]");
        Animal[] animals = strict().deserialize(text, Animal[].class);
        assertThat(Arrays.copyOf(animals, 3)).hasExactlyElementsOfTypes(Dog.class, Cat.class, Animal.class);
        assertThat(web().serialize(animals)).isEqualTo(text);
    }

    @JsonPolymorphic
    sealed interface Result<T> {}

    record Ok<T>(T value) implements Result<T> {}

    @Test
    void typeArgumentsReachTheSubtypes() {
        assertRoundTrip(web(), new Ok<>(1L), new TypeRef<Result<Long>>() {}.type(), "{'$type':'Ok','value':1}");
    }

    @JsonPolymorphic
    @JsonSubtype(type = Click.class)
    interface Event {
        int getAt();
    }

    interface Click extends Event {
        int getButton();
    }

    @Test
    void aProxyOfASubtypeKeepsItsDiscriminatorAndMembers() {
        String text = json("{'$type':'Click','at':1,'button':2}");
        assertThat(web().serialize(web().deserialize(text, Event.class), Event.class))
                .isEqualTo(text);
    }

    sealed interface Plain {}

    record Only(int a) implements Plain {}

    @Test
    void withoutTheAnnotationNothingGainsADiscriminator() {
        assertThat(web().serialize(new Only(1), Plain.class)).isEqualTo(json("{'a':1}"));
    }
}
