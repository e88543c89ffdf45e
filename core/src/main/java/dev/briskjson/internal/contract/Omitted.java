package dev.briskjson.internal.contract;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A test for the values that are left out, whose answer for null is known beforehand.
 *
 * @param others null if every other value is written
 */
public record Omitted(boolean nulls, @Nullable Predicate<Object> others) implements Predicate<@Nullable Object> {
    public static final Omitted NULLS = new Omitted(true, null);

    @Override
    public boolean test(@Nullable Object value) {
        return value == null ? nulls : others != null && others.test(value);
    }
}
