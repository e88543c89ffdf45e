package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Collisions;
import dev.briskjson.internal.codec.NonNullCodec;
import dev.briskjson.internal.codec.Rejections;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.io.Inputs;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.Mistakes;
import dev.briskjson.internal.io.Skipper;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.options.DuplicateMembers;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.NamingStrategy;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A map, as an object whose names are the keys. */
public final class MapCodec extends Codec<Object> {
    private final Codec<Object> keys;
    private final Codec<Object> values;
    private final Supplier<Map<Object, @Nullable Object>> maps;
    private final Function<Object, @Nullable Object> finish;
    private final @Nullable NamingStrategy keyNaming;
    private final boolean refusesDuplicates;
    private final boolean watchesCollisions;
    private final boolean sortsKeys;

    // These four are set, if at all, before the codec is shared.
    private @Nullable OddClasses oddClasses;
    private boolean repeatsNames;
    boolean takesEmptyArray;
    private @Nullable Predicate<@Nullable Object> omitted;

    /** Entries are put into one of {@code maps}, which {@code finish} then turns into the type. */
    MapCodec(
            Codec<Object> keys,
            Codec<Object> values,
            Supplier<Map<Object, @Nullable Object>> maps,
            Function<Object, @Nullable Object> finish,
            boolean watchesCollisions,
            JsonOptions options) {
        this.watchesCollisions = watchesCollisions;
        this.keys = keys;
        this.values = values;
        this.maps = maps;
        this.finish = finish;
        keyNaming = NamingPolicy.AS_DECLARED.equals(options.mapKeyNaming()) ? null : options.mapKeyNaming();
        sortsKeys = options.sortKeys();
        refusesDuplicates = options.duplicateMembers() == DuplicateMembers.FAIL;
    }

    public Codec<Object> keys() {
        return keys;
    }

    public Codec<Object> values() {
        return values;
    }

    public void watchFor(OddClasses classes) {
        oddClasses = classes;
    }

    /** Writes keys that come out alike, such as 1 and "1", where that would be an error. */
    public void repeatNames() {
        repeatsNames = true;
    }

    /** Leaves out the entries whose value the test accepts. */
    public void omit(@Nullable Predicate<@Nullable Object> values) {
        omitted = values;
    }

    /** Returns a codec that reads the same keys, by the same rules, into a plain map of other values. */
    public MapCodec withValues(Codec<Object> others, JsonOptions options) {
        return new MapCodec(keys, others, LinkedHashMap::new, map -> map, watchesCollisions, options);
    }

    /** Returns a new map of this type: the entries of another, if there is one, once {@code change} has been at them. */
    public @Nullable Object changed(@Nullable Map<?, ?> original, Consumer<Map<Object, @Nullable Object>> change) {
        Map<Object, @Nullable Object> map = maps.get();
        if (original instanceof SortedMap<?, ?> sorted
                && (map.getClass() == TreeMap.class || declaredClass() == Map.class)) {
            @SuppressWarnings("unchecked")
            Comparator<Object> order = (Comparator<Object>) sorted.comparator();
            map = new TreeMap<>(order);
        }
        if (original != null) {
            map.putAll(original);
        }
        change.accept(map);
        return finish.apply(map);
    }

    /** Returns a map of this type with the given entries. */
    public @Nullable Object fromEntries(Map<String, @Nullable Object> entries) {
        Map<Object, @Nullable Object> map = maps.get();
        map.putAll(entries);
        return finish.apply(map);
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        if (in.takeNull()) {
            return null;
        }
        int start = in.pos;
        Map<Object, @Nullable Object> map = maps.get();
        Set<Object> seen = refusesDuplicates ? new HashSet<>() : null;
        Collisions collisions = watchesCollisions ? new Collisions() : null;
        if (!takesEmptyArray || !in.takeEmptyArray()) {
            if (in.mistakes != null) {
                readPastMistakes(in, in.mistakes, map, seen, collisions);
            } else {
                for (boolean more = in.enterObject(); more; more = in.nextMember()) {
                    readEntry(in, map, seen, collisions);
                }
            }
        }
        try {
            return finish.apply(map);
        } catch (RuntimeException e) {
            throw Rejections.of(e, in, start);
        }
    }

    private void readPastMistakes(
            JsonInput in,
            Mistakes mistakes,
            Map<Object, @Nullable Object> map,
            @Nullable Set<Object> seen,
            @Nullable Collisions collisions) {
        mistakes.readMembers(() -> readEntry(in, map, seen, collisions));
    }

    private void readEntry(
            JsonInput in,
            Map<Object, @Nullable Object> map,
            @Nullable Set<Object> seen,
            @Nullable Collisions collisions) {
        int keyAt = in.pos;
        Object key = keys.readKey(in);
        in.colon();
        if (collisions != null) {
            collisions.charge(map.keySet(), key, in, keyAt);
        }
        if (key == null) {
            Skipper.skip(in);
        } else if (seen != null && !seen.add(key)) {
            throw in.duplicate(keyAt);
        } else {
            int valueAt = in.pos;
            put(map, key, values.read(in), in, valueAt);
        }
    }

    private static void put(
            Map<Object, @Nullable Object> map, Object key, @Nullable Object value, JsonInput in, int at) {
        try {
            map.put(key, value);
        } catch (ClassCastException | NullPointerException e) {
            throw in.error(at, value == null ? NonNullCodec.REASON : Rejections.REASON, e);
        } catch (RuntimeException e) {
            throw Rejections.of(e, in, at);
        }
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        if (value == null) {
            out.putNull();
        } else if ((oddClasses == null || !oddClasses.wrote(out, value)) && out.enter(value, '{')) {
            Map<?, ?> map = (Map<?, ?>) value;
            out.leave(
                    keyNaming == null && omitted == null && !sortsKeys && !out.omitsCycles && keys.writesPlainStrings()
                            ? writePlain(out, map)
                            : writeAny(out, map),
                    '}');
        }
    }

