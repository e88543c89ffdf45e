package dev.briskjson.autoconfigure.internal.validation;

import dev.briskjson.value.Patch;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.ValueExtractor;

/** Validates what a {@link Patch} holds, null included. An absent one has nothing to validate. */
public final class PatchExtractor implements ValueExtractor<Patch<@ExtractedValue ?>> {
    @Override
    public void extractValues(Patch<?> patch, ValueReceiver receiver) {
        patch.ifPresent(value -> receiver.value(null, value));
    }
}
