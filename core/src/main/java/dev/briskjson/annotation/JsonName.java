package dev.briskjson.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The exact JSON name of a member or enum constant. It also makes a non-public field or accessor a member. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface JsonName {
    /** The name, which no naming policy changes. Leave it out to give only aliases. */
    String value() default "";

    /** Other names that are read but never written. */
    String[] aliases() default {};
}
