package dev.briskjson.seams;

import java.lang.reflect.Type;
import org.hibernate.type.descriptor.java.JavaType;
import org.hibernate.type.descriptor.java.spi.JsonJavaType;
import org.hibernate.type.spi.TypeConfiguration;

/** Describes the Java type of a JSON column to Hibernate's format mappers. */
final class Columns {
    private Columns() {}

    static <T> JavaType<T> of(Type type) {
        return new JsonJavaType<>(type, null, new TypeConfiguration());
    }
}