    /** Writes a map whose entries are neither sorted, renamed nor omitted. */
    private int writePlain(JsonOutput out, Map<?, ?> map) {
        PlainEntries plain = new PlainEntries(out, map, values);
        return plain.wroteAll() ? plain.separator : writeByIterator(out, map, plain);
    }

    /** Goes on after the entries that have been written. */
    private int writeByIterator(JsonOutput out, Map<?, ?> map, PlainEntries plain) {
        Iterator<? extends Map.Entry<?, ?>> entries = map.entrySet().iterator();
        for (int i = 0; i < plain.written; i++) {
            entries.next();
        }
        while (entries.hasNext()) {
            Map.Entry<?, ?> entry = entries.next();
            plain.write(entry.getKey(), entry.getValue());
            if (plain.hasStopped) {
                return writeRest(out, map, entry, entries, plain.separator);
            }
        }
        return plain.separator;
    }

    private int writeAny(JsonOutput out, Map<?, ?> map) {
        Iterator<? extends Map.Entry<?, ?>> entries = inOrder(map, out.options).iterator();
        return entries.hasNext() ? writeRest(out, map, entries.next(), entries, '{') : '{';
    }

    /** Returns the entries as they are to be written, which under {@code write.sort-keys} is by their names in JSON. */
    public Collection<? extends Map.Entry<?, ?>> inOrder(Map<?, ?> map, JsonOptions options) {
        if (!sortsKeys || map.size() < 2) {
            return map.entrySet();
        }
        List<Map.Entry<String, Map.Entry<?, ?>>> named = new ArrayList<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            // Some maps use one object for all their entries.
            named.add(Map.entry(nameOf(entry.getKey(), options), new AbstractMap.SimpleImmutableEntry<>(entry)));
        }
        named.sort(Map.Entry.comparingByKey());
        return named.stream().map(Map.Entry::getValue).toList();
    }

    /** A null key is refused when its turn comes. */
    private String nameOf(@Nullable Object key, JsonOptions options) {
        Object shown = key instanceof String text && keyNaming != null ? keyNaming.name(text) : key;
        if (shown == null || (shown instanceof String && keys.writesPlainStrings())) {
            return Objects.toString(shown, "");
        }
        JsonOutput scratch = new JsonOutput(options, null);
        try {
            writeName(scratch, shown);
            return StringScanner.read(Inputs.of(scratch.toText(), options));
        } finally {
            scratch.release();
        }
    }

    /** Writes {@code first} and all that follows it. Any entries before it had strings for keys. */
    private int writeRest(
            JsonOutput out,
            Map<?, ?> map,
            Map.Entry<?, ?> first,
            Iterator<? extends Map.Entry<?, ?>> rest,
            int separator) {
        Set<String> renamed = keyNaming == null ? null : new HashSet<>();
        Class<?> keyClass = separator == '{' ? null : String.class;
        boolean checked = repeatsNames;
        for (Map.Entry<?, ?> entry = first; entry != null; entry = rest.hasNext() ? rest.next() : null) {
            Object key = entry.getKey();
            if (key == null) {
                throw WriteFailure.of("a map has a null key, which JSON cannot hold");
            }
            if (keyClass == null) {
                keyClass = key.getClass();
            } else if (key.getClass() != keyClass && !checked) {
                requireDistinctNames(map.keySet(), out.options);
                checked = true;
            }
            Object item = entry.getValue();
            if ((omitted != null && omitted.test(item))
                    || (out.omitsCycles && values.forArgument(item).loops(out, item))) {
                continue;
            }
            try {
                if (keyNaming != null && renamed != null && key instanceof String text) {
                    key = renamed(keyNaming.name(text), renamed);
                }
                out.put(separator);
                separator = ',';
                writeName(out, key);
                out.put(':');
                values.forArgument(item).write(out, item);
            } catch (RuntimeException e) {
                throw WriteFailure.inMember(e, map, key.toString());
            }
        }
        return separator;
    }

    @SuppressWarnings("ReferenceEquality")
    private void writeName(JsonOutput out, Object key) {
        if (key instanceof String text && keys.writesPlainStrings()) {
            StringPrinter.write(out, text);
            return;
        }

        Codec<Object> codec = keys.forArgument(key);
        if (codec != keys && !codec.supportsKeys()) {
            throw WriteFailure.notAKey(key.getClass());
        }
        codec.writeKey(out, key);
    }

    /** Keys of different classes can have one text, as 1 and "1" do. A reader would keep only one of them. */
    private void requireDistinctNames(Set<?> mixed, JsonOptions options) {
        Set<String> names = new HashSet<>();
        JsonOutput scratch = new JsonOutput(options, null);
        try {
            for (Object key : mixed) {
                if (key != null) {
                    scratch.pos = 0;
                    writeName(scratch, key instanceof String text && keyNaming != null ? keyNaming.name(text) : key);
                    if (!names.add(scratch.toText())) {
                        throw WriteFailure.of("two keys of a map are written as " + scratch.toText());
                    }
                }
            }
        } finally {
            scratch.release();
        }
    }

    private static String renamed(String name, Set<String> earlier) {
        if (!earlier.add(name)) {
            throw WriteFailure.of("naming.map-keys gives two keys of a map the same name");
        }
        return name;
    }

    @Override
    public boolean follows(StylePart part) {
        return (part == StylePart.EMPTY_ARRAY && takesEmptyArray) || values.follows(part) || keys.follows(part);
    }

    @Override
    public Shape shape() {
        return new Shape.Entries(values, keys);
    }
}
