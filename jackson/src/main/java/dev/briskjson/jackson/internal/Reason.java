package dev.briskjson.jackson.internal;

import dev.briskjson.options.NamingPolicy;

/**
 * Why something is left to Jackson.
 *
 * @param explanation a sentence for the log that names the class or member at fault
 */
public record Reason(Kind kind, String explanation) {
    /** The values of the counter's {@code reason} tag. */
    public enum Kind {
        JACKSON_ANNOTATION,
        FRAMEWORK_TYPE,
        MIXIN,
        CUSTOM_SERIALIZER,
        MAPPER_SETTING,
        JSON_VIEW,
        REFUSED
    }

    public String tag() {
        return NamingPolicy.KEBAB_CASE.constantName(kind.name());
    }
}
