package dev.briskjson.internal.codec.patches;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.types.Types;
import dev.briskjson.tree.JsonDocument;
import dev.briskjson.tree.JsonElement;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.tree.JsonPatch;
import dev.briskjson.tree.JsonTree;
import dev.briskjson.tree.JsonValue;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Merges into a value that is declared as Object or as a tree. */
record UntypedMerger(Codec<Object> codec) implements Merger {
    @Override
    public Change read(JsonInput in) {
        Change patch = new Change.Replacement(codec, in.keptPosition(), codec.read(in));
        return new Change() {
            @Override
            public @Nullable Object applied(@Nullable Object current, Patching patching) {
                return merged(current, patch.applied(null, patching));
            }

            @Override
            public Sent sent() {
                return Sent.NOTHING;
            }
        };
    }

    private static boolean hasMembers(Object value) {
        return !(Types.isJdk(value.getClass())
                || value.getClass().isArray()
                || value instanceof Enum<?>
                || value instanceof Map<?, ?>
                || value instanceof Collection<?>);
    }

    private static @Nullable Object merged(@Nullable Object current, @Nullable Object patch) {
        if (patch instanceof JsonTree<?> tree) {
            JsonNode result =
                    JsonPatch.merge(current instanceof JsonTree<?> present ? present : JsonValue.ofNull(), tree);
            return patch instanceof JsonElement
                    ? JsonDocument.parse(result.toBytes()).root()
                    : result;
        } else if (!(patch instanceof Map<?, ?> changes)) {
            return patch;
        } else if (current != null && hasMembers(current)) {
            throw new Mergers.Refusing(current.getClass().getName(), "its member is declared as Object").error();
        } else {
            Map<Object, @Nullable Object> result =
                    new LinkedHashMap<>(current instanceof Map<?, ?> present ? present : Map.of());
            changes.forEach((key, value) -> {
                if (value == null) {
                    result.remove(key);
                } else {
                    result.put(key, merged(result.get(key), value));
                }
            });
            return result;
        }
    }
}
