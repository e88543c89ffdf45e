package dev.briskjson.autoconfigure.internal.validation;

import dev.briskjson.value.StringOr;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.ValueExtractor;

/** Validates the value side of a {@link StringOr}. */
public final class StringOrExtractor implements ValueExtractor<StringOr<@ExtractedValue ?>> {
    @Override
    public void extractValues(StringOr<?> either, ValueReceiver receiver) {
        if (!either.isString()) {
            receiver.value(null, either.value());
        }
    }
}
