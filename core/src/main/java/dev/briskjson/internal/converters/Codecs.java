package dev.briskjson.internal.converters;

import dev.briskjson.annotation.JsonConvert;
import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.convert.ConverterContext;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.CodecFactory;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.contract.Contracts;
import dev.briskjson.internal.contract.Definitions;
import dev.briskjson.internal.contract.FixedConverter;
import dev.briskjson.internal.converters.objects.Engine;
import dev.briskjson.internal.io.Binder;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.value.Patch;
import dev.briskjson.value.StringOr;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The codecs of one serializer: the chain that makes them and the cache that keeps them. */
public final class Codecs implements Binder {
    /** Past this, type arguments are taken to grow without end, as in a {@code Box<T>} with a {@code Box<List<T>>}. */
    private static final int MAX_EAGER_DEPTH = 8;

    private final JsonOptions options;
    private final List<JsonConverterFactory> chain = new ArrayList<>();
    private final JsonConverterFactory byAnnotation = Codecs::annotated;
    private final Map<Request, Codec<Object>> cache = new ConcurrentHashMap<>();

    /** By the type as the caller gave it, which spares the root of each document the canonical form. */
    private final Map<Type, Codec<Object>> roots = new ConcurrentHashMap<>();

    public Codecs(
            JsonOptions options,
            List<JsonConverterFactory> registered,
            List<ContractCustomizer> customizers,
            Engine engine) {
        this.options = options;
        chain.addAll(registered);
        chain.add(byAnnotation);
        chain.add(new BuiltIns(new Contracts(options, customizers), engine));
    }

    public Codec<Object> get(Type type) {
        Codec<Object> codec = roots.get(type);
        if (codec == null) {
            codec = lookUp(Request.plain(Types.canonical(type)));
            roots.put(type, codec);
        }
        return codec;
    }

    @Override
    public @Nullable Object read(JsonInput in, Type type, boolean whole) {
        return get(type).read(in);
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value, Type type, boolean same) {
        get(type).write(out, value);
    }

    private static @Nullable JsonConverter<?> annotated(Type type, ConverterContext context) {
        JsonConvert annotation = context.rawType().getDeclaredAnnotation(JsonConvert.class);
        return annotation == null
                ? null
                : answerOf(FixedConverter.named(annotation, type.getTypeName()), type, context);
    }

    private static JsonConverter<?> answerOf(JsonConverterFactory chosen, Type type, ConverterContext context) {
        JsonConverter<?> converter = chosen.create(type, context);
        if (converter == null) {
            throw Definitions.error(
                    type.getTypeName(),
                    "the factory " + chosen.getClass().getName()
                            + " makes no converter for it; remove the @JsonConvert");
        }
        return converter;
    }

    private Codec<Object> lookUp(Request request) {
        Codec<Object> cached = cache.get(request);
        return cached != null ? cached : new Lookup().run(lookup -> lookup.codec(request));
    }

    /**
     * Returns the type to look up for a value's class. A converter for a supertype serves the subclasses too, unless it
     * is one for {@code declared} or above, which has had its turn.
     */
    private Class<?> typeForValue(Class<?> actual, Class<?> declared) {
        Class<?> type = Enum.class.isAssignableFrom(actual) && !actual.isEnum() ? actual.getSuperclass() : actual;
        for (Class<?> supertype : Types.hierarchy(type)) {
            if (!supertype.isAssignableFrom(declared) && hasOwnConverter(supertype)) {
                return supertype;
            }
        }
        return Proxy.isProxyClass(type) && type.getInterfaces().length > 0 ? type.getInterfaces()[0] : type;
    }

    private boolean hasOwnConverter(Class<?> type) {
        for (JsonConverterFactory factory : chain) {
            if (factory instanceof Registration registration && registration.serves(type)) {
                return true;
            }
        }
        return type.getDeclaredAnnotation(JsonConvert.class) != null;
    }

    /** One look-up with all that it leads to. Nothing is cached until all of it has succeeded. */
    private final class Lookup {
        private final Map<Request, Codec<Object>> found = new HashMap<>();
        private final List<Request> order = new ArrayList<>();
        private final List<Runnable> checks = new ArrayList<>();
        private final Thread owner = Thread.currentThread();
        private boolean finished;

        Codec<Object> run(Function<Lookup, Codec<Object>> finding) {
            try {
                Codec<Object> codec = finding.apply(this);
                for (int i = 0; i < checks.size(); i++) {
                    checks.get(i).run();
                }
                found.forEach(cache::putIfAbsent);
                return codec;
            } finally {
                finished = true;
                found.clear();
                order.clear();
                checks.clear();
            }
        }

        /** A context may be kept and used later, from any thread. */
        boolean isOver() {
            return !owner.equals(Thread.currentThread()) || finished;
        }

        Codec<Object> codec(Request request) {
            if (isOver()) {
                return lookUp(request);
            }
            Codec<Object> known = found.getOrDefault(request, cache.get(request));
            if (known != null) {
                return known;
            }
            Class<?> raw = Types.raw(request.type());
            boolean container = Types.isJdk(raw) || raw.isArray() || raw == Patch.class || raw == StringOr.class;
            if (!container && Types.depth(request.type()) > MAX_EAGER_DEPTH && !order.isEmpty()) {
                return new ForwardingCodec.StandIn(() -> lookUp(request));
            }
            // Every cycle runs through a user's class, so containers need no stand-in and can be inspected at once.
            ForwardingCodec.StandIn standIn = new ForwardingCodec.StandIn(() -> {
                throw Definitions.error(
                        request.type().getTypeName(),
                        "its converter was called while it was being made; call it later");
            });
            order.add(request);
            if (!container) {
                found.put(request, standIn);
            }
            Codec<Object> codec = build(request);
            standIn.resolve(codec);
            found.put(request, codec);
            return codec;
        }

