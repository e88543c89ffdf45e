package dev.briskjson.mvc;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A module that notes the classes for which Jackson builds a serializer or a deserializer. */
@SuppressWarnings("serial")
class JacksonsWork extends SimpleModule {
    final Set<Class<?>> serializers = ConcurrentHashMap.newKeySet();
    final Set<Class<?>> deserializers = ConcurrentHashMap.newKeySet();

    JacksonsWork() {
        setSerializerModifier(new BeanSerializerModifier() {
            @Override
            public JsonSerializer<?> modifySerializer(
                    SerializationConfig config, BeanDescription bean, JsonSerializer<?> built) {
                serializers.add(bean.getBeanClass());
                return built;
            }
        });
        setDeserializerModifier(new BeanDeserializerModifier() {
            @Override
            public BeanDeserializerBuilder updateBuilder(
                    DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder built) {
                deserializers.add(bean.getBeanClass());
                return built;
            }
        });
    }
}
