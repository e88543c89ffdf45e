package dev.briskjson.annotation;

import dev.briskjson.options.Coercion;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The other shapes that a member accepts, also inside collections, maps and Optionals. On a type it holds for the members, and
 * an empty array is read as the type itself too.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface JsonCoerce {
    /** All that are accepted, in the place of what the three options say. */
    Coercion[] value();
}
