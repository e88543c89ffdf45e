package dev.briskjson;

import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spells what a class shows to other packages, alike on every JDK. A question mark stands for {@code @Nullable}. */
final class Signatures {
    private static final int SHOWN = Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    private Signatures() {}

    /** Returns a line for the class and one for each visible member; nothing if the class is not visible. */
    static List<String> of(Class<?> type) {
        if (!Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getEnclosingClass)
                .allMatch(each -> isVisible(each.getModifiers()))) {
            return List.of();
        }
        Stream<String> fields = visible(type.getDeclaredFields()).map(Signatures::field);
        Stream<String> calls = Stream.<Executable>concat(
                        visible(type.getDeclaredConstructors()), visible(type.getDeclaredMethods()))
                .filter(each -> !(type.isEnum() && List.of("values", "valueOf").contains(each.getName())))
                .map(Signatures::call)
                .sorted();
        return Stream.concat(
                        Stream.of(heading(type)), Stream.concat(fields, calls).map("    "::concat))
                .map(line -> line.replaceAll("\\bjava(\\.[a-z]+)+\\.|dev\\.briskjson\\.", ""))
                .toList();
    }

    private static String heading(Class<?> type) {
        if (type.isAnnotation()) {
            return type.getName() + ": annotation "
                    + type.getAnnotation(Retention.class).value() + " on "
                    + Arrays.toString(type.getAnnotation(Target.class).value())
                    + (type.isAnnotationPresent(Repeatable.class) ? " repeatable" : "");
        }
        String kind =
                type.isEnum() ? "enum" : type.isInterface() ? "interface" : modifiers(type.getModifiers()) + "class";
        AnnotatedType[] supertypes = Stream.concat(
                        Stream.ofNullable(type.getAnnotatedSuperclass()), Stream.of(type.getAnnotatedInterfaces()))
                .filter(each -> each.getType() != Object.class
                        && !each.getType().getTypeName().startsWith("java.lang.Enum<"))
                .toArray(AnnotatedType[]::new);
        return type.getName() + variables(type.getTypeParameters()) + ": " + (type.isSealed() ? "sealed " : "") + kind
                + list(" extends ", supertypes, Signatures::type, "");
    }

    private static String field(Field field) {
        try {
            return field.isEnumConstant()
                    ? field.getName()
                    : field.getName() + ": " + modifiers(field.getModifiers()) + type(field.getAnnotatedType())
                            + (Modifier.isStatic(field.getModifiers()) ? " = " + field.get(null) : "");
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String call(Executable call) {
        String parameters = "("
                + list("", call.getAnnotatedParameterTypes(), Signatures::type, call.isVarArgs() ? "..." : "") + "): ";
        String line = (call instanceof Method ? call.getName() : "new")
                + variables(call.getTypeParameters())
                + parameters
                + modifiers(call.getModifiers())
                + type(call.getAnnotatedReturnType())
                + list(" throws ", call.getAnnotatedExceptionTypes(), Signatures::type, "");
        return call instanceof Method method && method.getDefaultValue() != null
                ? line + " default " + Arrays.deepToString(new Object[] {method.getDefaultValue()})
                : line;
    }

    private static String variables(TypeVariable<?>[] variables) {
        return list(
                        "<",
                        variables,
                        each -> each.getName() + list(" extends ", each.getAnnotatedBounds(), Signatures::type, ""),
                        ">")
                .replaceAll(" extends java\\.lang\\.Object(?!\\?)", "");
    }

    private static String type(AnnotatedType type) {
        String name = type instanceof AnnotatedParameterizedType generic
                ? ((ParameterizedType) type.getType()).getRawType().getTypeName()
                        + list("<", generic.getAnnotatedActualTypeArguments(), Signatures::type, ">")
                : type.getType().getTypeName();
        return type.isAnnotationPresent(Nullable.class) ? name + "?" : name;
    }

    private static String modifiers(int modifiers) {
        return (modifiers & SHOWN) == 0 ? "" : Modifier.toString(modifiers & SHOWN) + " ";
    }

    private static <T> String list(String prefix, T[] items, Function<T, String> spelling, String suffix) {
        return items.length == 0
                ? ""
                : Stream.of(items).map(spelling).collect(Collectors.joining(", ", prefix, suffix));
    }

    private static <M extends Member> Stream<M> visible(M[] members) {
        return Stream.of(members).filter(each -> isVisible(each.getModifiers()) && !each.isSynthetic());
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
