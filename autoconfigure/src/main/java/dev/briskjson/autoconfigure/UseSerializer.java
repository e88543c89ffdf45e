package dev.briskjson.autoconfigure;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has a serializer from {@code briskjson.serializers} read and write the bodies of a handler method, or of all in a controller. The one
 * on a method wins. An unknown name stops the start-up.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface UseSerializer {
    /** The serializer's name. */
    String value();
}
