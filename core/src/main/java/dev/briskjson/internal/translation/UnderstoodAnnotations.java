package dev.briskjson.internal.translation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where an annotation stands, with the annotations and attributes that are understood there. */
enum UnderstoodAnnotations {
    TYPE(
            "JsonIgnoreProperties value ignoreUnknown allowGetters allowSetters",
            "JsonIgnoreType value",
            "JsonInclude value",
            "JsonPropertyOrder value alphabetic",
            "JsonNaming value",
            "JsonFormat shape",
            "JsonTypeInfo use include property defaultImpl visible",
            "JsonSubTypes value failOnRepeatedNames",
            "JsonTypeName value",
            "JsonSerialize",
            "JsonDeserialize builder",
            "JsonPOJOBuilder buildMethodName withPrefix",
            "JsonClassDescription value"),
    // The descriptions, defaultValue and namespace mean nothing to Jackson's JSON either.
    MEMBER(
            "JsonProperty value access required isRequired index defaultValue namespace",
            "JsonGetter value",
            "JsonSetter value",
            "JsonAlias value",
            "JsonIgnore value",
            "JsonInclude value",
            "JsonValue value",
            "JsonFormat shape pattern locale timezone",
            "JsonAnyGetter enabled",
            "JsonAnySetter enabled",
            "JsonUnwrapped enabled prefix",
            "JsonSerialize",
            "JsonDeserialize as",
            "JsonPropertyDescription value"),
    CONSTANT("JsonProperty value", "JsonAlias value", "JsonEnumDefaultValue", "JsonPropertyDescription value"),
    CREATOR("JsonCreator mode", "ConstructorProperties value", "JsonIgnore value"),
    ENTRY_SETTER("JsonAnySetter enabled", "JsonIgnore value"),
    OTHER("JsonIgnore value");

    @SuppressWarnings("ImmutableEnumChecker") // Map.copyOf of List.of
    private final Map<String, List<String>> attributes;

    UnderstoodAnnotations(String... rows) {
        Map<String, List<String>> known = new HashMap<>();
        for (String row : rows) {
            List<String> words = List.of(row.split(" "));
            known.put(words.get(0), words.subList(1, words.size()));
        }
        attributes = Map.copyOf(known);
    }

    /** Names the first annotation or attribute that is not understood here; null if there is none. */
    public @Nullable String unknown(JacksonAnnotations marks) {
        for (JacksonAnnotation mark : marks.all()) {
            List<String> known = attributes.get(mark.name());
            if (known == null) {
                return mark.describe();
            }
            for (String attribute : mark.attributesThatAreSet()) {
                if (!known.contains(attribute)) {
                    return mark.describe(attribute);
                }
            }
        }
        return null;
    }
}