        private Codec<Object> build(Request request) {
            for (JsonConverterFactory factory : chain) {
                if (!request.passed().contains(factory)) {
                    Context context = new Context(this, request, request.passing(factory));
                    JsonConverter<?> converter = factory.create(request.type(), context);
                    if (converter != null) {
                        return factory instanceof CodecFactory
                                ? ((Codec<?>) converter).erased()
                                : context.guarded(converter);
                    }
                }
            }
            throw new IllegalStateException("the built-ins answer or fail for every type");
        }

        Codec<Object> leniently(Supplier<Codec<Object>> building) {
            int requestCount = order.size();
            int checkCount = checks.size();
            try {
                return building.get();
            } catch (JsonDefinitionException e) {
                // What was built on the way may hold a stand-in that will never be resolved.
                List<Request> abandoned = order.subList(requestCount, order.size());
                abandoned.forEach(found::remove);
                abandoned.clear();
                checks.subList(checkCount, checks.size()).clear();
                return failing(e);
            }
        }
    }

    private static Codec<Object> failing(JsonDefinitionException error) {
        return new ForwardingCodec.StandIn(() -> {
            throw new JsonDefinitionException(Objects.requireNonNull(error.getMessage()), error.getCause());
        });
    }

    /** What one factory sees of a look-up. */
    private final class Context implements CodecContext {
        private final Lookup lookup;
        private final Request request;
        private final Request rest;
        private @Nullable Codec<Object> next;

        Context(Lookup lookup, Request request, Request rest) {
            this.lookup = lookup;
            this.request = request;
            this.rest = rest;
        }

        @SuppressWarnings("ReferenceEquality")
        Codec<Object> guarded(JsonConverter<?> converter) {
            if (next != null && converter == next) {
                return next;
            }
            Request following = rest;
            Codec<Object> lazyNext = new ForwardingCodec.StandIn(() -> lookUp(following));
            return new GuardedConverter(converter, request.type(), Codecs.this, lazyNext, next);
        }

        @Override
        public JsonOptions options() {
            return options;
        }

        @Override
        public Class<?> rawType() {
            return Types.raw(request.type());
        }

        @Override
        @SuppressWarnings("unchecked")
        public <T> JsonConverter<@Nullable T> converter(Type type) {
            return (Codec<T>) lookup.codec(Request.plain(Types.canonical(type)));
        }

        @Override
        @SuppressWarnings("unchecked")
        public <T> JsonConverter<@Nullable T> next() {
            next = lookup.codec(rest);
            return (Codec<T>) next;
        }

        @Override
        public Type type() {
            return request.type();
        }

        @Override
        public Style style() {
            return request.style();
        }

        @Override
        public @Nullable String keyedBy() {
            return request.keyedBy();
        }

        @Override
        public Codec<Object> codec(Type type, Style style, @Nullable String keyedBy) {
            return lookup.codec(new Request(type, style, keyedBy, List.of()));
        }

        @Override
        public Codec<Object> converted(Type type, Style style, JsonConverterFactory factory) {
            Request member = new Request(type, style, null, List.of());
            Context context = new Context(lookup, member, member);
            return context.guarded(answerOf(factory, type, context));
        }

        @Override
        public Codec<Object> unstyled() {
            return lookup.codec(new Request(request.type(), Style.PLAIN, request.keyedBy(), request.passed()));
        }

        @Override
        public Function<Class<?>, Codec<Object>> subclasses() {
            Map<Class<?>, Codec<Object>> known = new ConcurrentHashMap<>();
            Request declared = request;
            return actual -> {
                Codec<Object> codec = known.get(actual);
                if (codec == null) {
                    codec = lookUp(forValue(actual, declared));
                    known.put(actual, codec);
                }
                return codec;
            };
        }

        private Request forValue(Class<?> actual, Request declared) {
            Class<?> raw = Types.raw(declared.type());
            if (!raw.isAssignableFrom(actual)) {
                throw WriteFailure.of("found a " + actual.getName() + " where a " + raw.getName() + " is declared");
            }
            // A factory that wraps the declared type must not wrap the same value again as its subclass.
            List<JsonConverterFactory> passed = new ArrayList<>(declared.passed());
            passed.remove(byAnnotation);
            Class<?> served = typeForValue(actual, raw);
            Type type = raw.isAssignableFrom(served) ? Types.narrow(declared.type(), served) : served;
            return new Request(type, declared.style(), declared.keyedBy(), passed);
        }

        @Override
        public void afterwards(Runnable check) {
            if (lookup.isOver()) {
                check.run();
            } else {
                lookup.checks.add(check);
            }
        }

        @Override
        public Codec<Object> leniently(Supplier<Codec<Object>> building) {
            return lookup.isOver() ? building.get() : lookup.leniently(building);
        }
    }
}
