package dev.briskjson.mvc.model;

import java.util.List;
import java.util.stream.IntStream;

/** The ordinary body. A naming strategy shows in its first member. */
public record Item(String itemName, int count) {
    public static final Item TEA = new Item("thé", 2);
    public static final Item MILK = new Item("milk", 1);

    /** About 32 bytes of JSON each. */
    public static List<Item> many(int count) {
        return IntStream.range(0, count).mapToObj(i -> new Item("thé", i)).toList();
    }
}
