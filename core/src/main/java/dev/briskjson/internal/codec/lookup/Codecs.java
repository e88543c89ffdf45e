package dev.briskjson.internal.codec.lookup;

import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.NonNullCodec;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.objects.Engine;
import dev.briskjson.internal.contract.Contracts;
import dev.briskjson.internal.description.StrictType;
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

/** The codecs of one serializer, each made on first use and then kept. */
public final class Codecs implements Binder {
    private final Chain chain;
    private final Lookup.Maker maker;
    private final Map<Request, Codec<Object>> cache = new ConcurrentHashMap<>();

    /** By the type as the caller gave it, which spares the root of each document the canonical form. */
    private final Map<Type, Codec<Object>> roots = new ConcurrentHashMap<>();

    public Codecs(JsonOptions options, List<JsonConverterFactory> registered, Contracts contracts, Engine engine) {
        chain = new Chain(registered, new BuiltIns(contracts, engine, registered));
        maker = new Context.Setting(options, chain, this);
    }

    public Codec<Object> get(Type type) {
        Codec<Object> codec = roots.get(type);
        if (codec == null) {
            codec = type instanceof StrictType strict
                    ? find(strict)
                    : Lookup.find(chain.forRoot(Types.canonical(type)), cache, maker);
            roots.put(type, codec);
        }
        return codec;
    }

    private Codec<Object> find(StrictType strict) {
        Request plain = chain.forRoot(Types.canonical(strict.type()));
        Style style = plain.style().refusingNulls(strict.strictness().nonNullContents());
        Codec<Object> codec = Lookup.find(new Request(plain.type(), style, null, List.of()), cache, maker);
        return strict.strictness().refusesNull() ? new NonNullCodec(codec, NonNullCodec.REASON) : codec;
    }

    Codec<Object> get(Class<?> type, Style style) {
        return Lookup.find(new Request(type, style, null, List.of()), cache, maker);
    }

    @Override
    public @Nullable Object read(JsonInput in, Type type, boolean whole) {
        return get(type).read(in);
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value, Type type, boolean same) {
        if (value != null && !Types.boxed(Types.raw(type)).isInstance(value)) {
            throw WriteFailure.misplaced(value.getClass(), Types.raw(type));
        }
        get(type).write(out, value);
    }
}
