package dev.briskjson.internal.codec.patches;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Rejections;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.containers.MapCodec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Merges into a map. The result is a new map, since the present one may be shared or unmodifiable. */
final class MapMerger implements Merger {
    private final MapCodec maps;

    /** Reads a map of changes. */
    private final MapCodec changes;

    MapMerger(MapCodec maps, Mergers mergers) {
        this.maps = maps;
        changes = maps.withValues(new ChangeReader(mergers.place(maps.values())), mergers.context.options());
    }

    @Override
    @SuppressWarnings("unchecked")
    public Change read(JsonInput in) {
        int at = in.keptPosition();
        Map<Object, @Nullable Change> entries =
                (Map<Object, @Nullable Change>) Objects.requireNonNull(changes.read(in));
        return new Change() {
            @Override
            public @Nullable Object applied(@Nullable Object current, Patching patching) {
                try {
                    return maps.changed((Map<?, ?>) current, map -> applyTo(map, entries, patching));
                } catch (IllegalArgumentException | NullPointerException refused) {
                    throw Rejections.of(refused, patching.in(), at);
                }
            }

            @Override
            public Sent sent() {
                return MapMerger.sent(entries);
            }
        };
    }

    /** Returns null for an entry that is to be removed. */
    static @Nullable Change readEntry(PatchedValue values, JsonInput in) {
        return in.takeNull() ? null : values.read(in);
    }

    static <K> void applyTo(Map<K, @Nullable Object> map, Map<K, @Nullable Change> entries, Patching patching) {
        entries.forEach((key, change) -> {
            if (change == null) {
                map.remove(key);
            } else {
                map.put(key, change.applied(map.get(key), patching));
            }
        });
    }

    static Sent sent(Map<?, @Nullable Change> entries) {
        Map<Object, Sent> sent = new LinkedHashMap<>();
        entries.forEach((key, change) -> {
            if (change != null) {
                sent.put(key, change.sent());
            }
        });
        return new Sent.Entries(sent);
    }

    private static final class ChangeReader extends Codec<Object> {
        private final PatchedValue values;

        ChangeReader(PatchedValue values) {
            this.values = values;
        }

        @Override
        public @Nullable Object read(JsonInput in) {
            return readEntry(values, in);
        }

        @Override
        public void write(JsonOutput out, @Nullable Object value) {
            throw new UnsupportedOperationException("a change is only read");
        }

        @Override
        public Shape shape() {
            return Shape.Open.ANY;
        }
    }
}
