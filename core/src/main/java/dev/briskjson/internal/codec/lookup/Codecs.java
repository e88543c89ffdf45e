package dev.briskjson.internal.codec.lookup;

import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.NonNullCodec;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.objects.Engine;
import dev.briskjson.internal.contract.ClassShapes;
import dev.briskjson.internal.description.StrictType;
import dev.briskjson.internal.description.Strictness;
import dev.briskjson.internal.io.Binder;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The codecs of one serializer, each made when its direction is first used, and then kept. */
public final class Codecs implements Binder {
    private final Chain chain;
    private final Context.Setting maker;
    private final Map<Request, Codec<Object>> cache = new ConcurrentHashMap<>();
    private final TypeViews views;

    // By the type as the caller gave it, which spares the root of each document the canonical form.
    private final Map<Type, Codec<Object>> readers = new ConcurrentHashMap<>();
    private final Map<Type, Codec<Object>> writers = new ConcurrentHashMap<>();

    public Codecs(JsonOptions options, List<JsonConverterFactory> registered, ClassShapes shapes, Engine engine) {
        views = new TypeViews(options, BuiltIns.authorityAmong(registered), shapes, this);
        chain = new Chain(registered, new BuiltIns(shapes, engine, registered, views));
        maker = new Context.Setting(options, chain, this);
    }

    public Codec<Object> reader(Type type) {
        Codec<Object> codec = readers.get(type);
        return codec != null ? codec : root(type, true);
    }

    public Codec<Object> writer(Type type) {
        Codec<Object> codec = writers.get(type);
        return codec != null ? codec : root(type, false);
    }

    public TypeViews views() {
        return views;
    }

    private Codec<Object> root(Type type, boolean reading) {
        Strictness strictness = type instanceof StrictType strict ? strict.strictness() : Strictness.NONE;
        Request plain =
                chain.forRoot(Types.canonical(type instanceof StrictType strict ? strict.type() : type), reading);
        Codec<Object> codec =
                Lookup.find(plain.in(plain.style().refusingNulls(strictness.nonNullContents())), cache, maker);
        codec = strictness.refusesNull() ? new NonNullCodec(codec, NonNullCodec.REASON) : codec;
        (reading ? readers : writers).put(type, codec);
        return codec;
    }

    Codec<Object> writer(Class<?> type, Style style) {
        return Lookup.find(Request.of(type, style, false), cache, maker);
    }

    /** Returns whether a converter of the application serves a canonical type. */
    boolean isConverted(Type type) {
        return maker.isConverted(Request.of(type, Style.PLAIN, false), Lookup.ended(cache, maker));
    }

    @Override
    public @Nullable Object read(JsonInput in, Type type, boolean whole) {
        return reader(type).read(in);
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value, Type type, boolean same) {
        if (value != null && !Types.boxed(Types.raw(type)).isInstance(value)) {
            throw WriteFailure.misplaced(value.getClass(), Types.raw(type));
        }
        writer(type).write(out, value);
    }
}
