package dev.briskjson.jackson.internal.resolved;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names what is inside Jackson by the annotation or module that has put it there, for the log and the endpoint. */
final class Causes {
    private static final Pattern MODULE =
            Pattern.compile("(?:com\\.fasterxml|tools)\\.jackson\\.(?:datatype|module)\\.(\\w+)\\..*");

    /** The fields that stand for what only Jackson does, with what asks for that. */
    private static final Map<String, String> FEATURES = features(
            "@JsonFilter", "_propertyFilterId _filterId",
            "@JsonIdentityInfo", "_objectIdWriter _objectIdReader _objectIdInfo",
            "@JsonTypeId", "_typeId",
            "@JacksonInject", "_injectables _injectableValue",
            "@JsonUnwrapped", "_unwrapper",
            "@JsonApplyView", "_applyView",
            "type information", "_externalTypeIdHandler _valueTypeSerializer",
            "a list of ignored or included names",
                    "_ignoredEntries _includedEntries _inclusionChecker _ignoredProperties _ignorableProperties _includableProperties",
            "a @JsonFormat feature", "_unwrapSingle _sortKeys",
            "a rule for null", "_skipNullValues _skipNulls _failOnNulls",
            "a rule for empty values", "_emptyCheckDisabled",
            "a creator",
                    "_delegateDeserializer _propertyBasedCreator _withArgsCreator _constructorArguments _delegateType _delegateCreator _delegateArguments _arrayDelegateType _arrayDelegateCreator _arrayDelegateArguments _fromStringCreator _fromLongCreator _fromBigIntegerCreator _fromDoubleCreator _fromBigDecimalCreator _fromBooleanCreator _creatorBeingResolved",
            "a feature of the Kotlin module", "strictNullChecks");

    /** The same for Jackson's own classes. */
    private static final Map<String, String> CLASSES = features(
            "@JsonIdentityInfo", "ObjectIdReferenceProperty ObjectIdValueProperty",
            "@JsonMerge", "MergingSettableBeanProperty",
            "@JsonRawValue", "RawSerializer",
            "@JsonAppend", "AttributePropertyWriter",
            "@JsonFormat(shape = ARRAY)",
                    "BeanAsArraySerializer UnrolledBeanAsArraySerializer BeanAsArrayDeserializer BeanAsArrayBuilderDeserializer",
            "@JsonSerialize(using = ToStringSerializer.class), or a format that makes it a string",
                    "ToStringSerializer",
            "a converter in @JsonSerialize or @JsonDeserialize",
                    "StdDelegatingSerializer StdConvertingSerializer StdDelegatingDeserializer StdConvertingDeserializer",
            "a @JsonTypeInfo that names a class, or stands outside its value",
                    "AsExternalTypeSerializer AsExternalTypeDeserializer ClassNameIdResolver MinimalClassNameIdResolver",
            "an inner class that is not static", "InnerClassProperty",
            "a type of Jackson's own",
                    "SerializableSerializer JacksonSerializableSerializer JsonNodeDeserializer ObjectDeserializer ArrayDeserializer TokenBufferSerializer TokenBufferDeserializer");

    private Causes() {}

    /** Returns null for a field that we do not know. */
    static @Nullable String ofField(String name) {
        return FEATURES.get(name);
    }

    /** Returns a clause about a value that a serializer, a deserializer or a property of this class serves. */
    static String ofClass(Class<?> type) {
        Matcher module = MODULE.matcher(type.getName());
        if (module.matches()) {
            return "Jackson's " + module.group(1) + " module serves it";
        } else if (!MemberContext.isJacksons(type)) {
            return type.getName() + " serves it";
        }
        String feature = CLASSES.get(type.getSimpleName());
        return feature != null ? "it has " + feature : "Jackson has a custom configuration for it";
    }

    private static Map<String, String> features(String... pairs) {
        Map<String, String> features = new HashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            for (String field : pairs[i + 1].split(" ", -1)) {
                features.put(field, pairs[i]);
            }
        }
        return features;
    }
}
