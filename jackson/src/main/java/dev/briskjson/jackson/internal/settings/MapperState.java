package dev.briskjson.jackson.internal.settings;

import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.Likeness;
import dev.briskjson.jackson.internal.resolved.Uninspectable;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Looks through the fields of a mapper's parts. What differs from a stock mapper's, and is not known to be harmless, may change anything. */
final class MapperState {
    static final String UNKNOWN = "unknown-state";

    /** These are read through Jackson's public methods, as settings. */
    private static final String READ =
            "_mapperFeatures _serFeatures _deserFeatures _datatypeFeatures _rootName _view _problemHandlers _propertyNamingStrategy _enumNamingStrategy _dateFormat _locale _timeZone _defaultBase64 _parserFeatures _generatorFeatures _streamReadFeatures _streamWriteFeatures _formatReadFeatures _formatWriteFeatures _parserFeaturesToChange _generatorFeaturesToChange _formatReadFeaturesToChange _formatWriteFeaturesToChange _streamReadConstraints _streamWriteConstraints _characterEscapes";

    /** What these say shows in the serializers and deserializers that Jackson resolves. */
    private static final String RESOLVED =
            "_annotationIntrospector _classIntrospector _accessorNaming _typeFactory _typeResolverBuilder _defaultTyper _typeResolverProvider _typeValidator _handlerInstantiator _mixIns _subtypeResolver _configOverrides _ctorDetector _abstractTypeResolvers";

    /** These concern caches and buffers, the spacing of indented output, or only the parts that are Jackson's anyway. */
    private static final String HARMLESS =
            "_cacheProvider _rootNames _recyclerPool _factoryFeatures _objectCodec _errorReportConfiguration _rootValueSeparator _defaultPrettyPrinter _attributes _filterProvider _nodeFactory";

    private static final Set<String> KNOWN =
            Set.of(String.join(" ", READ, RESOLVED, HARMLESS).split(" "));

    /** The fields without a public method, by the settings that they stand for. */
    private static final Map<String, String> SETTINGS = Map.of(
            "_coercionConfigs", SettingValues.COERCIONS,
            "_inputDecorator", "decorators",
            "_outputDecorator", "decorators",
            "_generatorDecorators", "decorators",
            "_quoteChar", "quote-character",
            "_maximumNonEscapedChar", "highest-non-escaped-character");

    private MapperState() {}

    /** Returns the settings in which one part of a mapper differs from that of a stock one. */
    static Set<String> differences(Object actual, Object stock) {
        Set<String> settings = new HashSet<>();
        try {
            compare(JacksonObject.of(actual), JacksonObject.of(stock), settings);
        } catch (Uninspectable e) {
            // Then no type can be inspected either, and Jackson serves them all.
            settings.add(SettingValues.COERCIONS);
        }
        return settings;
    }

    private static void compare(JacksonObject actual, JacksonObject stock, Set<String> settings) {
        for (String field : stock.fieldNames()) {
            if (field.equals("_base")) {
                compare(actual.part(field), stock.part(field), settings);
            } else if (!KNOWN.contains(field) && !Likeness.alike(actual.optional(field), stock.optional(field))) {
                settings.add(SETTINGS.getOrDefault(field, UNKNOWN));
            }
        }
    }
}
