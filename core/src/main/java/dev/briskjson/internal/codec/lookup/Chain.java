package dev.briskjson.internal.codec.lookup;

import dev.briskjson.annotation.JsonConvert;
import dev.briskjson.convert.ConverterContext;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.internal.codec.CodecFactory;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.contract.ClassShapes;
import dev.briskjson.internal.contract.FixedConverter;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The factories of one serializer in the order in which they are asked, and what a value's class means to them. */
final class Chain {
    private final List<JsonConverterFactory> factories = new ArrayList<>();
    private final JsonConverterFactory byAnnotation = Chain::annotated;
    private final @Nullable Authority authority;

    Chain(
            List<JsonConverterFactory> registered,
            @Nullable Authority authority,
            ClassShapes shapes,
            CodecFactory builtIns) {
        this.authority = authority;
        factories.addAll(registered);
        if (authority == null || !authority.decidesAlone()) {
            factories.add(0, new OuterTags(shapes, registered, true));
            factories.add(byAnnotation);
            factories.add(new OuterTags(shapes, registered, false));
        }
        factories.add(builtIns);
    }

    List<JsonConverterFactory> factories() {
        return factories;
    }

    /** Asks a factory of the application. Whatever it throws is a definition error. */
    static @Nullable JsonConverter<?> ask(JsonConverterFactory factory, Type type, ConverterContext context) {
        try {
            return factory.create(type, context);
        } catch (RuntimeException | LinkageError e) {
            throw Definitions.failure(
                    type.getTypeName(),
                    "the converter factory " + factory.getClass().getName(),
                    e);
        }
    }

    /** Asks a factory that an annotation names, and that therefore has to answer. */
    static JsonConverter<?> answerOf(JsonConverterFactory chosen, Type type, ConverterContext context) {
        JsonConverter<?> converter = ask(chosen, type, context);
        if (converter == null) {
            throw Definitions.error(
                    type.getTypeName(),
                    "the factory " + chosen.getClass().getName()
                            + " makes no converter for it; remove the @JsonConvert");
        }
        return converter;
    }

    /** Returns what to look up for a value of the class {@code actual} that stands where {@code declared} was asked for. */
    @SuppressWarnings("ReferenceEquality")
    Request forValue(Class<?> actual, Request declared) {
        Class<?> raw = Types.raw(declared.type());
        if (!raw.isAssignableFrom(actual)) {
            throw WriteFailure.misplaced(actual, raw);
        }
        // A factory that wraps the declared type must not wrap the same value again as its subclass.
        List<JsonConverterFactory> passed = new ArrayList<>(declared.passed());
        passed.removeIf(factory -> factory == byAnnotation || factory instanceof OuterTags);
        Class<?> served = typeForValue(actual, raw);
        Type type = raw.isAssignableFrom(served) ? Types.narrow(declared.type(), served) : served;
        Style style = declared.style();
        return new Request(
                type,
                authority == null
                        ? style
                        : style.in(authority.contextOfValue(served, declared.type(), style.context())),
                declared.keyedBy(),
                passed,
                declared.reading(),
                false);
    }

    /** Returns what to look up for the canonical type of a whole document. */
    Request forRoot(Type type, boolean reading) {
        return Request.of(type, Style.PLAIN.in(authority == null ? null : authority.contextOfRoot(type)), reading);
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
        boolean asInterface = Proxy.isProxyClass(type) && (authority == null || !authority.tellsProxiesApart());
        return asInterface && type.getInterfaces().length > 0 ? type.getInterfaces()[0] : type;
    }

    private boolean hasOwnConverter(Class<?> type) {
        for (JsonConverterFactory factory : factories) {
            if (factory instanceof Registration registration && registration.serves(type)) {
                return true;
            }
        }
        return convertOn(type) != null;
    }

    /** The JDK's classes are not asked: parsing their own annotations would cost milliseconds at start-up. */
    private static @Nullable JsonConvert convertOn(Class<?> type) {
        return Types.isJdk(type) ? null : type.getDeclaredAnnotation(JsonConvert.class);
    }

    private static @Nullable JsonConverter<?> annotated(Type type, ConverterContext context) {
        JsonConvert annotation = convertOn(context.rawType());
        return annotation == null
                ? null
                : answerOf(FixedConverter.named(annotation, type.getTypeName()), type, context);
    }
}
