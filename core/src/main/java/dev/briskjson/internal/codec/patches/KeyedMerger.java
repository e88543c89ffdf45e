package dev.briskjson.internal.codec.patches;

import dev.briskjson.internal.codec.objects.KeyedCodec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.Mistakes;
import dev.briskjson.internal.io.StringScanner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Merges into a {@code @JsonKeyedBy} collection as into a map. New elements go to its end. */
record KeyedMerger(KeyedCodec keyed, PatchedValue elements) implements Merger {
    /** {@code change} is null for an element that is removed. */
    private record Entry(String name, int keyAt, @Nullable Change change) {}

    @Override
    public Change read(JsonInput in) {
        int at = in.keptPosition();
        int outerKey = in.keyAt;
        List<Entry> entries = new ArrayList<>();
        try {
            Mistakes.readMembers(in, () -> entries.add(readEntry(in)));
        } finally {
            in.keyAt = outerKey;
        }
        return new Change() {
            @Override
            public Object applied(@Nullable Object current, Patching patching) {
                return keyed.sequence.fromElements(merged(current, entries, patching), patching.in(), at);
            }

            @Override
            public Sent sent() {
                Map<String, @Nullable Change> byName = new LinkedHashMap<>();
                entries.forEach(entry -> byName.put(entry.name(), entry.change()));
                return MapMerger.sent(byName);
            }
        };
    }

    private Entry readEntry(JsonInput in) {
        int keyAt = in.keptPosition();
        in.keyAt = in.pos;
        String name = StringScanner.read(in);
        in.colon();
        if (in.peek() != '{' && in.peek() != 'n') {
            throw in.expected("an object");
        }
        return new Entry(name, keyAt, MapMerger.readEntry(elements, in));
    }

    private List<@Nullable Object> merged(@Nullable Object current, List<Entry> entries, Patching patching) {
        Map<@Nullable Object, Object> byKey = new LinkedHashMap<>();
        if (current != null) {
            keyed.sequence.iterator(current).forEachRemaining(element -> {
                if (element == null || byKey.put(keyed.keyIn(Beans.behindProxy(element)), element) != null) {
                    throw new IllegalArgumentException(
                            "a @JsonKeyedBy collection of the target has a null, or two elements with one key");
                }
            });
        }
        int outerKey = patching.in().keyAt;
        for (Entry entry : entries) {
            patching.in().pos = entry.keyAt();
            patching.in().keyAt = entry.keyAt();
            Object key = byKey.isEmpty()
                    ? null
                    : keyed.readKeyLike(
                            Beans.behindProxy(byKey.values().iterator().next()), patching.in());
            if (entry.change() == null) {
                byKey.remove(key);
            } else {
                Object element = Objects.requireNonNull(entry.change().applied(byKey.get(key), patching));
                byKey.put(key != null ? key : keyed.keyIn(element), element);
            }
        }
        patching.in().keyAt = outerKey;
        return new ArrayList<>(byKey.values());
    }
}
