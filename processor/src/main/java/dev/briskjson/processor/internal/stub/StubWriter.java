package dev.briskjson.processor.internal.stub;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.NullUnmarked;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.RecordComponentVisitor;
import org.objectweb.asm.TypeReference;

/** Writes the class file of one stub. */
final class StubWriter {
    private static final String OBJECT = "java/lang/Object";
    private static final String FAILURE = "java/lang/LinkageError";

    /** Every stub class has this synthetic constructor, through which one without parameters succeeds. */
    private static final String BARE = "(Ljava/lang/LinkageError;)V";

    private static final String OF_CONSTANT = "(Ljava/lang/String;I)V";
    private static final Map<Modifier, Integer> FLAGS = Map.of(
            Modifier.PUBLIC, Opcodes.ACC_PUBLIC,
            Modifier.PROTECTED, Opcodes.ACC_PROTECTED,
            Modifier.PRIVATE, Opcodes.ACC_PRIVATE,
            Modifier.STATIC, Opcodes.ACC_STATIC,
            Modifier.FINAL, Opcodes.ACC_FINAL,
            Modifier.ABSTRACT, Opcodes.ACC_ABSTRACT,
            Modifier.TRANSIENT, Opcodes.ACC_TRANSIENT);

    private final Elements elements;
    private final Signatures signatures;
    private final StubAnnotations annotations;
    private final ClassWriter file = new ClassWriter(ClassWriter.COMPUTE_MAXS);

    StubWriter(Elements elements, Signatures signatures) {
        this.elements = elements;
        this.signatures = signatures;
        annotations = new StubAnnotations(signatures);
    }

    /** Stubs are in no module, so a package without a word on nullness takes its module's. */
    byte[] write(PackageElement where) {
        String name = where.getQualifiedName().toString().replace('.', '/') + "/package-info";
        file.visit(Opcodes.V17, Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT, name, null, OBJECT, null);
        ModuleElement module = elements.getModuleOf(where);
        boolean speaks =
                where.getAnnotation(NullMarked.class) != null || where.getAnnotation(NullUnmarked.class) != null;
        annotations.copy(speaks || module == null ? where : module, kind -> file.visitAnnotation(kind, true));
        return file.toByteArray();
    }

    byte[] write(TypeElement type) {
        writeHeader(type);
        for (RecordComponentElement component : type.getRecordComponents()) {
            writeComponent(type, component);
        }
        for (Element member : type.getEnclosedElements()) {
            switch (member.getKind()) {
                case FIELD, ENUM_CONSTANT -> writeField((VariableElement) member);
                case METHOD -> writeMethod(type, (ExecutableElement) member);
                case CONSTRUCTOR -> {
                    if (type.getKind() != ElementKind.ENUM) {
                        writeMethod(type, (ExecutableElement) member);
                    }
                }
                case CLASS, INTERFACE, ENUM, RECORD, ANNOTATION_TYPE -> writeNesting((TypeElement) member);
                default -> {}
            }
        }
        if (!type.getKind().isInterface()) {
            writeBareConstructor(type);
        }
        return file.toByteArray();
    }

