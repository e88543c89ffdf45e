package dev.briskjson.internal.codec.containers;

import dev.briskjson.convert.JsonConverter;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.MappedCodec;
import dev.briskjson.internal.codec.Unreadable;
import dev.briskjson.internal.contract.Handles;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.Coercion;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the codec for a type that is written as an array, and decides which class is made when it is read. */
public final class SequenceCodecs {
    /** For an interface or abstract class, the first of these that fits is made. Each keeps the order of the input. */
    private static final List<Class<?>> STAND_INS = List.of(
            LinkedHashSet.class,
            TreeSet.class,
            LinkedList.class,
            LinkedBlockingQueue.class,
            LinkedBlockingDeque.class,
            LinkedTransferQueue.class);

    private SequenceCodecs() {}

    public static @Nullable JsonConverter<?> create(CodecContext context) {
        JsonConverter<?> codec = find(context);
        if (codec instanceof SequenceCodec sequence) {
            coerced(sequence, context);
        } else if (codec instanceof PrimitiveArrayCodec array) {
            array.takesSingleValue = context.coerces(Coercion.SINGLE_VALUE_AS_LIST);
        }
        return codec;
    }

    private static Codec<Object> coerced(SequenceCodec codec, CodecContext context) {
        codec.takesSingleValue = context.coerces(Coercion.SINGLE_VALUE_AS_LIST);
        return codec;
    }

    private static @Nullable JsonConverter<?> find(CodecContext context) {
        Class<?> type = context.rawType();
        if (type.isArray()) {
            Type component = Types.component(context.type());
            return type.getComponentType().isPrimitive()
                    ? PrimitiveArrayCodec.of(type.getComponentType(), context.inner(component))
                    : new ArrayCodec(type.getComponentType(), context.asContents(context.inner(component)));
        } else if (Collection.class.isAssignableFrom(type) || type == Iterable.class) {
            return forIterable(context);
        } else if (Iterator.class.isAssignableFrom(type)) {
            return new CollectionCodec(
                    context.inner(Types.argument(context.type(), Iterator.class, 0)),
                    type.isAssignableFrom(ListIterator.class)
                            ? list -> ((List<?>) list).listIterator()
                            : unreadable(context),
                    value -> (Iterator<?>) value);
        } else if (BaseStream.class.isAssignableFrom(type)) {
            return new StreamCodec(context.inner(streamElement(context)), streamOf(context));
        }
        return Types.isJdk(type) ? asArray(context) : null;
    }

    public static JsonConverter<?> forIterable(CodecContext context) {
        return forIterable(context, null);
    }

    /** {@code chosen} is the class to make in the place of our own choice, or null. */
    public static Codec<Object> forIterable(CodecContext context, @Nullable Class<?> chosen) {
        Type element = Types.argument(context.type(), Iterable.class, 0);
        Codec<Object> elements = context.asContents(context.inner(element));
        Class<?> type = context.rawType();
        SequenceCodec codec = type.isAssignableFrom(ArrayList.class)
                ? new ListCodec(elements)
                : new CollectionCodec(
                        elements, fromList(context, element, chosen), value -> ((Iterable<?>) value).iterator());
        codec = SetCodec.guarding(codec, type, Types.raw(element), chosen == null);
        boolean open = Modifier.isAbstract(type.getModifiers()) && !Collection.class.isAssignableFrom(type);
        return coerced(open ? new IterableCodec(codec, context.subclasses()) : codec, context);
    }

