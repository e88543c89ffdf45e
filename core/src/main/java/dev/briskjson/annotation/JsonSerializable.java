package dev.briskjson.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has briskjson-processor generate the code for this type, and for the types that it reaches, at compile time. The
 * serializer finds that code by itself.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface JsonSerializable {
    /** Types to generate for in place of the annotated one, which then only holds the list. */
    Class<?>[] value() default {};

    /** Whether the types are only written, and so need no constructor or setters. */
    boolean writeOnly() default false;

    /** Reached types that are left to run time, such as those for which a converter is registered. */
    Class<?>[] except() default {};
}
