package dev.briskjson.annotation;

import dev.briskjson.options.NumberHandling;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** How the numbers of a type or member are quoted, also inside collections, maps and Optionals. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface JsonNumberHandling {
    /** What is allowed; none is strict. Writing as a string implies reading one. */
    NumberHandling[] value();
}
