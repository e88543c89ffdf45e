package dev.briskjson.internal.codec.patches;

import dev.briskjson.internal.codec.Codec;
import org.jspecify.annotations.Nullable;

/** What a patch says about one value. */
interface Change {
    /** Returns the new value. It changes no object that exists, and leaves that to {@link Patching#later}. */
    @Nullable
    Object applied(@Nullable Object current, Patching patching);

    Sent sent();

    /** Returns whether it is an object with a name that nothing takes. */
    default boolean passesOver() {
        return false;
    }

    /** A value that takes the place of the present one. It has been read, and stands at {@code at}. */
    record Replacement(
            Codec<Object> codec, int at, @Nullable Object value) implements Change {
        /** Two targets must not share a list. */
        @Override
        public @Nullable Object applied(@Nullable Object current, Patching patching) {
            return patching.isFirst ? value : patching.read(codec, at);
        }

        @Override
        public Sent sent() {
            return new Sent.Whole(value);
        }
    }

    /** Leaves a value as it is. Where there is none, the JSON at {@code at} is read as any input is. */
    record Unchanged(Codec<Object> codec, int at) implements Change {
        @Override
        public @Nullable Object applied(@Nullable Object current, Patching patching) {
            return current != null ? current : patching.read(codec, at);
        }

        @Override
        public Sent sent() {
            return Sent.NOTHING;
        }
    }
}
