package dev.briskjson.processor.internal.stub;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;

/** Copies the annotations that reflection would see. */
final class StubAnnotations {
    private final Signatures signatures;

    StubAnnotations(Signatures signatures) {
        this.signatures = signatures;
    }

    /** Copies those on a declaration or a use of a type; {@code place} starts one, given its descriptor. */
    void copy(AnnotatedConstruct from, Function<String, AnnotationVisitor> place) {
        for (AnnotationMirror annotation : from.getAnnotationMirrors()) {
            Retention retention = annotation.getAnnotationType().asElement().getAnnotation(Retention.class);
            if (retention != null && retention.value() == RetentionPolicy.RUNTIME) {
                fill(place.apply(signatures.descriptor(annotation.getAnnotationType())), annotation);
            }
        }
    }

    void copyValue(AnnotationVisitor to, @Nullable String name, AnnotationValue from) {
        Object value = from.getValue();
        if (value instanceof TypeMirror type) {
            to.visit(name, org.objectweb.asm.Type.getType(signatures.descriptor(type)));
        } else if (value instanceof VariableElement constant) {
            to.visitEnum(
                    name,
                    signatures.descriptor(constant.asType()),
                    constant.getSimpleName().toString());
        } else if (value instanceof AnnotationMirror nested) {
            fill(to.visitAnnotation(name, signatures.descriptor(nested.getAnnotationType())), nested);
        } else if (value instanceof List<?> elements) {
            AnnotationVisitor array = to.visitArray(name);
            elements.forEach(element -> copyValue(array, null, (AnnotationValue) element));
            array.visitEnd();
        } else if (isUnresolved(from)) {
            throw new UnresolvedTypeException("the value of the annotation attribute " + name);
        } else {
            to.visit(name, value);
        }
    }

    /** javac gives a value that it cannot resolve as this text, and prints it without the quotes of a real string. */
    static boolean isUnresolved(AnnotationValue value) {
        return value.getValue().equals("<error>") && !value.toString().startsWith("\"");
    }

    private void fill(AnnotationVisitor to, AnnotationMirror from) {
        from.getElementValues()
                .forEach((attribute, value) ->
                        copyValue(to, attribute.getSimpleName().toString(), value));
        to.visitEnd();
    }
}
