package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.jsontype.impl.StdSubtypeResolver;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.Uninspectable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a mapper was set up at one moment. Nearly every change replaces one of its immutable parts, so a check is cheap. */
final class Jackson2State {
    private final ObjectMapper mapper;
    private final Object writing;
    private final Object reading;
    private final Object serializers;
    private final Object provider;
    private final Object deserializers;
    private final Object inclusion;
    private final int mixins;
    private final int changedInPlace;
    private final int factory;

    Jackson2State(ObjectMapper mapper) {
        this.mapper = mapper;
        writing = mapper.getSerializationConfig();
        reading = mapper.getDeserializationConfig();
        serializers = mapper.getSerializerFactory();
        provider = mapper.getSerializerProvider();
        deserializers = mapper.getDeserializationContext();
        inclusion = mapper.getSerializationConfig().getDefaultPropertyInclusion();
        mixins = mapper.mixInCount();
        changedInPlace = stamp(mapper);
        factory = stampOfFactory(mapper);
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isStateOf(ObjectMapper other) {
        return mapper == other
                && writing == other.getSerializationConfig()
                && reading == other.getDeserializationConfig()
                && serializers == other.getSerializerFactory()
                && provider == other.getSerializerProvider()
                && deserializers == other.getDeserializationContext()
                && inclusion == other.getSerializationConfig().getDefaultPropertyInclusion()
                && mixins == other.mixInCount()
                && changedInPlace == stamp(other)
                && factory == stampOfFactory(other);
    }

    /** The factory and the serializers for null are changed in place too. */
    private static int stampOfFactory(ObjectMapper mapper) {
        JsonFactory tokens = mapper.getFactory();
        int stamp = 31 * tokens.getParserFeatures() + tokens.getGeneratorFeatures();
        for (Object part : new @Nullable Object[] {
            tokens.getCharacterEscapes(),
            tokens.streamReadConstraints(),
            tokens.getInputDecorator(),
            tokens.getOutputDecorator(),
            mapper.getSerializerProvider().getDefaultNullKeySerializer(),
            mapper.getSerializerProvider().getDefaultNullValueSerializer(),
            mapper.getInjectableValues()
        }) {
            stamp = 31 * stamp + System.identityHashCode(part);
        }
        return stamp;
    }

    private static int stampOfCoercions(JacksonObject coercions) {
        List<JacksonObject> all = new ArrayList<>(coercions.parts("_perTypeCoercions"));
        all.add(coercions.part("_defaultCoercions"));
        if (coercions.value("_perClassCoercions") instanceof Map<?, ?> byClass) {
            byClass.values().forEach(each -> all.add(JacksonObject.of(each)));
        }
        int stamp = 0;
        for (JacksonObject each : all) {
            stamp = 31 * stamp + each.stamp() + Arrays.hashCode((Object[]) each.value("_coercionsByShape"));
        }
        return stamp;
    }

    /** Registered subtypes, coercions and overrides for a class are changed in place, and no public method shows them all. */
    private static int stamp(ObjectMapper mapper) {
        try {
            JacksonObject overrides = JacksonObject.of(mapper).part("_configOverrides");
            int stamp = 31 * overrides.stamp()
                    + stampOfCoercions(JacksonObject.of(mapper).part("_coercionConfigs"));
            if (overrides.value("_overrides") instanceof Map<?, ?> byClass) {
                for (Object override : byClass.values()) {
                    stamp = 31 * stamp + JacksonObject.of(override).stamp();
                }
            }
            return mapper.getSubtypeResolver() instanceof StdSubtypeResolver resolver
                            && JacksonObject.of(resolver).value("_registeredSubtypes") instanceof Collection<?> subtypes
                    ? stamp + subtypes.size()
                    : stamp;
        } catch (Uninspectable jacksonServesEverything) {
            return 0;
        }
    }
}
