package dev.briskjson.autoconfigure.internal.jackson3;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.cfg.ConfigOverrides;
import tools.jackson.databind.cfg.ModuleContextBase;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.ser.Serializers;

/** What a mapper's modules add to it. A mapper does not tell, so the modules are set up once more, on a scratch builder. */
final class ModuleSerializers {
    private final JsonMapper mapper;
    private final List<Serializers> serializers = new ArrayList<>();
    private final List<Deserializers> deserializers = new ArrayList<>();

    ModuleSerializers(JsonMapper mapper) {
        this.mapper = mapper;
        JacksonModule.SetupContext recorder = new ModuleContextBase(JsonMapper.builder(), new ConfigOverrides()) {
            @Override
            public JacksonModule.SetupContext addSerializers(Serializers added) {
                serializers.add(added);
                return this;
            }

            @Override
            public JacksonModule.SetupContext addDeserializers(Deserializers added) {
                deserializers.add(added);
                return this;
            }
        };
        mapper.registeredModules().forEach(module -> module.setupModule(recorder));
    }

    boolean cover(Class<?> raw) {
        JavaType type = mapper.constructType(raw);
        BeanDescription.Supplier bean = mapper._serializationContext().lazyIntrospectBeanDescription(type);
        return serializers.stream()
                        .anyMatch(source -> source.findSerializer(
                                        mapper.serializationConfig(), type, bean, JsonFormat.Value.empty())
                                != null)
                || deserializers.stream()
                        .anyMatch(source -> source.hasDeserializerFor(mapper.deserializationConfig(), raw));
    }
}
