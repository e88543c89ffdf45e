package dev.briskjson.autoconfigure.internal.shadow;

import dev.briskjson.JsonSerializer;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.tree.JsonArray;
import dev.briskjson.tree.JsonKind;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.tree.JsonObject;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares two JSON texts as values: the order of members, white space and escapes do not count. */
public final class WriteComparison extends Comparison {

    private static final JsonSerializer TREES =
            JsonSerializer.of(JsonOptions.general().toBuilder().maxDepth(1000).build());

    private final Object value;

    public WriteComparison(JsonSerializer serializer, Type type, Object value) {
        super(serializer, type);
        this.value = value;
    }

    @Override
    Object value(Attempt succeeded) {
        return value;
    }

    @Override
    List<Finding> differences(@Nullable Object jacksons, @Nullable Object other) {
        byte[] theirs = (byte[]) Objects.requireNonNull(jacksons);
        byte[] ours = (byte[]) Objects.requireNonNull(other);
        Trail trail = new Trail();
        if (!Arrays.equals(theirs, ours) && Fingerprint.of(theirs) != Fingerprint.of(ours)) {
            compare(tree(theirs), tree(ours), trail);
        }
        return trail.findings((steps, kind) ->
                places.along(steps, type, value, kind == Kind.ANOTHER_NAME || kind == Kind.MISSING_MEMBER));
    }

    private static JsonNode tree(byte[] json) {
        return Objects.requireNonNull(TREES.deserialize(json, JsonNode.class));
    }

    private static void compare(JsonNode theirs, JsonNode ours, Trail trail) {
        if (theirs instanceof JsonObject left && ours instanceof JsonObject right) {
            compareMembers(left.members(), right.members(), trail);
        } else if (theirs instanceof JsonArray left && ours instanceof JsonArray right) {
            if (left.size() != right.size()) {
                trail.found(Kind.ANOTHER_SIZE);
                return;
            }
            for (int i = 0; i < left.size(); i++) {
                trail.enter(i);
                compare(left.get(i), right.get(i), trail);
                trail.leave();
            }
        } else if (theirs.kind() != ours.kind()) {
            trail.found(Kind.ANOTHER_TYPE);
        } else if (!theirs.equals(ours)
                && !(theirs.kind() == JsonKind.NUMBER && isSameDouble(theirs.toString(), ours.toString()))) {
            trail.found(Kind.ANOTHER_VALUE);
        }
    }

    /** An older JDK gives Jackson more digits than a double needs. */
    private static boolean isSameDouble(String theirs, String ours) {
        return theirs.contains("E") && Double.parseDouble(theirs) == Double.parseDouble(ours);
    }

    private static void compareMembers(Map<String, JsonNode> theirs, Map<String, JsonNode> ours, Trail trail) {
        Map<String, String> extra = new LinkedHashMap<>();
        for (String name : ours.keySet()) {
            if (!theirs.containsKey(name)) {
                extra.put(Places.letters(name), name);
            }
        }
        theirs.forEach((name, member) -> {
            trail.enter(name);
            JsonNode own = ours.get(name);
            if (own == null) {
                String renamed = extra.remove(Places.letters(name));
                own = renamed == null ? null : ours.get(renamed);
                trail.found(renamed == null ? Kind.MISSING_MEMBER : Kind.ANOTHER_NAME);
            }
            if (own != null) {
                compare(member, own, trail);
            }
            trail.leave();
        });
        for (String name : extra.values()) {
            trail.enter(name);
            trail.found(Kind.EXTRA_MEMBER);
            trail.leave();
        }
    }
}
