package dev.briskjson.internal.reflection;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedTypeVariable;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.NullUnmarked;

/** Reads JSpecify's nullness, and honours any other annotation that is called Nullable. */
public final class Nullness {
    private Nullness() {}

    public static boolean isNonNull(AnnotatedType use, AnnotatedElement declaration, Class<?> owner) {
        if (saysNullable(use) || saysNullable(declaration)) {
            return false;
        }
        if (use instanceof AnnotatedTypeVariable variable && saysNullable(variable.getAnnotatedBounds()[0])) {
            return false;
        }
        List<AnnotatedElement> scopes = new ArrayList<>();
        scopes.add(declaration instanceof Parameter parameter ? parameter.getDeclaringExecutable() : declaration);
        for (Class<?> each = owner; each != null; each = each.getEnclosingClass()) {
            scopes.add(each);
        }
        scopes.add(owner.getPackage());
        scopes.add(owner.getModule());
        for (AnnotatedElement scope : scopes) {
            if (scope.isAnnotationPresent(NullUnmarked.class)) {
                return false;
            }
            if (scope.isAnnotationPresent(NullMarked.class)) {
                return true;
            }
        }
        return false;
    }

    private static boolean saysNullable(AnnotatedElement element) {
        for (Annotation annotation : element.getAnnotations()) {
            if (annotation.annotationType().getSimpleName().equals("Nullable")) {
                return true;
            }
        }
        return false;
    }
}
