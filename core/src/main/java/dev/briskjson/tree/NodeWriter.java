package dev.briskjson.tree;

import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.internal.text.JsonPath;
import org.jspecify.annotations.Nullable;

/** Writes an object or array of nodes without recursion. */
final class NodeWriter {
    private NodeWriter() {}

    static void write(JsonOutput out, JsonNode container) {
        Level level = null;
        try {
            level = new Level(out, container, null);
            while (level != null) {
                JsonNode child = level.next(out);
                if (child == null) {
                    level = level.outer;
                } else if (child instanceof JsonValue value) {
                    value.write(out);
                } else {
                    level = new Level(out, child, level);
                }
            }
        } catch (WriteFailure tooDeep) {
            RuntimeException located = tooDeep;
            for (; level != null; level = level.outer) {
                located = WriteFailure.inStep(located, null, level.step());
            }
            throw located;
        }
    }

    /** An open object or array. */
    private static final class Level {
        private final @Nullable Level outer;
        private final String @Nullable [] names;
        private final JsonNode[] children;
        private final int count;
        private int started;

        Level(JsonOutput out, JsonNode container, @Nullable Level outer) {
            this.outer = outer;
            names = container instanceof JsonObject object ? object.names() : null;
            children = container.children();
            count = container.count();
            out.enter(null, names == null ? '[' : '{');
        }

        /** Writes what comes before the next child and returns that, or closes the level and returns null. */
        @Nullable
        JsonNode next(JsonOutput out) {
            int separator = started > 0 ? ',' : names == null ? '[' : '{';
            if (started == count) {
                out.leave(separator, names == null ? ']' : '}');
                return null;
            }
            out.put(separator);
            if (names != null) {
                StringPrinter.write(out, names[started]);
                out.put(':');
            }
            return children[started++];
        }

        String step() {
            return names == null ? JsonPath.index(started - 1) : JsonPath.member(names[started - 1]);
        }
    }
}
