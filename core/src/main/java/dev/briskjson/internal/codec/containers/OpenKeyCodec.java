package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.codec.Unreadable;
import dev.briskjson.internal.io.JsonInput;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** The keys of a map whose key type is abstract. Unless that type serves keys itself, they go by their run-time class. */
final class OpenKeyCodec extends ForwardingCodec {
    private final Codec<Object> declared;
    private final Codec<Object> untyped;
    private final Unreadable unreadable;

    OpenKeyCodec(Type type, Codec<Object> declared, Codec<Object> untyped) {
        this.declared = declared;
        this.untyped = untyped;
        unreadable =
                new Unreadable(type, "as a key it needs a JsonKeyConverter; register one, or declare a concrete type");
    }

    @Override
    protected Codec<Object> delegate() {
        return declared.supportsKeys() ? declared : untyped;
    }

    @Override
    public boolean follows(StylePart part) {
        return declared.follows(part);
    }

    @Override
    public @Nullable Object readKey(JsonInput in) {
        if (!declared.supportsKeys()) {
            throw unreadable.error();
        }
        return declared.readKey(in);
    }
}
