package dev.briskjson.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a record with one component, or on an accessor or field: the type is written as that value and read from it, also
 * as a map key. A class is read through its constructor or static factory that takes the value.
 *
 * <p>The node {@code dev.briskjson.tree.JsonValue} has only its name in common with this.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface JsonValue {}