    private static Function<Object, @Nullable Object> fromList(
            CodecContext context, Type element, @Nullable Class<?> chosen) {
        Class<?> type = context.rawType();
        if (type == EnumSet.class || chosen == EnumSet.class) {
            return Types.raw(element).isEnum() ? list -> filled(noneOf(Types.raw(element)), list) : unreadable(context);
        }
        if (type == ArrayBlockingQueue.class) {
            return list -> filled(new ArrayBlockingQueue<>(Math.max(((List<?>) list).size(), 1)), list);
        }
        if (type == ConcurrentHashMap.KeySetView.class) {
            return list -> filled(ConcurrentHashMap.newKeySet(), list);
        }
        if (Types.raw(element) == URL.class && Set.class.isAssignableFrom(type)) {
            return new Unreadable(context.type(), "a URL looks up its host to hash itself; use a List, or URI");
        }
        Class<?> made = chosen != null ? chosen : type;
        for (int i = STAND_INS.size() - 1; chosen == null && i >= 0; i--) {
            made = type.isAssignableFrom(STAND_INS.get(i)) ? STAND_INS.get(i) : made;
        }
        Unreadable unsortable = Filling.unsortable(context.type(), made, element);
        if (unsortable != null) {
            return unsortable;
        }
        Supplier<Object> empty = Collection.class.isAssignableFrom(made) ? Handles.constructor(made) : null;
        Function<Object, @Nullable Object> copying = null;
        for (Class<?> parameter : List.of(Collection.class, List.class, Iterable.class)) {
            copying = copying == null ? Handles.constructor(made, parameter) : copying;
        }
        Function<Object, @Nullable Object> fromSet = Handles.constructor(made, Set.class);
        if (copying == null && fromSet != null) {
            copying = list -> fromSet.apply(new LinkedHashSet<>((List<?>) list));
        }
        Function<Object, @Nullable Object> otherwise = copying != null ? copying : unreadable(context);
        return empty == null ? otherwise : Filling.orElse(list -> filled(empty.get(), list), otherwise);
    }

    @SuppressWarnings("unchecked")
    private static Object filled(Object collection, Object list) {
        Collection<Object> target = (Collection<Object>) collection;
        if (Types.isJdk(target.getClass())) {
            target.addAll((List<?>) list);
        } else {
            // A subclass keeps its rules in add, which the addAll that it inherits may bypass.
            ((List<?>) list).forEach(target::add);
        }
        return collection;
    }

    @SuppressWarnings("unchecked")
    private static <E extends Enum<E>> Object noneOf(Class<?> type) {
        return EnumSet.noneOf((Class<E>) type);
    }

    /** The run-time class of a stream says what it holds only through the interface that it implements. */
    private static Type streamElement(CodecContext context) {
        Class<?> type = context.rawType();
        return Types.argument(context.type(), Stream.class.isAssignableFrom(type) ? Stream.class : BaseStream.class, 0);
    }

    private static Function<Object, @Nullable Object> streamOf(CodecContext context) {
        Class<?> type = context.rawType();
        if (type == IntStream.class) {
            return list -> List.copyOf((List<?>) list).stream().mapToInt(Integer.class::cast);
        } else if (type == LongStream.class) {
            return list -> List.copyOf((List<?>) list).stream().mapToLong(Long.class::cast);
        } else if (type == DoubleStream.class) {
            return list -> List.copyOf((List<?>) list).stream().mapToDouble(Double.class::cast);
        }
        return type == Stream.class ? list -> ((List<?>) list).stream() : unreadable(context);
    }

    private static @Nullable JsonConverter<?> asArray(CodecContext context) {
        Class<?> type = context.rawType();
        if (type == BitSet.class) {
            return MappedCodec.of(BitSet.class, boolean[].class, context, SequenceCodecs::flags, SequenceCodecs::bits);
        } else if (type == AtomicIntegerArray.class) {
            return MappedCodec.of(
                    AtomicIntegerArray.class,
                    int[].class,
                    context,
                    array -> IntStream.range(0, array.length()).map(array::get).toArray(),
                    AtomicIntegerArray::new);
        } else if (type == AtomicLongArray.class) {
            return MappedCodec.of(
                    AtomicLongArray.class,
                    long[].class,
                    context,
                    array -> IntStream.range(0, array.length())
                            .mapToLong(array::get)
                            .toArray(),
                    AtomicLongArray::new);
        } else if (type == AtomicReferenceArray.class) {
            return new CollectionCodec(
                    context.inner(Types.argument(context.type(), type, 0)),
                    list -> new AtomicReferenceArray<>(((List<?>) list).toArray()),
                    value -> elements((AtomicReferenceArray<?>) value));
        }
        return null;
    }

    private static Iterator<?> elements(AtomicReferenceArray<?> array) {
        return IntStream.range(0, array.length()).mapToObj(array::get).iterator();
    }

    private static boolean[] flags(BitSet bits) {
        boolean[] flags = new boolean[bits.length()];
        bits.stream().forEach(index -> flags[index] = true);
        return flags;
    }

    private static BitSet bits(boolean[] flags) {
        BitSet bits = new BitSet(flags.length);
        for (int i = 0; i < flags.length; i++) {
            bits.set(i, flags[i]);
        }
        return bits;
    }

    private static Unreadable unreadable(CodecContext context) {
        return new Unreadable(
                context.type(),
                "give it a constructor that takes nothing or a Collection, declare a List, or register a converter");
    }
}
