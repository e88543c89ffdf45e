package dev.briskjson.internal.codec.objects;

import dev.briskjson.convert.JsonConverter;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.EmptyArrayAsObject;
import dev.briskjson.internal.codec.MappedCodec;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.Unreadable;
import dev.briskjson.internal.codec.scalars.EnumCodec;
import dev.briskjson.internal.codec.unions.UnionCodec;
import dev.briskjson.internal.contract.Building;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.ClassShapes;
import dev.briskjson.internal.contract.Conversion;
import dev.briskjson.internal.contract.MemberCall;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.Coercion;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the codec for a user's class or enum, by its shape. */
public final class ObjectCodecs {
    private final ClassShapes shapes;
    private final Planner.Place top;

    public ObjectCodecs(ClassShapes shapes, Engine engine, ShapeSource others) {
        this.shapes = shapes;
        top = new Planner.Place(others, engine, "", List.of());
    }

    /** Answers for enums and for classes that are written as one value, whatever else they are. */
    public @Nullable JsonConverter<?> createForValue(CodecContext context) {
        Class<?> type = context.rawType();
        boolean isValue = type.isEnum() || (!Types.isJdk(type) && !type.isArray() && shapes.isValue(type));
        return isValue ? create(context) : null;
    }

    public JsonConverter<?> create(CodecContext context) {
        return create(context, shapes.of(context.type(), null, context.isReading()), Style.PLAIN);
    }

    /** {@code kept} is the part of the style that makes a difference to a class with members. */
    public JsonConverter<?> create(CodecContext context, ClassShape shape, Style kept) {
        if (shape instanceof ClassShape.OfEnum constants) {
            return new EnumCodec(constants, context.style(), context.options());
        } else if (shape instanceof ClassShape.OfValue value) {
            return forValue(value, context);
        }
        ClassShape.OfObject object = (ClassShape.OfObject) shape;
        boolean byClass = context.isReading() && object.takesEmptyArray(context.options());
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

    private Codec<Object> forObject(ClassShape.OfObject object, CodecContext context) {
        ObjectCodec codec = (context.isReading()
                        ? new ReadPlanner(object, context, top)
                        : new WritePlanner(object, context, top))
                .build();
        ClassShape.Family family = object.family();
        ClassShape.Completion completion = context.isReading() ? object.completion() : null;
        Codec<Object> whole = completion == null ? codec : completed(codec, completion, context);
        return family == null || family.hasOuterTag() || servesItself(family, context)
                ? whole
                : UnionCodec.of(family, whole, context);
    }

    /** A class without subtypes writes and checks the tag among its members, unless reading has to look for that first. */
    private static boolean servesItself(ClassShape.Family family, CodecContext context) {
        boolean needsNoLook =
                family.jacksonTag() == null && (family.fallback() == null || family.fallback() == context.rawType());
        return family.subtypes().isEmpty() && !family.tagging().wraps() && (!context.isReading() || needsNoLook);
    }

    private Codec<Object> completed(ObjectCodec codec, ClassShape.Completion completion, CodecContext context) {
        Type delegate = completion.delegate();
        Codec<Object> reader =
                delegate == null ? codec : context.inner(nullable(Types.resolve(delegate, context.type())));
        return new MappedCodec(reader, value -> value, direct(completion.finish()));
    }

    /** Has the engine call the application's code directly, if that is all that a function does. */
    private Function<Object, @Nullable Object> direct(Function<Object, @Nullable Object> function) {
        if (function instanceof Building building) {
            return new Building(direct(MemberCall.of(building.method()))::apply, building.builderIn());
        }
        return function instanceof MemberCall call ? top.engine().shortcut().to(call) : function;
    }

    private JsonConverter<?> forValue(ClassShape.OfValue shape, CodecContext context) {
        Conversion declared = shape.conversion();
        // What the member that holds the wrapper asks for reaches the value, unless the value says otherwise.
        Conversion conversion = new Conversion(
                declared.own(),
                context.style().orElse(declared.inherited()),
                declared.converter(),
                declared.keyedBy(),
                declared.inString(),
                declared.falseAsNull());
        Function<Object, @Nullable Object> convert = shape.convert() != null
                ? direct(shape.convert())
                : new Unreadable(
                        context.type(),
                        "give it one constructor or static factory that takes its @JsonValue, or mark one with @JsonConstructor");
        return new MappedCodec(
                MemberCodecs.of(shape.label(), nullable(shape.type()), conversion, context),
                convert,
                convert,
                context.convertsNulls());
    }

    private static Type nullable(Type type) {
        return type instanceof Class<?> plain ? Types.boxed(plain) : type;
    }
}
