package dev.briskjson.models.generator;

import java.util.List;
import java.util.Random;

/** Seeded choices. */
public final class Dice {
    private final Random random;

    public Dice(long seed) {
        random = new Random(seed);
    }

    public boolean percent(int chance) {
        return below(100) < chance;
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** A choice that is given twice is twice as likely. */
    public String pick(String... choices) {
        return pick(List.of(choices));
    }
}
