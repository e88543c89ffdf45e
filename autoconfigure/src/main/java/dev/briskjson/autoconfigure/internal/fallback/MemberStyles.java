package dev.briskjson.autoconfigure.internal.fallback;

import dev.briskjson.convert.ConverterContext;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.Style;
import org.springframework.util.ClassUtils;

/** Tells whether the member that a converter is made for has a form of its own, which comes before a type's. */
public final class MemberStyles {

    private MemberStyles() {}

    /** Returns whether an annotation or a contract says how this value is spelt. */
    public static boolean applyTo(ConverterContext context) {
        Style style = ((CodecContext) context).style();
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(context.rawType());
        return style.hasFormat()
                || (style.numbers() != null && Number.class.isAssignableFrom(type))
                || (style.enums() != null && type.isEnum());
    }
}
