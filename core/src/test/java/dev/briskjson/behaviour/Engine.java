package dev.briskjson.behaviour;

import dev.briskjson.options.JsonOptions;
import java.util.List;

/** The engines that every behaviour test runs on. */
enum Engine {
    GENERATED,
    REFLECTIVE,

    /** The processor's module compiles these same sources with the processor, and runs them. */
    COMPILED;

    static List<Engine> available() {
        boolean processed = Engine.class.getResource("/META-INF/briskjson/generated-classes") != null;
        return processed ? List.of(COMPILED) : List.of(GENERATED, REFLECTIVE);
    }

    JsonOptions apply(JsonOptions options) {
        return options.toBuilder().codeGeneration(this == GENERATED).build();
    }
}
