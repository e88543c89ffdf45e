package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.databind.ObjectMapper;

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

    Jackson2State(ObjectMapper mapper) {
        this.mapper = mapper;
        writing = mapper.getSerializationConfig();
        reading = mapper.getDeserializationConfig();
        serializers = mapper.getSerializerFactory();
        provider = mapper.getSerializerProvider();
        deserializers = mapper.getDeserializationContext();
        inclusion = mapper.getSerializationConfig().getDefaultPropertyInclusion();
        mixins = mapper.mixInCount();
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
                && mixins == other.mixInCount();
    }
}
