package dev.briskjson.internal.contract;

import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.kotlin.Kotlin;
import dev.briskjson.internal.types.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;

/** Looks for our annotations and {@code shouldSerialize} methods at a glance. Most classes have none, and that spares them a draft. */
final class RuleMarks extends ClassValue<Boolean> {
    private static final RuleMarks KNOWN = new RuleMarks();

    /** There, reflection may not show what the processor has described. */
    private static final boolean IN_NATIVE_IMAGE = System.getProperty("org.graalvm.nativeimage.imagecode") != null;

    private RuleMarks() {}

    /** Returns false only if neither a class nor any of its supertypes has one. */
    static boolean mayStandOn(Class<?> type) {
        return !Types.isJdk(type) && (IN_NATIVE_IMAGE || KNOWN.get(type));
    }

    @Override
    protected Boolean computeValue(Class<?> type) {
        // Kotlin keeps some annotations in other classes.
        boolean found = Kotlin.compiled(type) || (type.getSuperclass() != null && mayStandOn(type.getSuperclass()));
        for (Class<?> implemented : type.getInterfaces()) {
            found |= mayStandOn(implemented);
        }
        try {
            return found || declaresAny(type);
        } catch (LinkageError cannotTell) {
            return true;
        }
    }

    private static boolean declaresAny(Class<?> type) {
        boolean found = hasOurs(type.getDeclaredAnnotations());
        for (Field field : type.getDeclaredFields()) {
            found |= hasOurs(field.getDeclaredAnnotations());
        }
        for (Executable[] group : List.of(type.getDeclaredMethods(), type.getDeclaredConstructors())) {
            for (Executable each : group) {
                found |= each.getName().startsWith(AnnotationRules.CONDITION_PREFIX)
                        || hasOurs(each.getDeclaredAnnotations());
                for (Annotation[] onParameter : each.getParameterAnnotations()) {
                    found |= hasOurs(onParameter);
                }
            }
        }
        for (RecordComponent component : type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
            found |= hasOurs(component.getDeclaredAnnotations());
        }
        return found;
    }

    private static boolean hasOurs(Annotation[] annotations) {
        return annotations.length > 0
                && !Annotated.ours(Arrays.asList(annotations)).isEmpty();
    }
}
