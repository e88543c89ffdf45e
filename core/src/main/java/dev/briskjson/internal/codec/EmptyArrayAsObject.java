package dev.briskjson.internal.codec;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.Place;
import org.jspecify.annotations.Nullable;

/** Reads an empty array as the codec reads an empty object. */
public final class EmptyArrayAsObject extends ForwardingCodec.Around {
    private static final byte[] EMPTY_OBJECT = {'{', '}'};

    public EmptyArrayAsObject(Codec<?> codec) {
        super(codec);
    }

    @Override
    protected boolean isTransparent() {
        return true;
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        int start = in.pos;
        return in.takeEmptyArray() ? readEmpty(in, start) : inner.read(in);
    }

    private @Nullable Object readEmpty(JsonInput in, int start) {
        JsonInput empty = new JsonInput(EMPTY_OBJECT, 0, EMPTY_OBJECT.length, in.options, Place.START);
        empty.blamesInput = in.blamesInput;
        try {
            return inner.read(empty);
        } catch (JsonReadException e) {
            throw in.error(start, e.reason(), e.getCause());
        }
    }

    @Override
    public Codec<Object> specialised(Specialiser specialiser) {
        return declaredAlike(new EmptyArrayAsObject(inner.specialised(specialiser)));
    }

    @Override
    public boolean follows(StylePart part) {
        return part == StylePart.EMPTY_ARRAY || inner.follows(part);
    }
}
