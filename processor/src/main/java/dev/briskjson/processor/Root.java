package dev.briskjson.processor;

import dev.briskjson.annotation.JsonSerializable;
import dev.briskjson.processor.internal.stub.UnresolvedTypeException;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;

/**
 * One {@code @JsonSerializable}.
 *
 * @param element what it stands on
 * @param types what it asks for
 */
record Root(TypeElement element, List<TypeElement> types, boolean writeOnly, List<TypeElement> except) {
    static Root of(TypeElement element) {
        JsonSerializable annotation = element.getAnnotation(JsonSerializable.class);
        List<TypeElement> listed = classes(element, "value");
        return new Root(
                element,
                listed.isEmpty() ? List.of(element) : listed,
                annotation.writeOnly(),
                classes(element, "except"));
    }

    private static List<TypeElement> classes(TypeElement element, String attribute) {
        return element.getAnnotationMirrors().stream()
                .filter(each -> ((TypeElement) each.getAnnotationType().asElement())
                        .getQualifiedName()
                        .contentEquals(JsonSerializable.class.getName()))
                .flatMap(each -> each.getElementValues().entrySet().stream())
                .filter(each -> each.getKey().getSimpleName().contentEquals(attribute))
                .flatMap(each ->
                        each.getValue().getValue() instanceof List<?> all ? all.stream() : Stream.of(each.getValue()))
                .flatMap(each -> declared(((AnnotationValue) each).getValue()))
                .toList();
    }

    private static Stream<TypeElement> declared(Object value) {
        if (value instanceof ArrayType array) {
            return declared(array.getComponentType());
        } else if (value instanceof PrimitiveType primitive
                && primitive.getKind().isPrimitive()) {
            return Stream.of();
        } else if (value instanceof DeclaredType type && type.getKind() == TypeKind.DECLARED) {
            return Stream.of((TypeElement) type.asElement());
        }
        throw new UnresolvedTypeException("a class that it lists");
    }
}
