package dev.briskjson.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes this type a union of its subtypes. List them with {@link JsonSubtype}; a sealed type needs no list, as simple class names
 * serve. The tag, or discriminator, that names the subtype is written first and read from any position.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface JsonPolymorphic {
    /** Where the tag stands. */
    Tag tag() default Tag.INSIDE;

    /**
     * The name of the tag, for {@link Tag#INSIDE} and {@link Tag#BESIDE}. A subtype's member of this name receives the tag as it was
     * sent, and is written as the tag.
     */
    String property() default "$type";

    /** The name of the value, for {@link Tag#BESIDE}. The default stands for {@code "data"}. */
    String content() default "";

    /**
     * The subtype that is read where the tag is unknown, null or missing, or where input without a tag fits no other. It needs no
     * name. Without one it stands for the whole input, is written with no tag of its own, and may keep the sender's in a member or
     * in its extension data. The default stands for none.
     */
    Class<?> fallback() default void.class;

    /** The places of a tag. In all but {@link #INSIDE}, a subtype may have any JSON form, such as a string or an array. */
    enum Tag {
        /** A member among the others: {@code {"type":"dog","tricks":3}}. */
        INSIDE,
        /** The name of an object's only member: {@code {"dog":{"tricks":3}}}. */
        AROUND,
        /** A member beside the one that holds the value: {@code {"type":"dog","data":{"tricks":3}}}. */
        BESIDE,
        /**
         * Nowhere: {@code {"tricks":3}}. Reading chooses by the kind of value, and among objects by the names that are present and
         * required.
         */
        NONE
    }
}
