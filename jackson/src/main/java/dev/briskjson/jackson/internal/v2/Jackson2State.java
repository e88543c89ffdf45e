package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.jsontype.impl.StdSubtypeResolver;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.Uninspectable;
import java.util.Collection;
import java.util.Map;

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
                && changedInPlace == stamp(other);
    }

    /** Registered subtypes and overrides for a class are changed in place, and no public method shows them all. */
    private static int stamp(ObjectMapper mapper) {
        try {
            JacksonObject overrides = JacksonObject.of(mapper).part("_configOverrides");
            int stamp = overrides.stamp();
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
