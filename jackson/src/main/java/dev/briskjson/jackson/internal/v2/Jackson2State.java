package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.jsontype.impl.StdSubtypeResolver;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.Snapshot;
import dev.briskjson.jackson.internal.resolved.Uninspectable;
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
    private final Snapshot changedInPlace;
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
        changedInPlace = snapshot(mapper);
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
                && changedInPlace.isCurrent()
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

    /** Registered subtypes, coercions and overrides for a class are changed in place, and no public method shows them all. */
    private static Snapshot snapshot(ObjectMapper mapper) {
        Snapshot snapshot = new Snapshot();
        try {
            JacksonObject overrides = JacksonObject.of(mapper).part("_configOverrides");
            JacksonObject coercions = JacksonObject.of(mapper).part("_coercionConfigs");
            List.of(overrides, coercions, coercions.part("_defaultCoercions")).forEach(snapshot::add);
            coercions.parts("_perTypeCoercions").forEach(snapshot::add);
            for (Object byClass :
                    new @Nullable Object[] {overrides.value("_overrides"), coercions.value("_perClassCoercions")}) {
                if (byClass instanceof Map<?, ?> map) {
                    map.values().forEach(each -> snapshot.add(JacksonObject.of(each)));
                }
            }
            if (mapper.getSubtypeResolver() instanceof StdSubtypeResolver resolver) {
                snapshot.add(JacksonObject.of(resolver));
            }
            return snapshot;
        } catch (Uninspectable jacksonServesEverything) {
            return new Snapshot();
        }
    }
}
