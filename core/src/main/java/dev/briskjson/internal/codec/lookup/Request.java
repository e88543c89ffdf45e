package dev.briskjson.internal.codec.lookup;

import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.internal.codec.Style;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a codec is looked up and cached by.
 *
 * @param type canonical
 * @param keyedBy the member that a keyed collection takes out of this type, or null
 * @param passed the factories that have asked for the next converter, and so are left out
 * @param isEmpty whether it is a container that has had no elements so far
 */
record Request(
        Type type,
        Style style,
        @Nullable String keyedBy,
        List<JsonConverterFactory> passed,
        boolean reading,
        boolean isEmpty) {
    static Request of(Type type, Style style, boolean reading) {
        return new Request(type, style, null, List.of(), reading, false);
    }

    Request passing(JsonConverterFactory factory) {
        List<JsonConverterFactory> more = new ArrayList<>(passed);
        more.add(factory);
        return new Request(type, style, keyedBy, more, reading, isEmpty);
    }

    Request in(Style other) {
        return new Request(type, other, keyedBy, passed, reading, isEmpty);
    }

    Request directed(boolean forReading) {
        return new Request(type, style, keyedBy, passed, forReading, isEmpty);
    }

    // Written out because a record's own equals and hashCode cost tens of milliseconds to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Request that
                && reading == that.reading
                && isEmpty == that.isEmpty
                && type.equals(that.type)
                && style.equals(that.style)
                && Objects.equals(keyedBy, that.keyedBy)
                && passed.equals(that.passed);
    }

    @Override
    public int hashCode() {
        return type.hashCode() + 31 * style.hashCode() + (reading ? 1 : 0);
    }
}
