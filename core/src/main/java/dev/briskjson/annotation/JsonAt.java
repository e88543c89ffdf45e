package dev.briskjson.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The member stands inside nested objects that have no class of their own. Members whose pointers start alike share those
 * objects. Like {@link JsonName}, it makes a non-public field or accessor a member.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface JsonAt {
    /** A JSON Pointer (RFC 6901) such as {@code /data/attributes/title}. Each step is an exact name, which no naming policy changes. */
    String value();
}
