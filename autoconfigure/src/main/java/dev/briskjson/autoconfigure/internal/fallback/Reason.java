package dev.briskjson.autoconfigure.internal.fallback;

import dev.briskjson.options.NamingPolicy;

/**
 * Why a type is left to Jackson.
 *
 * @param explanation a sentence for the log that names the class at fault
 */
record Reason(Kind kind, String explanation) {
    enum Kind {
        JACKSON_ANNOTATION,
        FRAMEWORK_TYPE,
        MIXIN,
        CUSTOM_SERIALIZER,
        MAPPER_SETTING,
        JSON_VIEW
    }

    /** The value of the counter's {@code reason} tag. */
    String tag() {
        return NamingPolicy.KEBAB_CASE.constantName(kind.name());
    }
}
