package dev.briskjson.annotation;

import dev.briskjson.options.EnumFormat;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Whether an enum, or the enums in a member, are written by name or by number. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface JsonEnumFormat {
    /** The format. The number is the ordinal unless {@link JsonValue} gives one. */
    EnumFormat value();
}
