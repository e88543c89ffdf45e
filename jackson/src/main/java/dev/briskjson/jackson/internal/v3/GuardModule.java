package dev.briskjson.jackson.internal.v3;

import dev.briskjson.jackson.internal.OwnDecisions;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import java.lang.reflect.Type;
import java.util.function.Consumer;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.ValueSerializerModifier;

/** Has each type checked before a mapper serves it, and tells the mapper the decisions of one serializer. */
@SuppressWarnings("serial")
final class GuardModule extends SimpleModule {
    private final OwnDecisions decisions;
    private final Consumer<Type> check;

    GuardModule(OwnDecisions decisions, Consumer<Type> check) {
        super("briskjson-guard");
        this.decisions = decisions;
        this.check = check;
        setSerializerModifier(new ValueSerializerModifier() {
            @Override
            public ValueSerializer<?> modifySerializer(
                    SerializationConfig config, BeanDescription.Supplier bean, ValueSerializer<?> found) {
                return checked(bean.getType(), found);
            }

            @Override
            public ValueSerializer<?> modifyKeySerializer(
                    SerializationConfig config,
                    JavaType type,
                    BeanDescription.Supplier bean,
                    ValueSerializer<?> found) {
                return checked(type, found);
            }
        });
        setDeserializerModifier(new ValueDeserializerModifier() {
            @Override
            public ValueDeserializer<?> modifyDeserializer(
                    DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> found) {
                return checked(bean.getType(), found);
            }

            @Override
            public ValueDeserializer<?> modifyEnumDeserializer(
                    DeserializationConfig config,
                    JavaType type,
                    BeanDescription.Supplier bean,
                    ValueDeserializer<?> found) {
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
