package dev.briskjson.jackson.internal.preset;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.StringScanner;
import org.jspecify.annotations.Nullable;

/** The constants of an enum as map keys. We would take one with white space around it, and Jackson does not. */
public final class UntrimmedKeys extends ForwardingCodec.Around {

    public UntrimmedKeys(Codec<Object> own) {
        super(own);
    }

    @Override
    public @Nullable Object readKey(JsonInput in) {
        int at = in.pos;
        String key = StringScanner.read(in);
        if (!key.equals(key.trim())) {
            throw in.error(at, "the key has white space around it");
        }
        in.pos = at;
        return inner.readKey(in);
    }
}
