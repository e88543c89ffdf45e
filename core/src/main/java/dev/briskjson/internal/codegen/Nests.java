package dev.briskjson.internal.codegen;

import dev.briskjson.internal.codec.objects.Calls;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Gets the lookup with which a hidden class can join the nest of one of the application's. Java gives that only to code in the same
 * module, and on the class path each class loader is a module. So for a class of another loader, as under DevTools, a small class
 * is defined beside it to ask.
 */
final class Nests {
    private static final String LOOKUP =
            MethodType.methodType(MethodHandles.Lookup.class).descriptorString();

    private Nests() {}

    /** In a named module of the application's, a class could not extend {@link Calls}. */
    static boolean canJoin(Class<?> owner) {
        Module ours = Calls.class.getModule();
        return !owner.isHidden()
                && (owner.getModule().equals(ours)
                        || (!ours.isNamed() && !owner.getModule().isNamed()));
    }

    static MethodHandles.Lookup lookupIn(Class<?> owner) throws ReflectiveOperationException {
        MethodHandles.Lookup lookup = MethodHandles.privateLookupIn(owner, MethodHandles.lookup());
        if (lookup.hasFullPrivilegeAccess()) {
            return lookup;
        }
        Method asking = neighbour(lookup).getDeclaredMethod("lookup");
        asking.setAccessible(true);
        return MethodHandles.privateLookupIn(owner, (MethodHandles.Lookup) asking.invoke(null));
    }

    private static Class<?> neighbour(MethodHandles.Lookup beside) throws ReflectiveOperationException {
        String name = beside.lookupClass().getName() + "$BriskLookup";
        try {
            return beside.defineClass(classFile(name.replace('.', '/')));
        } catch (LinkageError definedBefore) {
            return Class.forName(name, false, beside.lookupClass().getClassLoader());
        }
    }

    private static byte[] classFile(String name) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC, name, null, "java/lang/Object", null);
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, "lookup", LOOKUP, null, null);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(MethodHandles.class), "lookup", LOOKUP, false);
        code.visitInsn(Opcodes.ARETURN);
        code.visitMaxs(0, 0);
        return writer.toByteArray();
    }
}
