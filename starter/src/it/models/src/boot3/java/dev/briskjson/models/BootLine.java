package dev.briskjson.models;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.module.jakarta.xmlbind.JakartaXmlBindAnnotationModule;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.json.MappingJacksonInputMessage;
import org.springframework.http.converter.json.MappingJacksonValue;

/** What is spelt differently on Boot 3, with Jackson 2. */
final class BootLine {
    static final int JACKSON = 2;
    static final String DATABIND = "com.fasterxml.jackson.databind";
    static final String ENUM_FEATURES = "spring.jackson.deserialization.";
    static final String JSON_WRITE_FEATURES = "spring.jackson.generator.";

    private BootLine() {}

    static Object body(Object value, Class<?> view) {
        if (view == null) {
            return value;
        }
        MappingJacksonValue body = new MappingJacksonValue(value);
        body.setSerializationView(view);
        return body;
    }

    static HttpInputMessage request(HttpInputMessage request, Class<?> view) throws IOException {
        return view == null ? request : new MappingJacksonInputMessage(request.getBody(), request.getHeaders(), view);
    }

    static Map<String, Object> hints(Class<?> view) {
        return null;
    }

    static Module jaxbModule() {
        return new JakartaXmlBindAnnotationModule();
    }

    /** The name of the member to remove may be null. */
    static Module module(Map<Class<?>, Class<?>> mixins, String removed) {
        SimpleModule module = new SimpleModule("generated");
        mixins.forEach(module::setMixInAnnotation);
        if (removed != null) {
            module.setSerializerModifier(new BeanSerializerModifier() {
                @Override
                public List<BeanPropertyWriter> changeProperties(
                        SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> members) {
                    members.removeIf(member -> member.getName().equalsIgnoreCase(removed));
                    return members;
                }
            });
            module.setDeserializerModifier(new BeanDeserializerModifier() {
                @Override
                public List<BeanPropertyDefinition> updateProperties(
                        DeserializationConfig config, BeanDescription bean, List<BeanPropertyDefinition> members) {
                    members.removeIf(member -> member.getName().equalsIgnoreCase(removed));
                    return members;
                }
            });
        }
        return module;
    }
}
