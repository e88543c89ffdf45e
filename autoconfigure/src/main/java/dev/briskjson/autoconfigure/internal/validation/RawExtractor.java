package dev.briskjson.autoconfigure.internal.validation;

import dev.briskjson.value.Raw;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.ValueExtractor;

/** Validates the value of a {@link Raw} member. */
public final class RawExtractor implements ValueExtractor<Raw<@ExtractedValue ?>> {
    @Override
    public void extractValues(Raw<?> raw, ValueReceiver receiver) {
        receiver.value(null, raw.value());
    }
}
