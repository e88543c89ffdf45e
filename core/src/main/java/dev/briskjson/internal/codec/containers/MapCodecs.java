package dev.briskjson.internal.codec.containers;

import dev.briskjson.convert.JsonConverter;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.Collisions;
import dev.briskjson.internal.codec.MappedCodec;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.codec.TextFormat;
import dev.briskjson.internal.codec.Unreadable;
import dev.briskjson.internal.contract.Handles;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.Coercion;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the codec for a map or an entry, and decides which class is made when it is read. */
public final class MapCodecs {
    /** For an interface or abstract class, the first of these that fits is made. */
    private static final List<Class<?>> STAND_INS =
            List.of(TreeMap.class, ConcurrentHashMap.class, ConcurrentSkipListMap.class);

    private MapCodecs() {}

    public static @Nullable JsonConverter<?> create(CodecContext context) {
        Class<?> type = context.rawType();
        if (Map.class.isAssignableFrom(type)) {
            return forMap(context);
        }
        return Map.Entry.class.isAssignableFrom(type) ? forEntry(context) : null;
    }

    private static JsonConverter<?> forMap(CodecContext context) {
        Codec<Object> values = context.inner(Types.argument(context.type(), Map.class, 1));
        return forMap(context, keys(context, Types.argument(context.type(), Map.class, 0), values), values, null);
    }

    /** {@code chosen} is the class to make in the place of our own choice, or null. */
    public static MapCodec forMap(
            CodecContext context, Codec<Object> keys, Codec<Object> declaredValues, @Nullable Class<?> chosen) {
        Class<?> type = context.rawType();
        Type key = Types.argument(context.type(), Map.class, 0);
        // Only String values are properties, but a Properties can be given any other.
        Codec<Object> values = type == Properties.class && context.isReading()
                ? context.inner(String.class)
                : context.asContents(declaredValues);
        Supplier<Map<Object, @Nullable Object>> maps = LinkedHashMap::new;
        Function<Object, @Nullable Object> finish = map -> map;
        if (type == EnumMap.class && Types.raw(key).isEnum()) {
            maps = () -> asMap(enumMap(Types.raw(key)));
        } else if (chosen != null || !type.isAssignableFrom(LinkedHashMap.class)) {
            Class<?> made = chosen != null
                    ? chosen
                    : STAND_INS.stream()
                            .filter(type::isAssignableFrom)
                            .findFirst()
                            .orElse(type);
            Supplier<Object> empty = Handles.constructor(made);
            Function<Object, @Nullable Object> copying = Handles.constructor(made, Map.class);
            Unreadable unsortable = Filling.unsortable(context.type(), made, key);
            if (unsortable != null) {
                finish = unsortable;
            } else if (empty != null && copying != null && !Types.isJdk(made)) {
                finish = Filling.orElse(entries -> filled(empty.get(), entries), copying);
            } else if (empty != null) {
                maps = () -> asMap(empty.get());
            } else if (copying != null && type != EnumMap.class) {
                finish = copying;
            } else {
                finish = new Unreadable(
                        context.type(),
                        "give it a constructor that takes nothing or a Map, declare a Map, or register a converter");
            }
        }
        MapCodec codec = new MapCodec(keys, values, maps, finish, mayCollide(type, key), context.options());
        codec.takesEmptyArray = context.coerces(Coercion.EMPTY_ARRAY_AS_OBJECT);
        return codec;
    }

    /** Keys that are declared as Object are read as strings. Two old maps chain their keys without ordering them. */
    private static boolean mayCollide(Class<?> map, Type key) {
        boolean chains = (Hashtable.class.isAssignableFrom(map) && !Properties.class.isAssignableFrom(map))
                || WeakHashMap.class.isAssignableFrom(map);
        return chains || !(Types.raw(key) == Object.class || Collisions.areHarmless(Types.raw(key)));
    }

    /** An entry is written as a map that holds only it. */
    private static JsonConverter<?> forEntry(CodecContext context) {
        Class<?> type = context.rawType();
        Codec<Object> values = context.inner(Types.argument(context.type(), Map.Entry.class, 1));
        Codec<Object> maps = new MapCodec(
                keys(context, Types.argument(context.type(), Map.Entry.class, 0), values),
                values,
                LinkedHashMap::new,
                map -> map,
                true,
                context.options());
        Function<Object, @Nullable Object> wrap;
        if (type.isAssignableFrom(AbstractMap.SimpleEntry.class)) {
            wrap = map -> new AbstractMap.SimpleEntry<>(onlyEntry(map));
        } else if (type == AbstractMap.SimpleImmutableEntry.class) {
            wrap = map -> new AbstractMap.SimpleImmutableEntry<>(onlyEntry(map));
        } else {
            wrap = new Unreadable(context.type(), "declare it as Map.Entry, or register a converter");
        }
        return new MappedCodec(maps, entry -> asSingleton((Map.Entry<?, ?>) entry), wrap);
    }

    /** One pattern cannot serve two types, so it reaches the keys only if the values have no use for it. */
    public static Codec<Object> keyCodec(CodecContext context, Type key, Codec<Object> values) {
        Style style = context.style();
        if (style.hasFormat() && values.follows(StylePart.FORMAT)) {
            style = style.withFormat(TextFormat.NONE);
        }
        return context.codec(key, style, null);
    }

    /** Returns the codec for the keys of a map. */
    public static Codec<Object> keys(CodecContext context, Type key, Codec<Object> values) {
        Codec<Object> keys = keyCodec(context, key, values);
        if (Modifier.isAbstract(Types.raw(key).getModifiers())
                && !Types.raw(key).isArray()
                && !Types.raw(key).isEnum()) {
            return new OpenKeyCodec(key, keys, keyCodec(context, Object.class, values));
        }
        Type map = context.type();
        context.afterwards(() -> {
            if (!keys.supportsKeys()) {
                throw Definitions.error(
                        map.getTypeName(),
                        key.getTypeName() + " cannot be a key; give it @JsonValue, or register a JsonKeyConverter");
            }
        });
        return keys;
    }

    private static Object filled(Object map, Object entries) {
        asMap(entries).forEach(asMap(map)::put);
        return map;
    }

    private static Map<?, ?> asSingleton(Map.Entry<?, ?> entry) {
        return Collections.singletonMap(entry.getKey(), entry.getValue());
    }

    private static Map.Entry<?, ?> onlyEntry(Object map) {
        if (asMap(map).size() != 1) {
            throw new IllegalArgumentException("an entry is an object with exactly one member");
        }
        return asMap(map).entrySet().iterator().next();
    }

    @SuppressWarnings("unchecked")
    private static Map<Object, @Nullable Object> asMap(Object map) {
        return (Map<Object, @Nullable Object>) map;
    }

    @SuppressWarnings("unchecked")
    private static <E extends Enum<E>> Object enumMap(Class<?> key) {
        return new EnumMap<E, Object>((Class<E>) key);
    }
}
