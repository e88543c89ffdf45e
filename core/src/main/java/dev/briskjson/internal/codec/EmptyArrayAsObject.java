package dev.briskjson.internal.codec;

import dev.briskjson.internal.io.JsonInput;
import org.jspecify.annotations.Nullable;

/** Reads an empty array as the codec reads an empty object. */
public final class EmptyArrayAsObject extends ForwardingCodec.Around {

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
        return in.takeEmptyArray() ? in.readInPlace(start, "{}", inner::read) : inner.read(in);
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
