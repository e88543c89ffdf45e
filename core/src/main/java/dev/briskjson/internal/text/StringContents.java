package dev.briskjson.internal.text;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The array in which a String keeps its text, where the application has opened {@code java.lang} to us. It is only ever read. */
public final class StringContents {
    private static final @Nullable MethodHandle VALUE = getter("value", byte[].class);
    private static final @Nullable MethodHandle CODER = getter("coder", byte.class);

    /** Whether the other methods may be called. */
    public static final boolean ARE_OPEN = VALUE != null && CODER != null && isLaidOutAsKnown();

    private StringContents() {}

    /** Returns a byte for each character if {@link #isLatin1}, or else two, the lower one first. */
    @SuppressWarnings("NullAway") // See ARE_OPEN.
    public static byte[] of(String text) {
        try {
            return (byte[]) VALUE.invokeExact(text);
        } catch (Throwable thrown) {
            throw unchecked(thrown);
        }
    }

    @SuppressWarnings("NullAway") // See ARE_OPEN.
    public static boolean isLatin1(String text) {
        try {
            return (byte) CODER.invokeExact(text) == 0;
        } catch (Throwable thrown) {
            throw unchecked(thrown);
        }
    }

    /** Passes on what a method handle throws that has no checked exception, such as a stack overflow. */
    static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException exception ? exception : new IllegalStateException(thrown);
    }

    private static @Nullable MethodHandle getter(String name, Class<?> type) {
        if (!String.class.getModule().isOpen("java.lang", StringContents.class.getModule())) {
            return null;
        }
        try {
            return MethodHandles.privateLookupIn(String.class, MethodHandles.lookup())
                    .findGetter(String.class, name, type);
        } catch (ReflectiveOperationException | SecurityException otherJdk) {
            return null;
        }
    }

    private static boolean isLaidOutAsKnown() {
        String narrow = "aé";
        String wide = "a€";
        return isLatin1(narrow)
                && Arrays.equals(of(narrow), narrow.getBytes(StandardCharsets.ISO_8859_1))
                && !isLatin1(wide)
                && Arrays.equals(of(wide), wide.getBytes(StandardCharsets.UTF_16LE));
    }
}
