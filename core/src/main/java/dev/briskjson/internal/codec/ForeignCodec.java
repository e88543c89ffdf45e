package dev.briskjson.internal.codec;

import org.jspecify.annotations.Nullable;

/** A codec that has another library do the work, in one direction or in both. */
public abstract class ForeignCodec extends Codec<Object> {
    public abstract boolean handsOverWriting();

    public abstract boolean handsOverReading();

    /** Returns the codec that we would have for the type, or null if there is none. */
    public abstract @Nullable Codec<Object> own();

    /** Returns the codec if it is one of these and hands over this direction, and otherwise null. */
    public static @Nullable ForeignCodec of(Codec<?> codec, boolean reading) {
        return codec instanceof ForeignCodec foreign
                        && (reading ? foreign.handsOverReading() : foreign.handsOverWriting())
                ? foreign
                : null;
    }
}
