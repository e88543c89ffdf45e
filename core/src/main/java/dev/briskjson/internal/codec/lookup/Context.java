package dev.briskjson.internal.codec.lookup;

import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.CodecFactory;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.Substitution;
import dev.briskjson.internal.io.Binder;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one factory sees of a look-up. */
final class Context implements CodecContext {
    /** What all the look-ups of one serializer share. */
    record Setting(JsonOptions options, Chain chain, Binder serializer) implements Lookup.Maker {
        @Override
        public Codec<Object> make(Request request, Lookup lookup) {
            for (JsonConverterFactory factory : chain.factories()) {
                if (!request.passed().contains(factory)) {
                    Context context = new Context(this, lookup, request, factory);
                    JsonConverter<?> converter = context.ask();
                    if (converter != null) {
                        return factory instanceof CodecFactory && converter instanceof Codec<?> codec
                                ? codec.erased()
                                : context.guarded(converter);
                    }
                }
            }
            throw new IllegalStateException("the built-ins answer or fail for every type");
        }

        @Override
        public Request forValue(Class<?> actual, Request declared) {
            return chain.forValue(actual, declared);
        }

        /** Returns whether a factory of the application answers a request. */
        boolean isConverted(Request request, Lookup lookup) {
            for (JsonConverterFactory factory : chain.factories()) {
                if ((!(factory instanceof CodecFactory) || factory instanceof Substitution)
                        && new Context(this, lookup, request, factory).ask() != null) {
                    return true;
                }
            }
            return false;
        }
    }

    private final Setting setting;
    private final Lookup lookup;
    private final Request request;
    private final JsonConverterFactory factory;
    private @Nullable Codec<Object> next;

    /** Stands in for the codec of a container's elements, unless it is null. */
    private @Nullable Codec<Object> contents;

    Context(Setting setting, Lookup lookup, Request request, JsonConverterFactory factory) {
        this.setting = setting;
        this.lookup = lookup;
        this.request = request;
        this.factory = factory;
    }

    private @Nullable JsonConverter<?> ask() {
        return factory instanceof CodecFactory builtIn
                ? builtIn.create(this)
                : Chain.ask(factory, request.type(), this);
    }

    private Request rest() {
        return setting.chain().factories().contains(factory) ? request.passing(factory) : request;
    }

    @SuppressWarnings("ReferenceEquality")
    private Codec<Object> guarded(JsonConverter<?> converter) {
        return next != null && converter == next
                ? lookup.codec(rest())
                : new GuardedConverter(
                        converter, request.type(), setting.serializer(), new BothDirections(lookup, rest()), next);
    }

    @Override
    public JsonOptions options() {
        return setting.options();
    }

    @Override
    public Class<?> rawType() {
        return Types.raw(request.type());
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> JsonConverter<@Nullable T> converter(Type type) {
        return (Codec<T>) new BothDirections(lookup, Request.of(Types.canonical(type), Style.PLAIN, isReading()));
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> JsonConverter<@Nullable T> next() {
        next = factory instanceof CodecFactory ? lookup.codec(rest()) : new BothDirections(lookup, rest());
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
    public boolean isReading() {
        return request.reading();
    }

    @Override
    public CodecContext reversed() {
        return new Context(setting, lookup, request.directed(!isReading()), factory);
    }

    @Override
    public @Nullable String keyedBy() {
        return request.keyedBy();
    }

    @Override
    public Codec<Object> codec(Type type, Style style, @Nullable String keyedBy) {
        return lookup.codec(new Request(type, style, keyedBy, List.of(), isReading(), false));
    }

    @Override
    public Codec<Object> whileEmpty(Type container, Style style) {
        return lookup.codec(new Request(container, style, null, List.of(), isReading(), true));
    }

    @Override
    public Codec<Object> inner(Type type) {
        if (contents != null) {
            return contents;
        }
        return request.isEmpty() ? later(type, style().inside(), null) : codec(type, style().inside(), null);
    }

    @Override
    public CodecContext withContents(Codec<Object> codec) {
        Context context = new Context(setting, lookup, request, factory);
        context.contents = codec;
        return context;
    }

    @Override
    public boolean isBehindConverter() {
        return request.passed().stream().anyMatch(each -> !(each instanceof CodecFactory));
    }

    @Override
    public boolean convertsNulls() {
        for (JsonConverterFactory factory : setting.chain().factories()) {
            if (factory instanceof Registration registration && registration.handlesNull()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean isConverted(Type type, Style style) {
        // If a factory throws, that is a failure in a part.
        lookup.lastFailed = true;
        boolean converted = setting.isConverted(Request.of(type, style, isReading()), lookup);
        lookup.lastFailed = false;
        return converted;
    }

    @Override
    public Codec<Object> converted(Type type, Style style, JsonConverterFactory own) {
        // The factory of a member is no link of the chain, so the whole chain comes after it.
        JsonConverterFactory outside = (each, context) -> Chain.answerOf(own, each, context);
        Context context = new Context(setting, lookup, Request.of(type, style, isReading()), outside);
        return context.guarded(Objects.requireNonNull(context.ask()));
    }

    @Override
    public Codec<Object> restyled(Style style) {
        return lookup.codec(request.in(style));
    }

    @Override
    public Function<Class<?>, Codec<Object>> subclasses() {
        return lookup.byClass(request);
    }

    @Override
    public Function<Class<?>, Codec<Object>> anyClass() {
        return lookup.byClass(Request.of(Object.class, style(), false));
    }

    @Override
    public void afterwards(Runnable check) {
        lookup.afterwards(check);
    }

    @Override
    public Codec<Object> attempt(Supplier<Codec<Object>> building) {
        return lookup.attempt(building);
    }

    @Override
    public Codec<Object> leniently(Supplier<Codec<Object>> building) {
        try {
            return attempt(building);
        } catch (JsonDefinitionException e) {
            lookup.lastFailed = false;
            return new ForwardingCodec.StandIn(() -> {
                throw new JsonDefinitionException(Objects.requireNonNull(e.getMessage()), e.getCause());
            });
        }
    }

    @Override
    public boolean failedInAPart() {
        return lookup.lastFailed;
    }
}
