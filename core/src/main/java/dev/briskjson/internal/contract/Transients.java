package dev.briskjson.internal.contract;

import dev.briskjson.annotation.JsonAt;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonOnly;
import java.lang.annotation.Annotation;

/** Finds the members that JavaBeans marks as transient. */
final class Transients {
    private Transients() {}

    /** Goes by name, since the annotation is in the module java.desktop. Our own way to bring a member in has the last word. */
    static boolean isMarked(MemberDraft member) {
        for (Annotation annotation : member.annotations()) {
            if (annotation.annotationType().getName().equals("java.beans.Transient")
                    && isOn(annotation)
                    && member.annotation(JsonName.class) == null
                    && member.annotation(JsonOnly.class) == null
                    && member.annotation(JsonAt.class) == null) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOn(Annotation annotation) {
        try {
            return Boolean.TRUE.equals(
                    annotation.annotationType().getMethod("value").invoke(annotation));
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
