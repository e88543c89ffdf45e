package dev.briskjson.internal.description;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Member;
import org.jspecify.annotations.Nullable;

/** Gets a member's value. */
public interface Getter {
    /** Returns the value, boxed, and throws what the user's code throws. */
    @Nullable
    Object get(Object owner) throws Throwable;

    /** Returns the field or method, if {@link #get} does nothing but use that. */
    default @Nullable Member getterMember() {
        return null;
    }

    /** Returns a handle that does the same. Its reference types are erased, and it need not box. */
    default MethodHandle getterHandle() {
        return Bound.method(this, Getter.class, "get", MethodType.methodType(Object.class, Object.class));
    }
}
