package dev.briskjson.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Copies, compares and hashes whole trees. The work waits on the heap, so no depth overflows the stack. */
final class NodeWalks {
    private record Pair(JsonNode first, JsonNode second) {}

    /** A node with the hash of the path to it. */
    private record Placed(JsonNode node, int place) {}

    private NodeWalks() {}

    /** Fills an empty container with copies of what the original holds, and returns it. */
    static <N extends JsonNode> N copy(N original, N empty) {
        Deque<Pair> pending = new ArrayDeque<>();
        for (Pair pair = new Pair(original, empty); pair != null; pair = pending.pollLast()) {
            JsonNode[] children = pair.first.children();
            String[] names = pair.first instanceof JsonObject object ? object.names() : null;
            for (int i = 0; i < pair.first.count(); i++) {
                JsonNode copy = withoutChildren(children[i]);
                if (names == null) {
                    ((JsonArray) pair.second).append(copy);
                } else {
                    ((JsonObject) pair.second).put(names[i], copy);
                }
                if (children[i].count() > 0) {
                    pending.add(new Pair(children[i], copy));
                }
            }
        }
        return empty;
    }

    static boolean areEqual(JsonNode first, JsonNode second) {
        Deque<Pair> pending = new ArrayDeque<>();
        for (Pair pair = new Pair(first, second); pair != null; pair = pending.pollLast()) {
            if (pair.first.kind() != pair.second.kind()
                    || pair.first.count() != pair.second.count()
                    || !Objects.equals(meaning(pair.first), meaning(pair.second))) {
                return false;
            }
            JsonNode[] children = pair.first.children();
            String[] names = pair.first instanceof JsonObject object ? object.names() : null;
            for (int i = 0; i < pair.first.count(); i++) {
                JsonNode counterpart = names == null ? pair.second.element(i) : pair.second.member(names[i]);
                if (counterpart == null) {
                    return false;
                }
                pending.add(new Pair(children[i], counterpart));
            }
        }
        return true;
    }

    /** Adds up a hash of each node and its path, so that the order of members does not count. */
    static int hash(JsonNode root) {
        int sum = 0;
        Deque<Placed> pending = new ArrayDeque<>();
        for (Placed next = new Placed(root, 1); next != null; next = pending.pollLast()) {
            JsonNode node = next.node;
            sum += mix(mix(next.place, node.kind().phrase.hashCode()), Objects.hashCode(meaning(node)));
            JsonNode[] children = node.children();
            String[] names = node instanceof JsonObject object ? object.names() : null;
            for (int i = 0; i < node.count(); i++) {
                pending.add(new Placed(children[i], mix(next.place, names == null ? i : names[i].hashCode())));
            }
        }
        return sum;
    }

    /** The rotation keeps sums of these from being equal whenever two values swap places. */
    /** Returns about the length of a node's compact text, with each value counted as {@code least} bytes or more. */
    static long size(JsonNode root, int least) {
        long sum = 0;
        Deque<JsonNode> pending = new ArrayDeque<>();
        for (JsonNode node = root; node != null; node = pending.pollLast()) {
            Object scalar = node instanceof JsonValue && !node.isNull() ? node.scalar() : null;
            sum += Math.max(
                    least,
                    scalar instanceof String text
                            ? text.length() + 3
                            : scalar instanceof byte[] number ? number.length + 1 : 3);
            JsonNode[] children = node.children();
            String[] names = node instanceof JsonObject object ? object.names() : null;
            for (int i = 0; i < node.count(); i++) {
                sum += names == null ? 0 : names[i].length() + 3;
                pending.add(children[i]);
            }
        }
        return sum;
    }

    private static int mix(int hash, int more) {
        return Integer.rotateLeft((31 * hash + more) * 0x9E3779B9, 15) * 0x85EBCA6B;
    }

    private static @Nullable Object meaning(JsonNode node) {
        return node instanceof JsonValue value ? value.meaning() : null;
    }

    private static JsonNode withoutChildren(JsonNode node) {
        if (node instanceof JsonValue value) {
            return value.deepCopy();
        }
        return node instanceof JsonObject ? new JsonObject() : new JsonArray();
    }
}
