package dev.briskjson.jackson.internal.handover;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.JacksonCodec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.Resolver;
import java.lang.reflect.Type;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the elements or values of a container that stays ours, where its member names a serializer for them. */
public final class HandedElements extends JacksonCodec {
    private final HandoverTarget target;
    private final Function<Resolver, JacksonObject> source;
    private final Tally tally;
    private volatile @Nullable Object serializer;

    /** {@code source} finds that serializer in a mapper. */
    public HandedElements(
            HandoverTarget target, Type container, Function<Resolver, JacksonObject> source, Reason reason) {
        this.target = target;
        this.source = source;
        tally = target.tally("Each element of " + container.getTypeName(), container, reason);
    }

    @Override
    public @Nullable Codec<Object> own() {
        return null;
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        if (value == null) {
            out.putNull();
            return;
        }
        OutputSession.value(target, out, value, tally, jackson -> {
            Object found = serializer;
            if (found == null) {
                found = source.apply(target.serving()).target();
                serializer = found;
            }
            jackson.value(found, null, value);
        });
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        throw new UnsupportedOperationException("this only writes");
    }
}
