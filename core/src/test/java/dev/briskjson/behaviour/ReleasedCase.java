package dev.briskjson.behaviour;

import dev.briskjson.options.JsonOptions;
import java.lang.reflect.Type;
import java.util.function.Supplier;

/**
 * One value as the release wrote it under one set of options.
 *
 * @param readBack what the JSON reads as: the value, unless the form loses something
 */
record ReleasedCase(
        String sample, String form, JsonOptions options, Type type, Supplier<?> value, Supplier<?> readBack) {
    @Override
    public String toString() {
        return sample + " under " + form;
    }
}
