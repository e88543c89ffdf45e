package dev.briskjson.internal.codec.lookup;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One look-up with all that it leads to. Nothing is cached until all of it has succeeded. */
final class Lookup {
    /** A longer chain of classes that need each other at once would take too much stack. */
    private static final int MAX_NESTING = 32;

    /** Makes the codec for one request, and gets those of its parts from the look-up. */
    interface Maker {
        Codec<Object> make(Request request, Lookup lookup);

        /** Returns what to look up for a value of the class {@code actual} that stands where {@code declared} does. */
        Request forValue(Class<?> actual, Request declared);
    }

    private final Map<Request, Codec<Object>> cache;
    private final Maker maker;
    private final Map<Request, Codec<Object>> found = new HashMap<>();
    private final List<Request> order = new ArrayList<>();
    private final List<Runnable> checks = new ArrayList<>();

    /** Null once the look-up has ended. */
    private volatile @Nullable Thread owner = Thread.currentThread();

    private int nesting;

    /** Whether the latest codec to be finished has failed. */
    boolean lastFailed;

    private Lookup(Map<Request, Codec<Object>> cache, Maker maker) {
        this.cache = cache;
        this.maker = maker;
    }

    /** Returns the cached codec, or runs a look-up for it. */
    static Codec<Object> find(Request request, Map<Request, Codec<Object>> cache, Maker maker) {
        Codec<Object> cached = cache.get(request);
        return cached != null ? cached : new Lookup(cache, maker).run(request);
    }

    /** Returns one that is over, so that each codec which it is asked for gets a look-up of its own. */
    static Lookup ended(Map<Request, Codec<Object>> cache, Maker maker) {
        Lookup lookup = new Lookup(cache, maker);
        lookup.owner = null;
        return lookup;
    }

    /** Returns a codec as a part of this look-up, or by a new one if this is over. */
    Codec<Object> codec(Request request) {
        if (isOver()) {
            return separately(request);
        }
        Codec<Object> known = found.getOrDefault(request, cache.get(request));
        if (known != null) {
            return known;
        }
        Class<?> raw = Types.raw(request.type());
        boolean container = Types.isJdk(raw) || Containers.isContainer(raw);
        if (!container && nesting > 0 && (nesting > MAX_NESTING || Types.growsWithoutEnd(request.type()))) {
            return new ForwardingCodec.StandIn(() -> separately(request));
        }
        // Every cycle runs through a user's class, so containers need no stand-in and can be inspected at once.
        ForwardingCodec.StandIn standIn = new ForwardingCodec.StandIn(() -> {
            throw Definitions.error(
                    request.type().getTypeName(),
                    "its converter was called before it was fully created; in a factory, keep the converter and call it only when reading or writing");
        });
        Function<Class<?>, Codec<Object>> byClass = new ByClass(Request.of(Object.class, request.style(), false));
        standIn.declare(Types.boxed(raw), byClass);
        order.add(request);
        if (!container) {
            found.put(request, standIn);
        }
        Codec<Object> codec;
        boolean failed = true;
        nesting++;
        try {
            codec = maker.make(request, this);
            failed = false;
        } finally {
            nesting--;
            lastFailed = failed;
        }
        codec.declare(Types.boxed(raw), byClass);
        standIn.resolve(codec);
        found.put(request, codec);
        return codec;
    }

    /** Returns what finds, and then keeps, the codec for each class of value that stands where {@code declared} does. */
    Function<Class<?>, Codec<Object>> byClass(Request declared) {
        return new ByClass(declared);
    }

    /** Returns a codec by a look-up of its own, whose failure leaves this one whole. */
    Codec<Object> separately(Request request) {
        return find(request, cache, maker);
    }

    void afterwards(Runnable check) {
        if (isOver()) {
            check.run();
        } else {
            checks.add(check);
        }
    }

    Codec<Object> attempt(Supplier<Codec<Object>> building) {
        if (isOver()) {
            return building.get();
        }
        lastFailed = false;
        int requestCount = order.size();
        int checkCount = checks.size();
        try {
            return building.get();
        } catch (RuntimeException | LinkageError e) {
            // What was built on the way may hold a stand-in that will never be resolved.
            List<Request> abandoned = order.subList(requestCount, order.size());
            abandoned.forEach(found::remove);
            abandoned.clear();
            checks.subList(checkCount, checks.size()).clear();
            throw e;
        }
    }

    private Codec<Object> run(Request request) {
        try {
            Codec<Object> codec = codec(request);
            for (int i = 0; i < checks.size(); i++) {
                checks.get(i).run();
            }
            found.forEach(cache::putIfAbsent);
            return codec;
        } finally {
            owner = null;
            found.clear();
            order.clear();
            checks.clear();
        }
    }

    /** A context may be kept and used later, from any thread. */
    private boolean isOver() {
        return !Thread.currentThread().equals(owner);
    }

    private final class ByClass implements Function<Class<?>, Codec<Object>> {
        private final Request declared;
        private final Map<Class<?>, Codec<Object>> known = new ConcurrentHashMap<>();

        ByClass(Request declared) {
            this.declared = declared;
        }

        @Override
        public Codec<Object> apply(Class<?> actual) {
            Codec<Object> codec = known.get(actual);
            if (codec == null) {
                codec = separately(maker.forValue(actual, declared));
                known.put(actual, codec);
            }
            return codec;
        }
    }
}
