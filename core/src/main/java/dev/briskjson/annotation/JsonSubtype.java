package dev.briskjson.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** One subtype of a {@link JsonPolymorphic} type. Only declared subtypes are ever created. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(JsonSubtype.All.class)
public @interface JsonSubtype {
    /** The subtype. */
    Class<?> type();

    /** Its discriminator as a string. With neither a name nor an id, the simple class name serves. */
    String name() default "";

    /** Its discriminator as an integer. The default stands for none. */
    int id() default Integer.MIN_VALUE;

    /** Further names that are read as this subtype. */
    String[] aliases() default {};

    /** Holds repeated annotations. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @interface All {
        /** The subtypes. */
        JsonSubtype[] value();
    }
}
