package dev.briskjson.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Writes a collection or array as an object, keyed by one member of its elements. That member is left out of the values
 * and restored on reading. A repeated key is an error.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface JsonKeyedBy {
    /** The member that is the key, by its name in Java or in JSON. */
    String value();
}
