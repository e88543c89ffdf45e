package dev.briskjson.autoconfigure.internal.http;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Knows the bodies that have a merge patch somewhere inside, for as long as they live. Validation searches no other body for patches. */
public final class PatchHolders {
    private static final Set<Identity> BODIES = ConcurrentHashMap.newKeySet();
    private static final ReferenceQueue<Object> GONE = new ReferenceQueue<>();

    private PatchHolders() {}

    static void add(Object body) {
        for (Reference<?> gone; (gone = GONE.poll()) != null; ) {
            BODIES.remove((Identity) gone);
        }
        BODIES.add(new Identity(body, GONE));
    }

    public static boolean contains(Object body) {
        return !BODIES.isEmpty() && BODIES.contains(new Identity(body, null));
    }

    /** A body's own equals and hashCode may be slow, and may change with its members. */
    private static final class Identity extends WeakReference<Object> {
        private final int hash;

        Identity(Object body, @Nullable ReferenceQueue<Object> queue) {
            super(body, queue);
            hash = System.identityHashCode(body);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other || (other instanceof Identity that && !refersTo(null) && refersTo(that.get()));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
