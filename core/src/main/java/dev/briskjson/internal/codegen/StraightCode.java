package dev.briskjson.internal.codegen;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Specialiser;
import dev.briskjson.internal.codec.objects.ObjectCodec;
import dev.briskjson.internal.codec.objects.Plan;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * Defines a hidden class that reads a plan, or writes it, in straight-line code. The class lives in this package and names no
 * class of the user's, so private types and foreign class loaders need no special case, and it is unloaded with its serializer.
 */
record StraightCode(boolean isForReading) implements Specialiser {
    static final String SUPERCLASS = ObjectCodec.class.getName().replace('.', '/');

    ObjectCodec define(Plan plan, ObjectCodec shared) {
        Constants constants = new Constants(this);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            /** Different reference types only ever meet in variables that hold an Object. */
            @Override
            protected String getCommonSuperClass(String first, String second) {
                return "java/lang/Object";
            }
        };
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, Constants.CLASS_NAME, null, SUPERCLASS, null);
        // Profiles and stack traces show this, which tells the generated classes apart.
        writer.visitSource(plan.type().getName(), null);

        MethodType constructor = MethodType.methodType(void.class, ObjectCodec.class);
        Code code = new Code(writer, constants, 0, "<init>", constructor);
        code.self()
                .load(code.local(ObjectCodec.class))
                .invoke(Opcodes.INVOKESPECIAL, SUPERCLASS, "<init>", constructor);
        code.op(Opcodes.RETURN).end();

        if (!isForReading) {
            WriteEmitter.emit(writer, constants, plan);
        } else if (ReadEmitter.suits(plan)) {
            ReadEmitter.emit(writer, constants, plan);
        } else if (plan.creator() != null) {
            RunEmitter.emit(writer, constants, plan);
        }
        constants.declare(writer);
        try {
            Class<?> generated = MethodHandles.lookup()
                    .defineHiddenClassWithClassData(writer.toByteArray(), constants.classData(), true)
                    .lookupClass();
            return (ObjectCodec)
                    generated.getDeclaredConstructor(ObjectCodec.class).newInstance(shared);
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
