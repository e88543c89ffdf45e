package dev.briskjson.internal.description;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Member;
import org.jspecify.annotations.Nullable;

/** Hands a value to a member. For a method that takes a key too, the value is a {@code Map.Entry}. */
public interface Setter {
    /** Throws what the user's code throws. */
    void set(Object owner, @Nullable Object value) throws Throwable;

    /** Returns the field or method, if {@link #set} does nothing but use that. */
    default @Nullable Member setterMember() {
        return null;
    }

    /** Returns a handle that does the same, and returns nothing. Its reference types are erased, and it need not box. */
    default MethodHandle setterHandle() {
        return Bound.method(this, Setter.class, "set", MethodType.methodType(void.class, Object.class, Object.class));
    }
}
