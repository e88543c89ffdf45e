package dev.briskjson.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives the subtypes of this type a discriminator, which is written first and read from any position. List them with
 * {@link JsonSubtype}; a sealed type needs no list, as simple class names serve.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface JsonPolymorphic {
    /** The name of the discriminator. */
    String property() default "$type";

    /**
     * The subtype that is read where the discriminator is unknown, null or missing. It needs no name. Without one it is written
     * with no discriminator of its own, and may keep the sender's in a member or in its extension data. The default stands for none.
     */
    Class<?> fallback() default void.class;
}
