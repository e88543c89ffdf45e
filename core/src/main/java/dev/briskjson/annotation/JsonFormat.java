package dev.briskjson.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The text form of a date, a time or a quoted number, also inside collections, maps and Optionals. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface JsonFormat {
    /** A {@code DateTimeFormatter} pattern for dates and times, or a {@code DecimalFormat} pattern for numbers. */
    String pattern() default "";

    /** A language tag such as {@code es-ES}. Without one, numbers use {@code numbers.locale} and dates use English. */
    String locale() default "";

    /** The zone in which a point in time is written, and read where the text has none. UTC by default. */
    String zone() default "";
}
