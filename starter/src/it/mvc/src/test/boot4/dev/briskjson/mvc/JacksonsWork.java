package dev.briskjson.mvc;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.ValueSerializerModifier;

/** A module that notes the classes for which Jackson builds a serializer or a deserializer. */
@SuppressWarnings("serial")
class JacksonsWork extends SimpleModule {
    final Set<Class<?>> serializers = ConcurrentHashMap.newKeySet();
    final Set<Class<?>> deserializers = ConcurrentHashMap.newKeySet();

    JacksonsWork() {
        setSerializerModifier(new ValueSerializerModifier() {
            @Override
            public ValueSerializer<?> modifySerializer(
                    SerializationConfig config, BeanDescription.Supplier bean, ValueSerializer<?> built) {
                serializers.add(bean.getBeanClass());
                return built;
            }
        });
        setDeserializerModifier(new ValueDeserializerModifier() {
            @Override
            public BeanDeserializerBuilder updateBuilder(
                    DeserializationConfig config, BeanDescription.Supplier bean, BeanDeserializerBuilder built) {
                deserializers.add(bean.getBeanClass());
                return built;
            }
        });
    }
}
