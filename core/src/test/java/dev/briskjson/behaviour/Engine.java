package dev.briskjson.behaviour;

import dev.briskjson.options.JsonOptions;
import java.util.List;

/** The engines that every behaviour test runs on. */
enum Engine {
    GENERATED,
    SHARED,
    REFLECTIVE,

    /** The processor's module compiles these same sources with the processor, and runs them. */
    COMPILED;

    static List<Engine> available() {
        boolean processed = Engine.class.getResource("/META-INF/briskjson/generated-classes") != null;
        return processed ? List.of(COMPILED) : List.of(GENERATED, SHARED, REFLECTIVE);
    }

    JsonOptions apply(JsonOptions options) {
        return options.toBuilder()
                .codeGeneration(this == GENERATED || this == SHARED)
                .build();
    }

    int hotAfter() {
        return this == GENERATED ? HotAfter.FIRST_USE : HotAfter.NEVER;
    }
}
