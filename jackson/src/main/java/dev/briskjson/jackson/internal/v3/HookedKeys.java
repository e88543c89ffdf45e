package dev.briskjson.jackson.internal.v3;

import dev.briskjson.jackson.internal.resolved.Interception;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.ContextualKeyDeserializer;

/** Jackson's serializers and deserializers for map keys, behind a hook. */
final class HookedKeys {
    private HookedKeys() {}

    static final class Writer extends ValueSerializer<Object> {
        private final Interception.Keys hook;
        private final ValueSerializer<Object> shell;

        @SuppressWarnings("unchecked")
        Writer(Interception.Keys hook, ValueSerializer<?> shell) {
            this.hook = hook;
            this.shell = (ValueSerializer<Object>) shell;
        }

        @Override
        public ValueSerializer<?> createContextual(SerializationContext context, @Nullable BeanProperty property) {
            return new Writer(hook.in(property), context.handleSecondaryContextualization(shell, property));
        }

        @Override
        public void serialize(Object key, JsonGenerator out, SerializationContext context) {
            String name = hook.spell(key);
            if (name != null) {
                out.writeName(name);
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
        public KeyDeserializer createContextual(DeserializationContext context, @Nullable BeanProperty property) {
            return new Reader(
                    hook.in(property),
                    shell instanceof ContextualKeyDeserializer each ? each.createContextual(context, property) : shell);
        }

        @Override
        public @Nullable Object deserializeKey(String name, DeserializationContext context) {
            Jackson3Input jackson = new Jackson3Input(context.getParser(), context);
            try {
                Object ours = hook.read(name, jackson);
                Object key = ours != null ? ours : shell.deserializeKey(name, context);
                hook.saw(key, jackson);
                return key;
            } catch (Exception e) {
                throw Jackson3Dialect.passedOn(e);
            }
        }
    }
}
