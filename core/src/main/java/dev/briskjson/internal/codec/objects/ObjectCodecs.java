package dev.briskjson.internal.codec.objects;

import dev.briskjson.convert.JsonConverter;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.EmptyArrayAsObject;
import dev.briskjson.internal.codec.MappedCodec;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.Unreadable;
import dev.briskjson.internal.codec.scalars.EnumCodec;
import dev.briskjson.internal.contract.Contract;
import dev.briskjson.internal.contract.Contracts;
import dev.briskjson.internal.contract.Conversion;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.Coercion;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the codec for a user's class or enum, by its contract. */
public final class ObjectCodecs {
    private final Contracts contracts;
    private final Engine engine;
    private final Function<Type, @Nullable Contract> flattenable;

    /** {@code flattenable} gives the contract of a flattened member's type, or null if another library serves that. */
    public ObjectCodecs(Contracts contracts, Engine engine, Function<Type, @Nullable Contract> flattenable) {
        this.flattenable = flattenable;
        this.contracts = contracts;
        this.engine = engine;
    }

    /** Answers for enums and for classes that are written as one value, whatever else they are. */
    public @Nullable JsonConverter<?> createForValue(CodecContext context) {
        Class<?> type = context.rawType();
        boolean isValue = type.isEnum() || (!Types.isJdk(type) && !type.isArray() && contracts.isValue(type));
        return isValue ? create(context) : null;
    }

    public JsonConverter<?> create(CodecContext context) {
        return create(context, contracts.of(context.type()), Style.PLAIN);
    }

    /** {@code kept} is the part of the style that makes a difference to a class with members. */
    public JsonConverter<?> create(CodecContext context, Contract contract, Style kept) {
        if (contract instanceof Contract.OfEnum constants) {
            return new EnumCodec(constants, context.style(), context.options());
        }
        if (contract instanceof Contract.OfValue value) {
            return forValue(value, context);
        }
        Contract.OfObject object = (Contract.OfObject) contract;
        boolean byClass = object.takesEmptyArray(context.options());
        boolean classDecides = context.style().coercions() == null || (byClass && object.coercions() != null);
        boolean takesEmptyArray = classDecides ? byClass : context.coerces(Coercion.EMPTY_ARRAY_AS_OBJECT);
        Style needed = takesEmptyArray == byClass
                ? kept
                : kept.coercing(takesEmptyArray ? Set.of(Coercion.EMPTY_ARRAY_AS_OBJECT) : Set.of());
        if (!context.style().equals(needed)) {
            return context.restyled(needed);
        }
        Codec<Object> codec = forObject(object, context);
        return takesEmptyArray ? new EmptyArrayAsObject(codec) : codec;
    }

    private Codec<Object> forObject(Contract.OfObject object, CodecContext context) {
        ObjectCodec codec = new Planner(object, context, flattenable, engine, "", List.of()).build();
        Contract.Family family = object.family();
        Contract.Completion completion = object.completion();
        Codec<Object> whole = completion == null ? codec : completed(codec, completion, context);
        boolean isLeaf = family != null
                && (family.subtypes().isEmpty()
                        && family.demand() == null
                        && (family.fallback() == null || family.fallback() == context.rawType()));
        return family == null || isLeaf ? whole : new PolymorphicCodec(family, codec, whole, context);
    }

    private static Codec<Object> completed(ObjectCodec codec, Contract.Completion completion, CodecContext context) {
        Type delegate = completion.delegate();
        Codec<Object> reader =
                delegate == null ? codec : context.inner(nullable(Types.resolve(delegate, context.type())));
        return new MappedCodec(codec, value -> value, reader, completion.finish());
    }

    private static JsonConverter<?> forValue(Contract.OfValue contract, CodecContext context) {
        Conversion declared = contract.conversion();
        // What the member that holds the wrapper asks for reaches the value, unless the value says otherwise.
        Conversion conversion = new Conversion(
                declared.own(),
                context.style().orElse(declared.inherited()),
                declared.converter(),
                declared.keyedBy(),
                declared.inString(),
                declared.falseAsNull());
        Function<Object, @Nullable Object> wrap = contract.wrap();
        return new MappedCodec(
                MemberCodecs.of(contract.label(), nullable(contract.writtenType()), conversion, context),
                contract.unwrap(),
                MemberCodecs.of(contract.label(), nullable(contract.readType()), conversion, context),
                wrap != null
                        ? wrap
                        : new Unreadable(
                                context.type(),
                                "give it one constructor or static factory that takes its @JsonValue, or mark one with"
                                        + " @JsonConstructor"));
    }

    private static Type nullable(Type type) {
        return type instanceof Class<?> plain ? Types.boxed(plain) : type;
    }
}
