package dev.briskjson.jackson.internal.resolved;

import dev.briskjson.internal.codec.CodecContext;
import org.jspecify.annotations.Nullable;

/**
 * Jackson writes a type id where the declared type has type information, and at the root of a document where the value's
 * class has. We go by the class, so the places where that differs are marked in the context of a value.
 */
public final class Typing {

    /** Marks an {@code Object} whose values have the type id of their class. */
    public static final Object BY_CLASS = new Object();

    private Typing() {}

    /** Marks a class that stands where its type id is not written. */
    public record Lost(Class<?> type, @Nullable MemberContext member) {}

    public static boolean isLost(CodecContext context) {
        return context.style().context() instanceof Lost lost && lost.type() == context.rawType();
    }

    /** Returns the member in a context, with or without a mark. */
    public static @Nullable MemberContext memberIn(@Nullable Object context) {
        return context instanceof Lost lost ? lost.member() : context instanceof MemberContext member ? member : null;
    }
}
