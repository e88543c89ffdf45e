package dev.briskjson.jackson.internal.handover;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys of a map that stays ours, where only Jackson knows how they are spelt. */
public final class HandedKeys extends Codec<Object> {
    private final HandoverTarget target;
    private final Type type;
    private final @Nullable Object serializer;
    private final @Nullable Object deserializer;
    private final Tally tally;

    public HandedKeys(
            HandoverTarget target,
            Type type,
            @Nullable JacksonObject serializer,
            @Nullable JacksonObject deserializer,
            Reason reason) {
        this.target = target;
        this.type = type;
        this.serializer = serializer == null ? null : serializer.target();
        this.deserializer = deserializer == null ? null : deserializer.target();
        tally = target.tally(type.getTypeName() + " as a map key", type, reason);
    }

    @Override
    public Shape shape() {
        return new Shape.ByJackson(List.of());
    }

    @Override
    public boolean supportsKeys() {
        return true;
    }

    @Override
    public void writeKey(JsonOutput out, Object key) {
        tally.count(1);
        StringPrinter.write(out, Probes.key(target, required(serializer, "write"), key));
    }

    @Override
    public @Nullable Object readKey(JsonInput in) {
        tally.count(1);
        Object found = required(deserializer, "read");
        int at = in.pos;
        String name = StringScanner.read(in);
        Object key = InputSession.ask(target, in, at, type, jackson -> jackson.key(found, name));
        if (key == null) {
            throw in.error(at, "the key is not one of those allowed");
        }
        return key;
    }

    private Object required(@Nullable Object converter, String verb) {
        if (converter == null) {
            throw new JsonDefinitionException("Jackson cannot " + verb + " " + type.getTypeName()
                    + " as a map key; give it @JsonValue, or register a JsonKeyConverter");
        }
        return converter;
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        throw new UnsupportedOperationException("this converts only keys");
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        throw new UnsupportedOperationException("this converts only keys");
    }
}
