package dev.briskjson.spi.generated;

import org.jspecify.annotations.Nullable;

/** How one serializer reads one class. Members go by their position, and a set of them has a bit for each. */
public interface ReadPlan {
    /** In what {@link #find} returns: the name came in another case. */
    int OTHER_CASE = 1 << 30;

    /** Returns whether reading calls this creator, with members that go to these parameters, in this order. */
    boolean passes(int creator, int... parameters);

    /** Returns whether reading calls this creator with nothing, and then these accessors, expected in this order. */
    boolean fills(int creator, int... accessors);

    /** Returns a member's name. */
    MemberName name(int member);

    /** Returns a member's codec. */
    ValueCodec codec(int member);

    /** Returns what a parameter gets that no member goes to. */
    @Nullable
    Object unreadArgument(int parameter);

    /** Returns whether nothing has to be done about the members that have not come. */
    boolean isComplete(long seen);

    /**
     * Consumes the name of the latest lead, given the members that have come under their exact name and in another case.
     *
     * @return the member to read, perhaps with {@link #OTHER_CASE}; negative if the value has been dealt with
     */
    int find(Input in, int brace, long exact, long otherCase);

    /** Consumes the closing brace, checks for required members, and returns the absent ones that need a value. */
    long close(Input in, int brace, long seen);

    /** Returns the argument for an absent member. */
    @Nullable
    Object absentValue(int member, Input in);

    /** Fills absent members of an object that exists. */
    void fillAbsent(long absent, Object owner, Input in, int brace);

    /** Returns what to throw when a creator or setter objects to the value at a position. */
    RuntimeException rejection(Throwable thrown, Input in, int at);
}
