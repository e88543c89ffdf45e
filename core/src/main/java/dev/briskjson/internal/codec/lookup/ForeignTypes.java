package dev.briskjson.internal.codec.lookup;

import dev.briskjson.internal.types.Types;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognises the containers, trees and generated classes of other libraries, whose getters would give everything but their content. */
final class ForeignTypes {
    private static final Set<String> TREES = Set.of(
            "com.fasterxml.jackson.core.TreeNode",
            "tools.jackson.core.TreeNode",
            "org.json.JSONObject",
            "org.json.JSONArray",
            "com.google.gson.JsonElement");

    private static final Set<String> WAYS_IN = Set.of("size", "length", "get", "asMap", "asRanges");

    private static final Map<String, String> MACHINERY = Map.of(
            "org.hibernate.proxy.HibernateProxy",
                    "it is a Hibernate proxy, which Hibernate.unproxy turns into its entity",
            "com.google.protobuf.MessageLiteOrBuilder",
                    "it is a protobuf message, for which protobuf has its JsonFormat");

    private ForeignTypes() {}

    /** Returns why the getters of a class lead into the workings of its library, or null if they do not. */
    static @Nullable String machinery(Class<?> type) {
        for (Class<?> each : Types.hierarchy(type)) {
            if (MACHINERY.containsKey(each.getName())) {
                return MACHINERY.get(each.getName());
            }
        }
        return null;
    }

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
