package dev.briskjson.behaviour;

import dev.briskjson.JsonSerializer;

/** Sets after how many objects a class gets generated code, for the serializers that are built until this is closed. */
public final class HotAfter implements AutoCloseable {
    public static final int FIRST_USE = 0;

    /** No count is this, and being below zero it also skips the first calls by reflection. */
    public static final int NEVER = -1;

    private static final String PROPERTY = "dev.briskjson.internal.hot-after";

    private final String before;

    HotAfter(int objects) {
        before = System.setProperty(PROPERTY, Integer.toString(objects));
    }

    public static JsonSerializer build(int objects, JsonSerializer.Builder builder) {
        HotAfter setting = new HotAfter(objects);
        try {
            return builder.build();
        } finally {
            setting.close();
        }
    }

    @Override
    public void close() {
        if (before == null) {
            System.clearProperty(PROPERTY);
        } else {
            System.setProperty(PROPERTY, before);
        }
    }
}
