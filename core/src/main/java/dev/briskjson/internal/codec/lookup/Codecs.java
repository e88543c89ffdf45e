package dev.briskjson.internal.codec.lookup;

import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.NonNullCodec;
import dev.briskjson.internal.codec.RootType;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.objects.Engine;
import dev.briskjson.internal.contract.ClassShapes;
import dev.briskjson.internal.description.StrictType;
import dev.briskjson.internal.description.Strictness;
import dev.briskjson.internal.io.Binder;
import dev.briskjson.internal.io.Destination;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.OutputTrail;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import java.io.OutputStream;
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
    private final BuiltIns builtIns;
    private final @Nullable Authority authority;

    // By the type as the caller gave it, which spares the root of each document the canonical form.
    private final Map<Type, Codec<Object>> readers = new ConcurrentHashMap<>();
    private final Map<Type, Codec<Object>> writers = new ConcurrentHashMap<>();

    public Codecs(JsonOptions options, List<JsonConverterFactory> registered, ClassShapes shapes, Engine engine) {
        authority = authorityAmong(registered, options);
        views = new TypeViews(options, authority, shapes, this);
        builtIns = new BuiltIns(shapes, engine, registered, authority, this);
        chain = new Chain(registered, authority, shapes, builtIns);
        maker = new Context.Setting(options, chain, this);
    }

    /** The one that was registered last counts, so that a serializer can be derived with another. */
    private @Nullable Authority authorityAmong(List<JsonConverterFactory> registered, JsonOptions options) {
        Authority last = null;
        for (JsonConverterFactory factory : registered) {
            last = factory instanceof Authority each ? each : last;
        }
        return last == null ? null : last.serving(options, () -> builtIns);
    }

    /** Opens the output of one document. Beside a mapper, that records where each value stands. */
    public Destination destination(int indent, @Nullable OutputStream target) {
        Destination destination = new Destination(maker.options(), indent, target);
        if (authority != null) {
            OutputTrail unused = destination.out.trail();
        }
        return destination;
    }

    CodecContext context(boolean reading) {
        return new Context(maker, Lookup.ended(cache, maker), Request.of(Object.class, Style.PLAIN, reading), builtIns);
    }

    public Codec<Object> reader(Type type) {
        return codec(type, readers, true);
    }

    public Codec<Object> writer(Type type) {
        return codec(type, writers, false);
    }

    private Codec<Object> codec(Type type, Map<Type, Codec<Object>> known, boolean reading) {
        Codec<Object> codec = type instanceof RootType root ? root.codecIn(known) : null;
        if (codec != null) {
            return codec;
        }
        codec = known.get(RootType.plain(type));
        codec = codec != null ? codec : root(RootType.plain(type), reading);
        if (type instanceof RootType root) {
            root.keep(known, codec);
        }
        return codec;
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
        if (Types.hasEquality(type)) {
            (reading ? readers : writers).put(type, codec);
        }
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
