package dev.briskjson.tree;

import dev.briskjson.error.JsonTreeException;
import dev.briskjson.internal.text.JsonPointer;
import java.util.List;

/** A tree while the operations of RFC 6902 are applied to it. */
final class PatchedTree {
    /** A copied value counts as so many bytes at least. A node takes far more memory than a digit and its comma. */
    private static final int LEAST_SIZE = 16;

    JsonNode root;

    private final long sizeLimit;

    /** How many bytes may still be copied; negative until the first copy. Removing gives none back, so the work is bounded too. */
    private long room = -1;

    /** Why an operation fails. */
    @SuppressWarnings("serial")
    private static final class Failure extends RuntimeException {
        Failure(String reason) {
            super(reason, null, false, false);
        }
    }

    PatchedTree(JsonNode root, long sizeLimit) {
        this.root = root;
        this.sizeLimit = sizeLimit;
    }

    void apply(JsonNode operation) {
        String name = "the operation";
        try {
            String kind = text(operation, "op");
            if (!List.of("add", "remove", "replace", "move", "copy", "test").contains(kind)) {
                throw new Failure("\"op\" is none of add, remove, replace, move, copy and test");
            }
            name = "the operation \"" + kind + "\"";
            List<String> path = pointer(operation, "path");
            name += " on \"" + text(operation, "path") + "\"";
            run(kind, path, operation);
        } catch (Failure failure) {
            throw new JsonTreeException(name + " fails: " + failure.getMessage(), operation.path());
        }
    }

    private void run(String kind, List<String> path, JsonNode operation) {
        switch (kind) {
            case "add" -> put(path, member(operation, "value").deepCopy(), true);
            case "remove" -> remove(path, "path");
            case "replace" -> {
                JsonNode unused = find(path, "path");
                put(path, member(operation, "value").deepCopy(), false);
            }
            case "move" -> move(pointer(operation, "from"), path);
            case "copy" -> put(path, copyOf(find(pointer(operation, "from"), "from")), true);
            default -> {
                if (!find(path, "path").equals(member(operation, "value"))) {
                    throw new Failure("the value is another");
                }
            }
        }
    }

    private void move(List<String> from, List<String> path) {
        if (from.equals(path)) {
            JsonNode unused = find(from, "from");
        } else if (path.size() > from.size() && path.subList(0, from.size()).equals(from)) {
            throw new Failure("a value cannot move into itself");
        } else {
            put(path, remove(from, "from"), true);
        }
    }

    private JsonNode copyOf(JsonNode source) {
        room = room >= 0 ? room : Math.max(0, sizeLimit - NodeWalks.size(root, 0));
        room -= NodeWalks.size(source, LEAST_SIZE);
        if (room < 0) {
            throw new Failure("the copies would grow the tree past " + sizeLimit + " bytes (limits.max-document-size)");
        }
        return source.deepCopy();
    }

    private void put(List<String> path, JsonNode value, boolean inserts) {
        if (path.isEmpty()) {
            root = value;
            return;
        }
        JsonNode parent = find(path.subList(0, path.size() - 1), "path");
        String last = path.get(path.size() - 1);
        int index = last.equals("-") ? parent.count() : JsonPointer.index(last);
        if (parent instanceof JsonObject object) {
            object.set(last, value);
        } else if (!(parent instanceof JsonArray array) || index < 0 || index > array.count()) {
            throw new Failure("\"path\" leads to no place for a value");
        } else if (inserts) {
            array.insert(index, value);
        } else {
            array.set(index, value);
        }
    }

    private JsonNode remove(List<String> path, String member) {
        JsonNode node = find(path, member);
        if (node.parent instanceof JsonObject object) {
            object.remove(path.get(path.size() - 1));
        } else if (node.parent instanceof JsonArray array) {
            array.remove(JsonPointer.index(path.get(path.size() - 1)));
        } else {
            throw new Failure("the whole tree cannot be removed");
        }
        return node;
    }

    private JsonNode find(List<String> path, String member) {
        JsonNode node = root;
        for (String step : path) {
            int index = node instanceof JsonArray ? JsonPointer.index(step) : -1;
            node = index >= 0 ? node.element(index) : node.member(step);
            if (node == null) {
                throw new Failure("\"" + member + "\" leads to no value");
            }
        }
        return node;
    }

    private static List<String> pointer(JsonNode operation, String name) {
        try {
            return JsonPointer.tokens(text(operation, name));
        } catch (IllegalArgumentException e) {
            throw new Failure("\"" + name + "\" is malformed, as " + e.getMessage());
        }
    }

    private static String text(JsonNode operation, String name) {
        return member(operation, name).tryString().orElseThrow(() -> new Failure("\"" + name + "\" is not a string"));
    }

    private static JsonNode member(JsonNode operation, String name) {
        JsonNode member = operation.member(name);
        if (member == null) {
            throw new Failure("\"" + name + "\" is missing");
        }
        return member;
    }
}
