package dev.briskjson.autoconfigure.internal.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.cfg.DeserializerFactoryConfig;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.cfg.SerializerFactoryConfig;
import com.fasterxml.jackson.databind.deser.BasicDeserializerFactory;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.KeyDeserializers;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.impl.StdSubtypeResolver;
import com.fasterxml.jackson.databind.ser.BasicSerializerFactory;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.databind.util.StdDateFormat;
import dev.briskjson.autoconfigure.internal.fallback.SettingValues;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.options.NamingStrategy;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads out what a Jackson 2 mapper was told. */
final class Jackson2Setup {

    private static final Set<String> STOCK_MODULES = Set.of("JavaTimeModule", "Jdk8Module");

    private final ObjectMapper mapper;
    private final SerializationConfig writing;
    private final DeserializationConfig reading;
    private final SerializerFactoryConfig serializers;
    private final DeserializerFactoryConfig deserializers;

    Jackson2Setup(ObjectMapper mapper) {
        this.mapper = mapper;
        writing = mapper.getSerializationConfig();
        reading = mapper.getDeserializationConfig();
        serializers = mapper.getSerializerFactory() instanceof BasicSerializerFactory factory
                ? factory.getFactoryConfig()
                : new SerializerFactoryConfig();
        deserializers = mapper.getDeserializationContext().getFactory() instanceof BasicDeserializerFactory factory
                ? factory.getFactoryConfig()
                : new DeserializerFactoryConfig();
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
        values.put("visibility", mapper.getVisibilityChecker());
        values.put("constructor-detector", reading.getConstructorDetector().singleArgMode());
        values.put("default-null-handling", reading.getDefaultSetterInfo());
        values.put("default-mergeable", reading.getDefaultMergeable());
        values.put("default-view", writing.getActiveView());
        values.putClassOf("default-typing", writing.getDefaultTyper(mapper.constructType(Object.class)));
        values.putClassOf("accessor-naming", writing.getAccessorNaming());
        values.putClassOf("character-escapes", mapper.getFactory().getCharacterEscapes());
        values.putClassOf("null-serializer", mapper.getSerializerProvider().getDefaultNullValueSerializer());
        values.putClassOf("serializer-factory", mapper.getSerializerFactory());
        values.put("problem-handler", reading.getProblemHandlers() != null);
        values.putCoercions(
                LogicalType.values(),
                CoercionInputShape.values(),
                (type, shape) -> reading.findCoercionAction(type, null, shape));

        values.putPlugIns(serializers.serializerModifiers());
        values.putPlugIns(deserializers.deserializerModifiers());
        values.putPlugIns(writing.getAnnotationIntrospector().allIntrospectors());
        return values;
    }

    /** Returns all that modules and overrides offer for this class as a value. */
    List<@Nullable Object> handlers(Class<?> raw) {
        JavaType type = mapper.constructType(raw);
        BeanDescription bean = writing.introspectClassAnnotations(type);
        List<@Nullable Object> found = new ArrayList<>();
        found.add(writing.findConfigOverride(raw));
        serializers.serializers().forEach(source -> found.add(source.findSerializer(writing, type, bean)));

        deserializers.abstractTypeResolvers().forEach(source -> found.add(source.findTypeMapping(reading, type)));
        ValueInstantiator usual = new ValueInstantiator.Base(type);
        deserializers.valueInstantiators().forEach(source -> {
            ValueInstantiator chosen = source.findValueInstantiator(reading, bean, usual);
            found.add(usual.equals(chosen) ? null : chosen);
        });
        try {
            for (Deserializers source : deserializers.deserializers()) {
                found.add(source.hasDeserializerFor(reading, raw) ? Boolean.TRUE : null);
                found.add(source.findBeanDeserializer(type, reading, bean));
                found.add(raw.isEnum() ? source.findEnumDeserializer(raw, reading, bean) : null);
            }
        } catch (JsonMappingException e) {
            throw new JsonDefinitionException("A Jackson module cannot handle " + raw.getName(), e);
        }
        if (hasRegisteredSubtypes(bean)) {
            found.add(mapper.getSubtypeResolver());
        }
        return found;
    }

    /** Returns all that modules offer for this class as a map key. */
    List<@Nullable Object> keyHandlers(Class<?> raw) {
        JavaType type = mapper.constructType(raw);
        BeanDescription bean = writing.introspectClassAnnotations(type);
        List<@Nullable Object> found = new ArrayList<>();
        serializers.keySerializers().forEach(source -> found.add(source.findSerializer(writing, type, bean)));
        try {
            for (KeyDeserializers source : deserializers.keyDeserializers()) {
                found.add(source.findKeyDeserializer(type, reading, bean));
            }
        } catch (JsonMappingException e) {
            throw new JsonDefinitionException("A Jackson module cannot handle " + raw.getName(), e);
        }
        return found;
    }

    private boolean hasRegisteredSubtypes(BeanDescription bean) {
        return bean.getClassInfo().hasAnnotation(com.fasterxml.jackson.annotation.JsonTypeInfo.class)
                && !Set.copyOf(mapper.getSubtypeResolver()
                                .collectAndResolveSubtypesByClass(writing, bean.getClassInfo()))
                        .equals(Set.copyOf(new StdSubtypeResolver()
                                .collectAndResolveSubtypesByClass(writing, bean.getClassInfo())));
    }
}
