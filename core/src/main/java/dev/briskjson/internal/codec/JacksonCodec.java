package dev.briskjson.internal.codec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A codec that has Jackson do the work. */
public abstract class JacksonCodec extends Codec<Object> {
    /** Returns the codec that we would have for the type, or null if there is none. */
    public abstract @Nullable Codec<Object> own();

    /** Returns why Jackson has the type, if Jackson reads it member by member. Null means that it is read as one value. */
    public @Nullable String whyReadByMembers() {
        return null;
    }

    @Override
    public final Shape shape() {
        Codec<Object> own = own();
        return new Shape.ByJackson(own == null ? List.of() : List.of(own));
    }

    /** Returns the codec if it is one of these, and otherwise null. */
    public static @Nullable JacksonCodec of(@Nullable Object codec) {
        return codec instanceof JacksonCodec jacksons ? jacksons : null;
    }
}
