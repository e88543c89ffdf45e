package dev.briskjson.models;

import com.fasterxml.jackson.annotation.JsonView;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpInputMessage;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.module.jakarta.xmlbind.JakartaXmlBindAnnotationModule;

/** What is spelt differently on Boot 4, with Jackson 3. */
final class BootLine {
    static final int JACKSON = 3;
    static final String DATABIND = "tools.jackson.databind";
    static final String ENUM_FEATURES = "spring.jackson.datatype.enum.";
    static final String JSON_WRITE_FEATURES = "spring.jackson.json.write.";

    private BootLine() {}

    static Object body(Object value, Class<?> view) {
        return value;
    }

    static HttpInputMessage request(HttpInputMessage request, Class<?> view) {
        return request;
    }

    static Map<String, Object> hints(Class<?> view) {
        return view == null ? null : Map.of(JsonView.class.getName(), view);
    }

    static JacksonModule jaxbModule() {
        return new JakartaXmlBindAnnotationModule();
    }

    /** The name of the member to remove may be null. */
    static JacksonModule module(Map<Class<?>, Class<?>> mixins, String removed) {
        SimpleModule module = new SimpleModule("generated");
        mixins.forEach(module::setMixInAnnotation);
        if (removed != null) {
            module.setSerializerModifier(new ValueSerializerModifier() {
                @Override
                public List<BeanPropertyWriter> changeProperties(
                        SerializationConfig config, BeanDescription.Supplier bean, List<BeanPropertyWriter> members) {
                    members.removeIf(member -> member.getName().equalsIgnoreCase(removed));
                    return members;
                }
            });
            module.setDeserializerModifier(new ValueDeserializerModifier() {
                @Override
                public List<BeanPropertyDefinition> updateProperties(
                        DeserializationConfig config,
                        BeanDescription.Supplier bean,
                        List<BeanPropertyDefinition> members) {
                    members.removeIf(member -> member.getName().equalsIgnoreCase(removed));
                    return members;
                }
            });
        }
        return module;
    }
}
