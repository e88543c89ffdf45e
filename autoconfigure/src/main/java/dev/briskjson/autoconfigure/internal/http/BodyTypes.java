package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.Fallback;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.AskedMapper;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.spi.TypeView;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Resolves and keeps the types of bodies, in the several forms in which Spring declares them. */
public final class BodyTypes {
    /** A type variable may be bounded by a type that mentions it, and so nest without end. */
    private static final int MAX_DEPTH = 16;

    private final ApplicationJson json;
    private final JsonSerializer serializer;
    private final @Nullable BodyTypes withoutView;

    private final Map<Object, BodyType> known = new ConcurrentHashMap<>();

    private record Declaration(Type type, Class<?> controller) {}

    /** {@code withoutView} is null unless the serializer is that of a {@code @JsonView}. */
    BodyTypes(ApplicationJson json, JsonSerializer serializer, @Nullable BodyTypes withoutView) {
        this.json = json;
        this.serializer = serializer;
        this.withoutView = withoutView;
    }

    /** Returns the type that a controller declares. */
    public BodyType of(Type type, @Nullable Class<?> controller) {
        Object key = type instanceof Class<?> || controller == null ? type : new Declaration(type, controller);
        BodyType body = known.get(key);
        if (body != null) {
            return body;
        }
        Type resolved = resolve(type, controller);
        return Types.hasEquality(type) ? remember(key, resolved) : of(Types.canonical(resolved), null);
    }

    /** Returns a type that knows its own variables. */
    public BodyType of(ResolvableType type) {
        if (type.getType() instanceof Class<?> plain) {
            return of(plain, null);
        }
        if (type.getSource() instanceof MethodParameter parameter) {
            return of(type.getType(), parameter.getContainingClass());
        }
        BodyType body = known.get(type);
        return body != null
                ? body
                : Types.hasEquality(type.getType())
                        ? remember(type, resolve(type, MAX_DEPTH))
                        : of(resolve(type, MAX_DEPTH), null);
    }

    /** Returns the type as which a value is written. */
    BodyType ofValue(Object value, @Nullable Type declared) {
        BodyType body = declared == null ? null : of(declared, null);
        // Body advice may have put something else, such as an envelope, in place of what the handler declared.
        // One that is declared as Object, as in ResponseEntity<?>, is counted and reported by its class.
        if (body == null || !body.raw().isInstance(value) || body.raw() == Object.class) {
            return of(value.getClass(), null);
        }
        if (body.raw() == value.getClass() || !body.writing().isOurs()) {
            return body;
        }
        BodyType actual = of(value.getClass(), null);
        return actual.writing().isOurs() ? body : actual;
    }

    private BodyType remember(Object key, Type resolved) {
        // An enum constant with a body has a class of its own.
        Type type = resolved instanceof Class<?> plain
                        && plain.getSuperclass() != null
                        && plain.getSuperclass().isEnum()
                ? plain.getSuperclass()
                : resolved;
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(
                ResolvableType.forType(type).toClass());
        Type element = null;
        if (Stream.class.isAssignableFrom(raw)) {
            element = raw == Stream.class && type instanceof ParameterizedType stream
                    ? stream.getActualTypeArguments()[0]
                    : Object.class;
        }
        // A stream stays ours, and its elements go to Jackson one at a time.
        boolean ours = element != null || raw == Void.class;
        boolean readByUs = ours && !(json.isJacksonPreset() && element != null);
        BodyType body = new BodyType(
                type,
                raw,
                element,
                new BodyType.Direction(
                        () -> type,
                        () -> readByUs ? Optional.empty() : leftToJackson(type, true),
                        () -> json.meters().reading(type),
                        () -> json.ledger().of(type, true)),
                new BodyType.Direction(
                        () -> json.isJacksonPreset() ? writtenAs(type, raw) : type,
                        () -> ours ? Optional.empty() : leftToJackson(type, false),
                        () -> json.meters().writing(type),
                        () -> json.ledger().of(type, false)));
        known.put(key, body);
        return body;
    }

    /** Spring tells Jackson the declared type only of a container, so the type ids in any other body go by its class. */
    private Type writtenAs(Type type, Class<?> raw) {
        boolean told = raw.isArray()
                || Stream.of(Collection.class, Map.class, Optional.class, Stream.class)
                        .anyMatch(kind -> kind.isAssignableFrom(raw));
        return told || isShapedByUs(type) ? type : Object.class;
    }

    private boolean isShapedByUs(Type type) {
        TypeView view = serializer.view(type);
        return view.isCustomized() || view.form() == TypeView.Form.CONVERTED;
    }

    private Optional<Fallback.Left> leftToJackson(Type type, boolean reading) {
        Reason reason = reasonToLeave(type, reading);
        if (reason != null && withoutView != null && withoutView.reasonToLeave(type, reading) == null) {
            reason = new Reason(Reason.Kind.JSON_VIEW, reason.explanation());
        }
        return Optional.ofNullable(reason).map(why -> json.fallback().bodiesLeft(type, why));
    }

    private @Nullable Reason reasonToLeave(Type type, boolean reading) {
        AskedMapper jackson = json.jackson();
        return jackson == null ? null : jackson.reasonToLeave(serializer, type, reading, json.isJacksonPreset());
    }

    private static Type resolve(ResolvableType type, int depthLeft) {
        Class<?> raw = type.toClass();
        if (depthLeft > 0 && type.isArray() && !(type.getType() instanceof Class<?>)) {
            return Types.arrayOf(resolve(type.getComponentType(), depthLeft - 1));
        }
        if (depthLeft == 0 || type.getType() instanceof Class<?> || !type.hasGenerics()) {
            return raw;
        }
        ResolvableType[] arguments = Arrays.stream(type.getGenerics())
                .map(argument -> ResolvableType.forType(resolve(argument, depthLeft - 1)))
                .toArray(ResolvableType[]::new);
        return ResolvableType.forClassWithGenerics(raw, arguments).getType();
    }

    /** Spring's own resolver stops at wildcards and arrays, as in {@code List<? extends T>}. */
    private static Type resolve(Type type, @Nullable Class<?> controller) {
        if (type instanceof Class<?>) {
            return type;
        }
        if (type instanceof TypeVariable<?>) {
            Type resolved = GenericTypeResolver.resolveType(type, controller);
            return resolved instanceof TypeVariable<?>
                    ? ResolvableType.forType(type).toClass()
                    : resolved;
        }
        if (type instanceof WildcardType wildcard) {
            return resolve(wildcard.getUpperBounds()[0], controller);
        }
        if (type instanceof GenericArrayType array) {
            return Types.arrayOf(resolve(array.getGenericComponentType(), controller));
        }
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = Arrays.stream(generic.getActualTypeArguments())
                    .map(argument -> resolve(argument, controller))
                    .toArray(Type[]::new);
            if (Arrays.equals(arguments, generic.getActualTypeArguments())) {
                return generic;
            }
            ResolvableType[] resolved =
                    Arrays.stream(arguments).map(ResolvableType::forType).toArray(ResolvableType[]::new);
            return ResolvableType.forClassWithGenerics((Class<?>) generic.getRawType(), resolved)
                    .getType();
        }
        // Spring's placeholder for the body of a raw ResponseEntity.
        return Object.class;
    }
}
