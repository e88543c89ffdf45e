package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.SeenKeys;
import dev.briskjson.internal.text.OutOfLine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the maps and lists of a large document for which no option asks anything. It expects each object to be like the last. */
@SuppressWarnings("serial")
final class UntypedReader extends OutOfLine {
    private UntypedReader() {}

    /** {@code holder} is the key under which the value stands, directly or in arrays. */
    static @Nullable Object read(JsonInput in, SeenKeys keys, SeenKeys.Key holder) {
        int first = in.peek();
        return first == '{'
                ? map(in, keys, holder)
                : first == '[' ? list(in, keys, holder) : UntypedCodec.readScalar(in, first);
    }

    private static Map<String, @Nullable Object> map(JsonInput in, SeenKeys keys, SeenKeys.Key holder) {
        if (!in.enterObject()) {
            return new LinkedHashMap<>();
        }
        SeenKeys.Key first = keys.read(in, holder.inside);
        holder.inside = first;
        // The sender decides the guess, but has paid for it with an object of that size.
        Map<String, @Nullable Object> map =
                first.objectSize == 0 ? new LinkedHashMap<>() : new LinkedHashMap<>(first.objectSize * 4 / 3 + 1);
        first.objectSize = 0;
        SeenKeys.Key key = first;
        while (true) {
            in.colon();
            map.put(key.text, read(in, keys, key));
            if (!in.nextMember()) {
                first.objectSize = map.size();
                return map;
            }
            SeenKeys.Key next = keys.read(in, key.following);
            key.following = next;
            key = next;
        }
    }

    private static List<@Nullable Object> list(JsonInput in, SeenKeys keys, SeenKeys.Key holder) {
        if (!in.enterArray()) {
            return new ArrayList<>();
        }
        Object first = read(in, keys, holder);
        boolean more = in.nextElement();
        List<@Nullable Object> list = new ArrayList<>(more ? 10 : 1);
        list.add(first);
        for (; more; more = in.nextElement()) {
            list.add(read(in, keys, holder));
        }
        return list;
    }
}
