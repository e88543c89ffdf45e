package dev.briskjson.models;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reflection on model classes. */
final class Classes {
    private static final Map<Class<?>, List<Field>> FIELDS = new HashMap<>();

    private Classes() {}

    static boolean isJdks(Class<?> type) {
        return type.getModule().isNamed();
    }

    static boolean isJacksons(Class<?> type) {
        return type.getName().startsWith("com.fasterxml.jackson.")
                || type.getName().startsWith("tools.jackson.");
    }

    /** Returns the class and its superclasses, without the JDK's. */
    static Stream<Class<?>> lineage(Class<?> type) {
        return Stream.iterate(type, each -> each != null && !isJdks(each), Class::getSuperclass);
    }

    /** Returns the instance fields, accessible and in a fixed order. */
    static List<Field> fields(Class<?> type) {
        return FIELDS.computeIfAbsent(
                type,
                first -> lineage(type)
                        .flatMap(each -> Stream.of(each.getDeclaredFields()))
                        .filter(field -> !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic())
                        .filter(Field::trySetAccessible)
                        .sorted(Comparator.comparing(Field::getName))
                        .toList());
    }
}
