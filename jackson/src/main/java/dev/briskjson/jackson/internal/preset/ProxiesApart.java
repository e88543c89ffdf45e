package dev.briskjson.jackson.internal.preset;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.io.JsonOutput;
import java.lang.reflect.Proxy;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An interface, whose proxies Jackson writes with the members of all that they implement. */
public final class ProxiesApart extends ForwardingCodec.Around {

    private final Function<Class<?>, Codec<Object>> subclasses;

    public ProxiesApart(Codec<Object> own, CodecContext context) {
        super(own);
        subclasses = context.subclasses();
    }

    @Override
    protected boolean isTransparent() {
        return true;
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        (value instanceof Proxy ? subclasses.apply(value.getClass()) : inner).write(out, value);
    }
}
