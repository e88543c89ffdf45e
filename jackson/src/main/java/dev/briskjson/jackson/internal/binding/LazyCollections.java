package dev.briskjson.jackson.internal.binding;

import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Jackson's module for Hibernate stands before the serializer of every collection and map, but only acts on Hibernate's own. */
final class LazyCollections {
    private static final Pattern SERIALIZER = Pattern.compile(
            "(com\\.fasterxml|tools)\\.jackson\\.datatype\\.hibernate\\d.*\\.PersistentCollectionSerializer");

    private LazyCollections() {}

    /** Returns the serializer that a collection gets unless it is persistent. */
    static @Nullable JacksonObject inside(@Nullable JacksonObject serializer) {
        String name = serializer == null ? "" : serializer.target().getClass().getName();
        return serializer != null
                        && name.endsWith(".PersistentCollectionSerializer")
                        && SERIALIZER.matcher(name).matches()
                ? serializer
                        .requireOnly(
                                "_handledType _property _dynamicValueSerializers _originalType _features _serializer _sessionFactory")
                        .part("_serializer")
                : serializer;
    }

    static boolean isPersistent(Class<?> type) {
        return Types.hierarchy(type).stream()
                .anyMatch(each -> each.getName().equals("org.hibernate.collection.spi.PersistentCollection"));
    }
}
