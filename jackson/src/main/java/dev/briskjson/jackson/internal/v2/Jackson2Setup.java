package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.MappingJsonFactory;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.util.StdDateFormat;
import dev.briskjson.jackson.internal.settings.SettingValues;
import dev.briskjson.options.NamingStrategy;
import java.util.Date;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads out what a Jackson 2 mapper was told. */
final class Jackson2Setup {

    private static final Set<String> STOCK_MODULES = Set.of("JavaTimeModule", "Jdk8Module");

    private static final Set<Class<?>> FACTORIES = Set.of(JsonFactory.class, MappingJsonFactory.class);

    private final ObjectMapper mapper;
    private final SerializationConfig writing;
    private final DeserializationConfig reading;

    Jackson2Setup(ObjectMapper mapper) {
        this.mapper = mapper;
        writing = mapper.getSerializationConfig();
        reading = mapper.getDeserializationConfig();
    }

    /** Returns a mapper like the one that Boot 3 builds by default. */
    static ObjectMapper stockMapper() {
        return JsonMapper.builder()
                .disable(MapperFeature.DEFAULT_VIEW_INCLUSION)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .disable(
                        SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
                        SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
                .addModules(ObjectMapper.findModules(ObjectMapper.class.getClassLoader()).stream()
                        .filter(module ->
                                STOCK_MODULES.contains(module.getClass().getSimpleName()))
                        .toList())
                .build();
    }

    @Nullable
    NamingStrategy naming() {
        return writing.getPropertyNamingStrategy() instanceof PropertyNamingStrategies.NamingBase strategy
                ? strategy::translate
                : null;
    }

    SettingValues values() {
        SettingValues values = new SettingValues();
        values.putFeatures("mapper", MapperFeature.values(), mapper::isEnabled);
        values.putFeatures("serialization", SerializationFeature.values(), mapper::isEnabled);
        values.putFeatures("deserialization", DeserializationFeature.values(), mapper::isEnabled);
        values.putFeatures("datatype.enum", EnumFeature.values(), writing::isEnabled);
        values.putFeatures("datatype.json-node", JsonNodeFeature.values(), writing::isEnabled);
        values.putFeatures("parser", JsonParser.Feature.values(), mapper::isEnabled);
        values.putFeatures("generator", JsonGenerator.Feature.values(), mapper::isEnabled);
        StreamReadConstraints limits = mapper.getFactory().streamReadConstraints();
        values.put("factory.constraints.read.max-nesting-depth", limits.getMaxNestingDepth());
        values.put("factory.constraints.read.max-number-length", limits.getMaxNumberLength());
        values.put("factory.constraints.read.max-document-length", limits.getMaxDocumentLength());
        values.put("factory.constraints.read.max-string-length", limits.getMaxStringLength());
        values.put("factory.constraints.read.max-name-length", limits.getMaxNameLength());
        values.put("factory.constraints.read.max-token-count", limits.getMaxTokenCount());

        values.putInclusion(writing.getDefaultPropertyInclusion());
        values.putClassOf("property-naming-strategy", writing.getPropertyNamingStrategy());
        values.putClassOf("enum-naming-strategy", writing.getEnumNamingStrategy());
        if (writing.getDateFormat() instanceof StdDateFormat standard) {
            values.putStandardDateFormat(standard.isColonIncludedInTimeZone());
        } else {
            values.putDateFormat(writing.getDateFormat());
        }
        values.put(
                "time-zone",
                writing.hasExplicitTimeZone() ? writing.getTimeZone().getID() : null);
        values.put("locale", writing.getLocale());
        values.put(
                "default-leniency", writing.getDefaultPropertyFormat(Date.class).getLenient());
        values.put("root-name", writing.getFullRootName());
        values.put("default-view", writing.getActiveView());

        values.putClassOf("character-escapes", mapper.getFactory().getCharacterEscapes());
        values.putClassOf("null-serializer", mapper.getSerializerProvider().getDefaultNullValueSerializer());

        values.put("problem-handler", reading.getProblemHandlers() != null);
        values.putClassOf("null-key-serializer", mapper.getSerializerProvider().getDefaultNullKeySerializer());
        values.put(
                "base64-variant",
                writing.getBase64Variant().getName()
                        + reading.getBase64Variant().paddingReadBehaviour()
                        + writing.getBase64Variant().usesPadding());
        values.putClassOf("serializer-factory", mapper.getSerializerFactory());
        values.putClassOf("serializer-provider", mapper.getSerializerProvider());
        values.putClassOf(
                "deserializer-factory", mapper.getDeserializationContext().getFactory());
        values.putClassOf("deserialization-context", mapper.getDeserializationContext());
        values.put(
                "token-factory",
                FACTORIES.contains(mapper.getFactory().getClass())
                        ? "stock"
                        : mapper.getFactory().getClass().getName());
        values.putPart(writing);
        values.putPart(reading);
        values.putPart(mapper.getFactory());
        return values;
    }
}
