package dev.briskjson.internal.codegen;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Specialiser;
import dev.briskjson.internal.codec.objects.LooseReader;
import dev.briskjson.internal.codec.objects.ObjectCodec;
import dev.briskjson.internal.codec.objects.Plan;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.util.Collections;
import java.util.function.BiConsumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * Defines a hidden class that reads a plan, or writes it, in straight-line code. The class lives in this package and names no
 * class of the user's, so private types and foreign class loaders need no special case, and it is unloaded with its serializer.
 */
record StraightCode(boolean isForReading) implements Specialiser {
    static final String SUPERCLASS = ObjectCodec.class.getName().replace('.', '/');

    ObjectCodec define(Plan plan, ObjectCodec shared) {
        return define(
                ObjectCodec.class,
                plan,
                (writer, constants) -> {
                    if (!isForReading) {
                        WriteEmitter.emit(writer, constants, plan);
                    } else if (ReadEmitter.suits(plan)) {
                        ReadEmitter.emit(writer, constants, plan);
                    } else if (plan.creator() != null) {
                        RunEmitter.emit(writer, constants, plan);
                    }
                },
                shared);
    }

    LooseReader defineLoose(Plan plan) {
        return define(LooseReader.class, plan, (writer, constants) -> LooseEmitter.emit(writer, constants, plan));
    }

    private <T> T define(Class<T> base, Plan plan, BiConsumer<ClassWriter, Constants> methods, Object... arguments) {
        Constants constants = new Constants(this);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            /** Different reference types only ever meet in variables that hold an Object. */
            @Override
            protected String getCommonSuperClass(String first, String second) {
                return "java/lang/Object";
            }
        };
        String superclass = base.getName().replace('.', '/');
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, Constants.CLASS_NAME, null, superclass, null);
        // Profiles and stack traces show this, which tells the generated classes apart.
        writer.visitSource(plan.type().getName(), null);
        // The constructor only passes its arguments on, each of which is of the base class.
        MethodType constructor =
                MethodType.methodType(void.class, Collections.<Class<?>>nCopies(arguments.length, base));
        Code code = new Code(writer, constants, 0, "<init>", constructor).self();
        constructor.parameterList().forEach(parameter -> code.load(code.local(parameter)));
        code.invoke(Opcodes.INVOKESPECIAL, superclass, "<init>", constructor);
        code.op(Opcodes.RETURN).end();
        methods.accept(writer, constants);
        constants.declare(writer);
        try {
            Class<?> generated = MethodHandles.lookup()
                    .defineHiddenClassWithClassData(writer.toByteArray(), constants.classData(), true)
                    .lookupClass();
            return base.cast(generated.getDeclaredConstructors()[0].newInstance(arguments));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    "cannot define the codec for " + plan.type().getName(), e);
        }
    }

    @Override
    public Codec<Object> newCopy(MethodHandles.Lookup own, Object... arguments) {
        Constructor<?> constructor = copyOf(own).getDeclaredConstructors()[0];
        constructor.setAccessible(true);
        try {
            return ((Codec<?>) constructor.newInstance(arguments)).erased();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    private static Class<?> copyOf(MethodHandles.Lookup own) {
        Class<?> original = own.lookupClass();
        try (InputStream file = original.getResourceAsStream(original.getSimpleName() + ".class")) {
            return file == null
                    ? original
                    : own.defineHiddenClass(file.readAllBytes(), true).lookupClass();
        } catch (IOException | IllegalAccessException e) {
            return original;
        }
    }
}
