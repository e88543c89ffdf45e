package dev.briskjson.processor.internal.stub;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;

/** Spells types as class files do, and remembers each class that it has mentioned. */
final class Signatures {
    final Map<String, TypeElement> mentioned = new HashMap<>();

    private final Elements elements;

    Signatures(Elements elements) {
        this.elements = elements;
    }

    String internalName(TypeElement type) {
        String name = elements.getBinaryName(type).toString();
        mentioned.put(name, type);
        return name.replace('.', '/');
    }

    String internalName(TypeMirror type) {
        if (type.getKind() != TypeKind.DECLARED) {
            throw new UnresolvedTypeException(type.toString());
        }
        return internalName((TypeElement) ((DeclaredType) type).asElement());
    }

    String descriptor(TypeMirror type) {
        return switch (type.getKind()) {
            case BOOLEAN -> "Z";
            case BYTE -> "B";
            case SHORT -> "S";
            case CHAR -> "C";
            case INT -> "I";
            case LONG -> "J";
            case FLOAT -> "F";
            case DOUBLE -> "D";
            case VOID -> "V";
            case ARRAY -> "[" + descriptor(((ArrayType) type).getComponentType());
            case TYPEVAR -> descriptor(((javax.lang.model.type.TypeVariable) type).getUpperBound());
            case INTERSECTION ->
                descriptor(((IntersectionType) type).getBounds().get(0));
            default -> "L" + internalName(type) + ";";
        };
    }

    String descriptor(ExecutableElement method) {
        return "(" + each(method.getParameters(), parameter -> descriptor(parameter.asType())) + ")"
                + descriptor(method.getReturnType());
    }

    String signature(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> "[" + signature(((ArrayType) type).getComponentType());
            case TYPEVAR ->
                "T" + ((javax.lang.model.type.TypeVariable) type).asElement().getSimpleName() + ";";
            case WILDCARD -> wildcard((javax.lang.model.type.WildcardType) type);
            case DECLARED ->
                "L" + internalName(type) + angled(each(((DeclaredType) type).getTypeArguments(), this::signature))
                        + ";";
            default -> descriptor(type);
        };
    }

    String signature(ExecutableElement method) {
        return variables(method) + "(" + each(method.getParameters(), parameter -> signature(parameter.asType())) + ")"
                + signature(method.getReturnType());
    }

    String signature(TypeElement type) {
        TypeMirror parent = type.getSuperclass();
        return variables(type)
                + (parent.getKind() == TypeKind.NONE ? "Ljava/lang/Object;" : signature(parent))
                + each(type.getInterfaces(), this::signature);
    }

    private String wildcard(javax.lang.model.type.WildcardType type) {
        if (type.getExtendsBound() != null) {
            return "+" + signature(type.getExtendsBound());
        }
        return type.getSuperBound() == null ? "*" : "-" + signature(type.getSuperBound());
    }

    private String variables(Parameterizable generic) {
        return angled(each(
                generic.getTypeParameters(),
                variable -> variable.getSimpleName()
                        + (variable.getBounds().isEmpty()
                                ? ":Ljava/lang/Object;"
                                : each(variable.getBounds(), bound -> ":" + signature(bound)))));
    }

    private static String angled(String inside) {
        return inside.isEmpty() ? "" : "<" + inside + ">";
    }

    private static <T> String each(List<T> parts, Function<T, String> spelling) {
        return parts.stream().map(spelling).collect(Collectors.joining());
    }
}
