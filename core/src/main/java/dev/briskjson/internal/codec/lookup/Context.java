package dev.briskjson.internal.codec.lookup;

import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.CodecFactory;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.io.Binder;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import java.lang.reflect.Type;
import java.util.List;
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
                    Context context = new Context(this, lookup, request, request.passing(factory));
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

        @Override
        public Request forValue(Class<?> actual, Request declared) {
            return chain.forValue(actual, declared);
        }
    }

    private final Setting setting;
    private final Lookup lookup;
    private final Request request;
    private final Request rest;
    private @Nullable Codec<Object> next;

    private Context(Setting setting, Lookup lookup, Request request, Request rest) {
        this.setting = setting;
        this.lookup = lookup;
        this.request = request;
        this.rest = rest;
    }

    @SuppressWarnings("ReferenceEquality")
    private Codec<Object> guarded(JsonConverter<?> converter) {
        if (next != null && converter == next) {
            return next;
        }
        Codec<Object> lazyNext = new ForwardingCodec.StandIn(() -> lookup.codec(rest));
        return new GuardedConverter(converter, request.type(), setting.serializer(), lazyNext, next);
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
        Context context = new Context(setting, lookup, member, member);
        return context.guarded(Chain.answerOf(factory, type, context));
    }

    @Override
    public Codec<Object> restyled(Style style) {
        return lookup.codec(new Request(request.type(), style, request.keyedBy(), request.passed()));
    }

    @Override
    public Function<Class<?>, Codec<Object>> subclasses() {
        return lookup.byClass(request);
    }

    @Override
    public void afterwards(Runnable check) {
        lookup.afterwards(check);
    }

    @Override
    public Codec<Object> attempt(Supplier<Codec<Object>> building) {
        return lookup.attempt(building);
    }
}
