package dev.briskjson.processor.internal.source;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeSpec;
import dev.briskjson.internal.types.Types;
import dev.briskjson.processor.internal.model.Described;
import dev.briskjson.spi.generated.AnnotationLiteral;
import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Spells types and annotations as expressions inside {@code describe}. */
final class Literals {
    private final Described described;
    private final Map<Class<?>, TypeSpec> annotationClasses = new LinkedHashMap<>();
    private final NameAllocator names = new NameAllocator();

    Literals(Described described) {
        this.described = described;
    }

    /** Returns a class for each kind of annotation that was spelt. */
    Collection<TypeSpec> annotationClasses() {
        return annotationClasses.values();
    }

    CodeBlock type(Type type) {
        if (type instanceof ParameterizedType generic) {
            Stream<Type> parts =
                    Stream.concat(Stream.of(generic.getRawType()), Stream.of(generic.getActualTypeArguments()));
            return CodeBlock.of("type.generic($L)", parts.map(this::type).collect(CodeBlock.joining(", ")));
        } else if (type instanceof GenericArrayType array) {
            return CodeBlock.of("type.arrayOf($L)", type(array.getGenericComponentType()));
        } else if (type instanceof WildcardType wildcard) {
            return CodeBlock.of("type.anyOf($L)", type(wildcard.getUpperBounds()[0]));
        } else if (type instanceof TypeVariable<?> variable) {
            return variable.getGenericDeclaration() instanceof Class<?> owner
                    ? CodeBlock.of(
                            "$L.getTypeParameters()[$L]",
                            type(owner),
                            List.of(owner.getTypeParameters()).indexOf(variable))
                    : CodeBlock.of("type.anyOf($L)", type(Types.canonical(variable)));
        }
        Class<?> plain = (Class<?>) type;
        return described.canName(plain)
                ? CodeBlock.of("$T.class", plain)
                : CodeBlock.of("type.classNamed($S)", plain.getName());
    }

    /** Leaves out those that are internal to the JDK, which nobody can ask for. */
    List<CodeBlock> annotations(List<Annotation> annotations) {
        return annotations.stream()
                .filter(each -> !Types.isJdk(each.annotationType()) || described.canName(each.annotationType()))
                .distinct()
                .map(this::annotation)
                .toList();
    }

    private CodeBlock annotation(Annotation annotation) {
        Class<?> kind = annotation.annotationType();
        TypeSpec literal = annotationClasses.computeIfAbsent(kind, this::annotationClass);
        CodeBlock arguments = attributes(kind).stream()
                .map(attribute -> CodeBlock.of("$S, $L", attribute.getName(), value(valueOf(attribute, annotation))))
                .collect(CodeBlock.joining(", "));
        return CodeBlock.of("new $N($L)", literal, arguments);
    }

    private CodeBlock value(Object value) {
        if (value instanceof Annotation nested) {
            return annotation(nested);
        } else if (value instanceof Class<?> type) {
            return type(type);
        } else if (value instanceof Enum<?> constant) {
            return CodeBlock.of("$T.$L", constant.getDeclaringClass(), constant.name());
        } else if (value instanceof String text) {
            return CodeBlock.of("$S", text);
        } else if (value.getClass().isArray()) {
            CodeBlock elements = IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> value(Array.get(value, i)))
                    .collect(CodeBlock.joining(", "));
            return CodeBlock.of("new $T {$L}", value.getClass(), elements);
        } else if (value instanceof Double || value instanceof Float) {
            // A string also spells infinity and NaN.
            return CodeBlock.of("$T.valueOf($S)", value.getClass(), value);
        } else if (value instanceof Character letter) {
            return CodeBlock.of("(char) $L", (int) letter);
        }
        String form = value instanceof Long
                ? "$LL"
                : value instanceof Short ? "(short) $L" : value instanceof Byte ? "(byte) $L" : "$L";
        return CodeBlock.of(form, value.toString());
    }

    private TypeSpec annotationClass(Class<?> kind) {
        requireNameable(kind);
        TypeSpec.Builder literal = TypeSpec.classBuilder(names.newName(kind.getSimpleName() + "Literal"))
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .superclass(AnnotationLiteral.class)
                .addSuperinterface(kind)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(Object[].class, "namesAndValues")
                        .varargs()
                        .addStatement("super($T.class, namesAndValues)", kind)
                        .build());
        for (Method attribute : attributes(kind)) {
            Class<?> type = attribute.getReturnType();
            requireNameable(type);
            literal.addMethod(Methods.overriding(attribute.getName(), type)
                    .addStatement("return ($T) attributeNamed($S)", type, attribute.getName())
                    .build());
        }
        return literal.build();
    }

    private void requireNameable(Class<?> type) {
        if (!described.canName(type)) {
            throw new InexpressibleException(described.type.getName() + ": its annotations use " + type.getTypeName()
                    + ", which is beyond the reach of generated code; make that public");
        }
    }

    private static List<Method> attributes(Class<?> kind) {
        return Stream.of(kind.getDeclaredMethods())
                .filter(method -> java.lang.reflect.Modifier.isAbstract(method.getModifiers()))
                .sorted(Comparator.comparing(Method::getName))
                .toList();
    }

    private static Object valueOf(Method attribute, Annotation annotation) {
        try {
            attribute.trySetAccessible();
            return attribute.invoke(annotation);
        } catch (ReflectiveOperationException e) {
            throw new InexpressibleException("cannot read " + attribute + "; correct the annotation");
        }
    }
}
