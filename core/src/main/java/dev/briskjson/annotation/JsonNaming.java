package dev.briskjson.annotation;

import dev.briskjson.options.NamingPolicy;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The naming policy for the members of one class or the constants of one enum. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface JsonNaming {
    /** The policy. */
    NamingPolicy value();
}
