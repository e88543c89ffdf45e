package dev.briskjson.robustness;

import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonRequired;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A union for each place of the tag, and what else a merge patch reaches into. */
record Unions(
        Inside inside,
        Around around,
        Beside beside,
        Bare bare,
        Map<String, Unions> more,
        Optional<Inside> maybe,
        Object any) {
    @JsonPolymorphic(property = "kind")
    sealed interface Inside {}

    record Box(int size, Unions content) implements Inside {}

    record Bag(@JsonRequired String size) implements Inside {}

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.AROUND)
    sealed interface Around {}

    record Leaf(long weight) implements Around {}

    record Twig(Around next) implements Around {}

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.BESIDE, property = "type")
    sealed interface Beside {}

    record Ping() implements Beside {}

    record Moved(List<Integer> steps, Beside then) implements Beside {}

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.NONE)
    sealed interface Bare {}

    record Count(int count, Bare inner) implements Bare {}

    record Word(String word) implements Bare {}

    static Unions sample() {
        Unions empty = new Unions(null, null, null, null, null, Optional.empty(), null);
        return new Unions(
                new Box(1, empty),
                new Twig(new Leaf(2)),
                new Moved(List.of(3), new Ping()),
                new Count(4, new Word("w")),
                Map.of("a", empty),
                Optional.of(new Bag("s")),
                Map.of("k", List.of(5)));
    }
}
