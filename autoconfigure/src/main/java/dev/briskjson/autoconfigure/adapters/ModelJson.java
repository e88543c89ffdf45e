package dev.briskjson.autoconfigure.adapters;

import dev.briskjson.JsonSerializer;

/** What the adapters for Spring AI share. */
final class ModelJson {
    private ModelJson() {}

    /** In a strict mode a model sends null for what it leaves out, and that is to bring the member's default. */
    static JsonSerializer forReading(JsonSerializer serializer) {
        return serializer.toBuilder()
                .options(serializer.options().toBuilder()
                        .coerceNullAsAbsent(true)
                        .build())
                .build();
    }
}
