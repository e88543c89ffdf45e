package dev.briskjson.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Leaves a member out. On a type, it sets the rule for all of its members. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface JsonIgnore {
    /** When the member is left out. */
    When when() default When.ALWAYS;

    /** When a member is left out. */
    enum When {
        /** It is neither read nor written. */
        ALWAYS,
        /** It is not written when it is null or an empty Optional. */
        NULL,
        /** It is not written when reading would restore its value if it were absent. */
        DEFAULT,
        /** As {@link #DEFAULT}, and also when it is null, empty text or an empty collection. */
        EMPTY,
        /** It is written but not read. */
        READING,
        /** It is read but not written. */
        WRITING,
        /** It is always written, whatever its type and the options say. */
        NEVER
    }
}
