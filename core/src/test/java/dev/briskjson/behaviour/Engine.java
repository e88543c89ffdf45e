package dev.briskjson.behaviour;

import dev.briskjson.options.JsonOptions;

/** The engines that every behaviour test runs on. */
enum Engine {
    GENERATED,
    REFLECTIVE;

    JsonOptions apply(JsonOptions options) {
        return options.toBuilder().codeGeneration(this == GENERATED).build();
    }
}
