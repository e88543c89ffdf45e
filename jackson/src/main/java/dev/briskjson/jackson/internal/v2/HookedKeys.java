package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.ContextualKeyDeserializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import dev.briskjson.jackson.internal.resolved.Interception;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Jackson's serializers and deserializers for map keys, behind a hook. */
final class HookedKeys {
    private HookedKeys() {}

    static final class Writer extends JsonSerializer<Object> implements ContextualSerializer {
        private final Interception.Keys hook;
        private final JsonSerializer<Object> shell;

        @SuppressWarnings("unchecked")
        Writer(Interception.Keys hook, JsonSerializer<?> shell) {
            this.hook = hook;
            this.shell = (JsonSerializer<Object>) shell;
        }

        @Override
        public JsonSerializer<?> createContextual(SerializerProvider context, @Nullable BeanProperty property)
                throws JsonMappingException {
            return new Writer(hook.in(property), context.handleSecondaryContextualization(shell, property));
        }

        @Override
        public void serialize(Object key, JsonGenerator out, SerializerProvider context) throws IOException {
            String name = hook.spell(key);
            if (name != null) {
                out.writeFieldName(name);
            } else {
                shell.serialize(key, out, context);
            }
        }
    }

    static final class Reader extends KeyDeserializer implements ContextualKeyDeserializer {
        private final Interception.Keys hook;
        private final KeyDeserializer shell;

        Reader(Interception.Keys hook, KeyDeserializer shell) {
            this.hook = hook;
            this.shell = shell;
        }

        @Override
        public KeyDeserializer createContextual(DeserializationContext context, @Nullable BeanProperty property)
                throws JsonMappingException {
            return new Reader(
                    hook.in(property),
                    shell instanceof ContextualKeyDeserializer each ? each.createContextual(context, property) : shell);
        }

        @Override
        public @Nullable Object deserializeKey(String name, DeserializationContext context) throws IOException {
            Jackson2Input jackson = new Jackson2Input(context.getParser(), context);
            try {
                Object ours = hook.read(name, jackson);
                Object key = ours != null ? ours : shell.deserializeKey(name, context);
                hook.saw(key, jackson);
                return key;
            } catch (Exception e) {
                throw Jackson2Dialect.passedOn(e);
            }
        }
    }
}
