package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import dev.briskjson.jackson.internal.OwnDecisions;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import java.lang.reflect.Type;
import java.util.function.Consumer;

/** Has each type checked before a mapper serves it, and tells the mapper the decisions of one serializer. */
@SuppressWarnings("serial")
final class GuardModule extends SimpleModule {
    private final OwnDecisions decisions;
    private final Consumer<Type> check;

    GuardModule(OwnDecisions decisions, Consumer<Type> check) {
        super("briskjson-guard");
        this.decisions = decisions;
        this.check = check;
        setSerializerModifier(new BeanSerializerModifier() {
            @Override
            public JsonSerializer<?> modifySerializer(
                    SerializationConfig config, BeanDescription bean, JsonSerializer<?> found) {
                return checked(bean.getType(), found);
            }

            @Override
            public JsonSerializer<?> modifyKeySerializer(
                    SerializationConfig config, JavaType type, BeanDescription bean, JsonSerializer<?> found) {
                return checked(type, found);
            }
        });
        setDeserializerModifier(new BeanDeserializerModifier() {
            @Override
            public JsonDeserializer<?> modifyDeserializer(
                    DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> found) {
                return checked(bean.getType(), found);
            }

            @Override
            public JsonDeserializer<?> modifyEnumDeserializer(
                    DeserializationConfig config, JavaType type, BeanDescription bean, JsonDeserializer<?> found) {
                return checked(type, found);
            }

            @Override
            public KeyDeserializer modifyKeyDeserializer(
                    DeserializationConfig config, JavaType type, KeyDeserializer found) {
                return checked(type, found);
            }
        });
    }

    @Override
    public void setupModule(SetupContext context) {
        super.setupModule(context);
        new OwnAnnotationsModule(decisions).setupModule(context);
    }

    private <T> T checked(JavaType type, T found) {
        check.accept(JacksonObject.of(type).asType());
        return found;
    }
}
