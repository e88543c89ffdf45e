package dev.briskjson.jackson.internal.v3;

import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.Uninspectable;
import dev.briskjson.jackson.internal.settings.SettingValues;
import dev.briskjson.options.NamingStrategy;
import java.util.Date;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.util.StdDateFormat;

/** Reads out what a Jackson 3 mapper was told. */
final class Jackson3Setup {

    private final JsonMapper mapper;
    private final SerializationConfig writing;
    private final DeserializationConfig reading;

    Jackson3Setup(JsonMapper mapper) {
        this.mapper = mapper;
        writing = mapper.serializationConfig();
        reading = mapper.deserializationConfig();
    }

    @Nullable
    NamingStrategy naming() {
        return writing.getPropertyNamingStrategy() instanceof PropertyNamingStrategies.NamingBase strategy
                ? name -> strategy.nameForField(writing, null, name)
                : null;
    }

    SettingValues values() {
        SettingValues values = new SettingValues();
        values.putFeatures("mapper", MapperFeature.values(), mapper::isEnabled);
        values.putFeatures("serialization", SerializationFeature.values(), mapper::isEnabled);
        values.putFeatures("deserialization", DeserializationFeature.values(), mapper::isEnabled);
        values.putFeatures("datatype.datetime", DateTimeFeature.values(), writing::isEnabled);
        values.putFeatures("datatype.enum", EnumFeature.values(), writing::isEnabled);
        values.putFeatures("datatype.json-node", JsonNodeFeature.values(), writing::isEnabled);
        values.putFeatures("read", StreamReadFeature.values(), mapper::isEnabled);
        values.putFeatures("write", StreamWriteFeature.values(), mapper::isEnabled);
        values.putFeatures("json.read", JsonReadFeature.values(), mapper::isEnabled);
        values.putFeatures("json.write", JsonWriteFeature.values(), mapper::isEnabled);
        JsonFactory factory = mapper.tokenStreamFactory();
        StreamReadConstraints limits = factory.streamReadConstraints();
        values.put("factory.constraints.read.max-nesting-depth", limits.getMaxNestingDepth());
        values.put("factory.constraints.read.max-number-length", limits.getMaxNumberLength());
        values.put("factory.constraints.read.max-document-length", limits.getMaxDocumentLength());
        values.put("factory.constraints.read.max-string-length", limits.getMaxStringLength());
        values.put("factory.constraints.read.max-name-length", limits.getMaxNameLength());
        values.put("factory.constraints.read.max-token-count", limits.getMaxTokenCount());
        values.put(
                "factory.constraints.write.max-nesting-depth",
                factory.streamWriteConstraints().getMaxNestingDepth());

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

        values.putClassOf("character-escapes", factory.getCharacterEscapes());
        values.putClassOf("null-serializer", mapper._serializationContext().getDefaultNullValueSerializer());

        values.put("problem-handler", reading.getProblemHandlers() != null);
        values.putClassOf(
                "null-key-serializer",
                mapper._serializationContext().findNullKeySerializer(mapper.constructType(String.class), null));
        values.put(
                "base64-variant",
                writing.getBase64Variant().getName()
                        + reading.getBase64Variant().paddingReadBehaviour()
                        + writing.getBase64Variant().usesPadding());
        values.putClassOf("serializer-provider", mapper._serializationContext());
        values.putClassOf("deserialization-context", mapper._deserializationContext());
        try {
            values.putClassOf(
                    "serializer-factory",
                    JacksonObject.of(mapper._serializationContext()).value("_serializerFactory"));
            values.putClassOf(
                    "deserializer-factory",
                    JacksonObject.of(mapper._deserializationContext()).value("_factory"));
        } catch (Uninspectable jacksonServesEverything) {
            values.put("serializer-factory", null);
        }
        values.putClassOf("token-factory", factory);
        values.putPart(writing);
        values.putPart(reading);
        values.putPart(factory);
        return values;
    }
}
