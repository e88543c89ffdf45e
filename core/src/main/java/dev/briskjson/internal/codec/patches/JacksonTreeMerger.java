package dev.briskjson.internal.codec.patches;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.types.Types;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.tree.JsonPatch;
import org.jspecify.annotations.Nullable;

/**
 * Merges into a tree of Jackson's, by way of its text.
 *
 * @param trial reads the patch's own value, so that a mistake shows at once
 * @param codec reads the merged text
 */
record JacksonTreeMerger(Codec<Object> trial, Codec<Object> codec) implements Merger {
    static boolean serves(Class<?> type) {
        return Types.hierarchy(type).stream().anyMatch(each -> each.getName().endsWith(".jackson.core.TreeNode"));
    }

    @Override
    public Change read(JsonInput in) {
        int start = in.tokenStart();
        int at = in.keptPosition();
        Object unused = trial.read(in);
        JsonNode patch = JsonNode.parse(in.text(start, in.pos), in.options);
        return new Change() {
            @Override
            public @Nullable Object applied(@Nullable Object current, Patching patching) {
                JsonNode present = JsonNode.parse(
                        current == null || current.toString().isEmpty() ? "null" : current.toString(),
                        patching.in().options);
                return patching.in()
                        .readInPlace(at, JsonPatch.merge(present, patch).toString(), codec::read);
            }

            @Override
            public Sent sent() {
                return Sent.NOTHING;
            }
        };
    }
}
