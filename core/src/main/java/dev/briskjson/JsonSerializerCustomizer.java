package dev.briskjson;

/** Changes a serializer before it is built. In Spring, every bean of this type is applied, in order. */
@FunctionalInterface
public interface JsonSerializerCustomizer {
    /** Changes the options, or adds converters and contract customizers. */
    void customize(JsonSerializer.Builder builder);
}
