package dev.briskjson.spi.generated;

import org.jspecify.annotations.Nullable;

/** How one serializer writes one class. Members go by their position. */
public interface WritePlan {
    /** Returns whether the named members are those of these accessors, in this order, and need only the calls here. */
    boolean writes(int... accessors);

    /** Returns a member's name. */
    MemberName name(int member);

    /** Returns a member's codec. */
    ValueCodec codec(int member);

    /** Returns whether every member is written whatever its value. */
    boolean keepsAll();

    /** Returns whether a member is written if it has this value. */
    boolean keeps(int member, @Nullable Object value);

    /** Returns what to throw for anything that went wrong in a member. */
    RuntimeException failure(int member, Throwable thrown, Object owner);
}
