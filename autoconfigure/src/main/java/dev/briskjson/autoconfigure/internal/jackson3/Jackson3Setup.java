package dev.briskjson.autoconfigure.internal.jackson3;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.briskjson.autoconfigure.internal.fallback.SettingValues;
import dev.briskjson.options.NamingStrategy;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.DeserializerFactoryConfig;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.cfg.SerializerFactoryConfig;
import tools.jackson.databind.deser.BasicDeserializerFactory;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.impl.StdSubtypeResolver;
import tools.jackson.databind.ser.BasicSerializerFactory;
import tools.jackson.databind.type.LogicalType;
import tools.jackson.databind.util.StdDateFormat;

/** Reads out what a Jackson 3 mapper was told. */
final class Jackson3Setup {

    private final JsonMapper mapper;
    private final SerializationConfig writing;
    private final DeserializationConfig reading;
    private final Object serializerFactory;
    private final SerializerFactoryConfig serializers;
    private final DeserializerFactoryConfig deserializers;

    Jackson3Setup(JsonMapper original) {
        // A mapper does not show what its modules added, but a builder that has been used does.
        JsonMapper.Builder builder = original.rebuild();
        mapper = builder.build();
        writing = mapper.serializationConfig();
        reading = mapper.deserializationConfig();
        serializerFactory = builder.serializerFactory();
        // Unlike its twin for reading, this factory shows its configuration only to subclasses.
        serializers = serializerFactory instanceof BasicSerializerFactory
                        && new DirectFieldAccessor(serializerFactory).getPropertyValue("_factoryConfig")
                                instanceof SerializerFactoryConfig config
                ? config
                : new SerializerFactoryConfig();
        deserializers = builder.deserializerFactory() instanceof BasicDeserializerFactory factory
                ? factory.getFactoryConfig()
                : new DeserializerFactoryConfig();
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
        values.put("visibility", writing.getDefaultVisibilityChecker());
        values.put("constructor-detector", reading.getConstructorDetector().singleArgMode());
        values.put("default-null-handling", reading.getDefaultNullHandling());
        values.put("default-mergeable", reading.getDefaultMergeable());
        values.put("default-view", writing.getActiveView());
        values.putClassOf("default-typing", writing.getDefaultTyper(mapper.constructType(Object.class)));
        values.putClassOf("accessor-naming", writing.getAccessorNaming());
        values.putClassOf("character-escapes", factory.getCharacterEscapes());
        values.putClassOf("null-serializer", serializers.getNullValueSerializer());
        values.putClassOf("serializer-factory", serializerFactory);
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
        BeanDescription.Supplier bean = mapper._serializationContext().lazyIntrospectBeanDescription(type);
        JsonFormat.Value format = JsonFormat.Value.empty();
        List<@Nullable Object> found = new ArrayList<>();
        found.add(writing.findConfigOverride(raw));
        serializers.serializers().forEach(source -> {
            found.add(source.findSerializer(writing, type, bean, format));
            found.add(raw.isEnum() ? source.findEnumSerializer(writing, type, bean, format) : null);
        });
        reading.abstractTypeResolvers().forEach(source -> found.add(source.findTypeMapping(reading, type)));
        deserializers.valueInstantiators().forEach(source -> found.add(source.findValueInstantiator(reading, bean)));
        deserializers.deserializers().forEach(source -> {
            found.add(source.hasDeserializerFor(reading, raw) ? Boolean.TRUE : null);
            found.add(source.findBeanDeserializer(type, reading, bean));
            found.add(raw.isEnum() ? source.findEnumDeserializer(type, reading, bean) : null);
        });
        if (hasRegisteredSubtypes(bean.getClassInfo())) {
            found.add(writing.getSubtypeResolver());
        }
        return found;
    }

    /** Returns all that modules offer for this class as a map key. */
    List<@Nullable Object> keyHandlers(Class<?> raw) {
        JavaType type = mapper.constructType(raw);
        BeanDescription.Supplier bean = mapper._serializationContext().lazyIntrospectBeanDescription(type);
        JsonFormat.Value format = JsonFormat.Value.empty();
        List<@Nullable Object> found = new ArrayList<>();
        serializers.keySerializers().forEach(source -> found.add(source.findSerializer(writing, type, bean, format)));
        deserializers.keyDeserializers().forEach(source -> found.add(source.findKeyDeserializer(type, reading, bean)));
        return found;
    }

    private boolean hasRegisteredSubtypes(AnnotatedClass type) {
        return type.hasAnnotation(JsonTypeInfo.class)
                && !Set.copyOf(writing.getSubtypeResolver().collectAndResolveSubtypesByClass(writing, type))
                        .equals(Set.copyOf(new StdSubtypeResolver().collectAndResolveSubtypesByClass(writing, type)));
    }
}