    private void writeHeader(TypeElement type) {
        int flags = flags(type);
        boolean visible = (flags & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0;
        flags &= ~(Opcodes.ACC_PROTECTED | Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC);
        file.visit(
                Opcodes.V17,
                flags
                        | (visible ? Opcodes.ACC_PUBLIC : 0)
                        | (type.getKind() == ElementKind.RECORD ? Opcodes.ACC_RECORD : 0),
                signatures.internalName(type),
                signatures.signature(type),
                superclass(type),
                type.getInterfaces().stream().map(signatures::internalName).toArray(String[]::new));
        annotations.copy(type, kind -> file.visitAnnotation(kind, true));
        for (int i = 0; i < type.getTypeParameters().size(); i++) {
            int bound = TypeReference.newTypeParameterBoundReference(TypeReference.CLASS_TYPE_PARAMETER_BOUND, i, 0)
                    .getValue();
            for (TypeMirror first : type.getTypeParameters().get(i).getBounds().stream()
                    .limit(1)
                    .toList()) {
                annotations.copy(first, kind -> file.visitTypeAnnotation(bound, null, kind, true));
            }
        }
        if (type.getKind() != ElementKind.ENUM) {
            type.getPermittedSubclasses().forEach(each -> file.visitPermittedSubclass(signatures.internalName(each)));
        }
        if (type.getNestingKind() == NestingKind.MEMBER) {
            writeNesting(type);
        }
    }

    private void writeNesting(TypeElement type) {
        file.visitInnerClass(
                signatures.internalName(type),
                signatures.internalName((TypeElement) Objects.requireNonNull(type.getEnclosingElement())),
                type.getSimpleName().toString(),
                flags(type));
    }

    private void writeComponent(TypeElement record, RecordComponentElement component) {
        // Some compilers keep the annotations on the type only with the field.
        TypeMirror type = ElementFilter.fieldsIn(record.getEnclosedElements()).stream()
                .filter(field -> field.getSimpleName().equals(component.getSimpleName()))
                .findFirst()
                .map(Element::asType)
                .orElse(component.asType());
        RecordComponentVisitor stub = file.visitRecordComponent(
                component.getSimpleName().toString(), signatures.descriptor(type), signatures.signature(type));
        annotations.copy(component, kind -> stub.visitAnnotation(kind, true));
        annotations.copy(type, kind -> stub.visitTypeAnnotation(use(TypeReference.FIELD), null, kind, true));
    }

    private void writeField(VariableElement field) {
        TypeMirror type = field.asType();
        FieldVisitor stub = file.visitField(
                flags(field),
                field.getSimpleName().toString(),
                signatures.descriptor(type),
                signatures.signature(type),
                null);
        annotations.copy(field, kind -> stub.visitAnnotation(kind, true));
        annotations.copy(type, kind -> stub.visitTypeAnnotation(use(TypeReference.FIELD), null, kind, true));
    }

    private void writeMethod(TypeElement owner, ExecutableElement method) {
        MethodVisitor stub = file.visitMethod(
                flags(method),
                method.getSimpleName().toString(),
                signatures.descriptor(method),
                signatures.signature(method),
                null);
        List<? extends VariableElement> parameters = method.getParameters();
        // The compiler makes up these names where a class file has none.
        if (!parameters.isEmpty() && !parameters.get(0).getSimpleName().contentEquals("arg0")) {
            parameters.forEach(
                    parameter -> stub.visitParameter(parameter.getSimpleName().toString(), 0));
        }
        if (method.getDefaultValue() != null) {
            AnnotationVisitor value = stub.visitAnnotationDefault();
            annotations.copyValue(value, null, method.getDefaultValue());
            value.visitEnd();
        }
        annotations.copy(method, kind -> stub.visitAnnotation(kind, true));
        annotations.copy(
                method.getReturnType(),
                kind -> stub.visitTypeAnnotation(use(TypeReference.METHOD_RETURN), null, kind, true));
        for (int i = 0; i < parameters.size(); i++) {
            int index = i;
            int use = TypeReference.newFormalParameterReference(i).getValue();
            annotations.copy(parameters.get(i), kind -> stub.visitParameterAnnotation(index, kind, true));
            annotations.copy(parameters.get(i).asType(), kind -> stub.visitTypeAnnotation(use, null, kind, true));
        }
        if (!method.getModifiers().contains(Modifier.ABSTRACT)) {
            writeBody(owner, method, stub);
            stub.visitMaxs(0, 0);
        }
    }

    /** Just enough works for the serializer to list an enum's constants, and to make and set up a converter. */
    private void writeBody(TypeElement owner, ExecutableElement method, MethodVisitor code) {
        boolean takesNothing = method.getParameters().isEmpty();
        if (takesNothing && method.getKind() == ElementKind.CONSTRUCTOR) {
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitInsn(Opcodes.ACONST_NULL);
            code.visitMethodInsn(Opcodes.INVOKESPECIAL, signatures.internalName(owner), "<init>", BARE, false);
            code.visitInsn(Opcodes.RETURN);
        } else if (takesNothing
                && owner.getKind() == ElementKind.ENUM
                && method.getSimpleName().contentEquals("values")) {
            writeValues(owner, code);
        } else if (takesNothing && method.getReturnType().getKind() == TypeKind.BOOLEAN) {
            code.visitInsn(Opcodes.ICONST_0);
            code.visitInsn(Opcodes.IRETURN);
        } else {
            code.visitTypeInsn(Opcodes.NEW, FAILURE);
            code.visitInsn(Opcodes.DUP);
            code.visitMethodInsn(Opcodes.INVOKESPECIAL, FAILURE, "<init>", "()V", false);
            code.visitInsn(Opcodes.ATHROW);
        }
    }

    private void writeValues(TypeElement type, MethodVisitor code) {
        String name = signatures.internalName(type);
        List<? extends Element> constants = type.getEnclosedElements().stream()
                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                .toList();
        code.visitLdcInsn(constants.size());
        code.visitTypeInsn(Opcodes.ANEWARRAY, name);
        for (int i = 0; i < constants.size(); i++) {
            code.visitInsn(Opcodes.DUP);
            code.visitLdcInsn(i);
            code.visitTypeInsn(Opcodes.NEW, name);
            code.visitInsn(Opcodes.DUP);
            code.visitLdcInsn(constants.get(i).getSimpleName().toString());
            code.visitLdcInsn(i);
            code.visitMethodInsn(Opcodes.INVOKESPECIAL, name, "<init>", OF_CONSTANT, false);
            code.visitInsn(Opcodes.AASTORE);
        }
        code.visitInsn(Opcodes.ARETURN);
    }

    private void writeBareConstructor(TypeElement type) {
        boolean isEnum = type.getKind() == ElementKind.ENUM;
        String parent = superclass(type);
        MethodVisitor code = file.visitMethod(
                Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC, "<init>", isEnum ? OF_CONSTANT : BARE, null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        String call = isEnum ? OF_CONSTANT : parent.startsWith("java/") ? "()V" : BARE;
        if (!call.equals("()V")) {
            code.visitVarInsn(Opcodes.ALOAD, 1);
        }
        if (isEnum) {
            code.visitVarInsn(Opcodes.ILOAD, 2);
        }
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", call, false);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
    }

    private String superclass(TypeElement type) {
        return type.getSuperclass().getKind() == TypeKind.NONE ? OBJECT : signatures.internalName(type.getSuperclass());
    }

    private static int use(int sort) {
        return TypeReference.newTypeReference(sort).getValue();
    }

    private static int flags(Element element) {
        int flags = element.getModifiers().stream()
                .mapToInt(each -> FLAGS.getOrDefault(each, 0))
                .sum();
        return switch (element.getKind()) {
            case INTERFACE -> flags | Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT;
            case ANNOTATION_TYPE -> flags | Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT | Opcodes.ACC_ANNOTATION;
            // The constants of a stub have no bodies.
            case ENUM, ENUM_CONSTANT -> (flags & ~Opcodes.ACC_ABSTRACT) | Opcodes.ACC_ENUM;
            default -> flags;
        };
    }
}
