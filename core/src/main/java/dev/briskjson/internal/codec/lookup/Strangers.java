package dev.briskjson.internal.codec.lookup;

import dev.briskjson.internal.types.Types;
import java.lang.reflect.Method;
import java.util.Set;

/** Recognises the containers and trees of other libraries, whose getters would give everything but their content. */
final class Strangers {
    private static final Set<String> TREES = Set.of(
            "com.fasterxml.jackson.core.TreeNode",
            "tools.jackson.core.TreeNode",
            "org.json.JSONObject",
            "org.json.JSONArray",
            "com.google.gson.JsonElement");

    private static final Set<String> WAYS_IN = Set.of("size", "length", "get", "asMap", "asRanges");

    private Strangers() {}

    static boolean isTree(Class<?> type) {
        for (Class<?> each : Types.hierarchy(type)) {
            if (TREES.contains(each.getName())) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a class has the methods of something that holds values. */
    static boolean looksLikeContainer(Class<?> type) {
        boolean flag = false;
        boolean wayIn = false;
        for (Method method : type.getMethods()) {
            flag |= method.getName().equals("isEmpty") || method.getName().equals("isPresent");
            wayIn |= WAYS_IN.contains(method.getName());
        }
        return flag && wayIn;
    }
}
