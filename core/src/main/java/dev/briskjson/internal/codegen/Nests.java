package dev.briskjson.internal.codegen;

import dev.briskjson.internal.codec.objects.Calls;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Gets the lookup with which a hidden class can join the nest of one of the application's. Java gives that only to code in the same
 * module, and on the class path each class loader is a module. So for a class of another module, or of another loader as under
 * DevTools, a small class is defined beside it to ask.
 */
final class Nests {
    private static final String LOOKUP = MethodHandles.Lookup.class.descriptorString();
    private static final String MODULE = Module.class.descriptorString();

    private Nests() {}

    /** The package has to be open to us, and its class loader has to find {@link Calls}, which rules out the JDK. */
    static boolean canJoin(Class<?> owner) {
        Module ours = Calls.class.getModule();
        return !owner.isHidden()
                && (owner.getModule().equals(ours)
                        || (owner.getModule().isOpen(owner.getPackageName(), ours) && findsCalls(owner)));
    }

    private static boolean findsCalls(Class<?> owner) {
        try {
            return Class.forName(Calls.class.getName(), false, owner.getClassLoader()) == Calls.class;
        } catch (ClassNotFoundException apart) {
            return false;
        }
    }

    static MethodHandles.Lookup lookupIn(Class<?> owner) throws ReflectiveOperationException {
        Module ours = Calls.class.getModule();
        Module theirs = owner.getModule();
        ours.addReads(theirs);
        MethodHandles.Lookup lookup = MethodHandles.privateLookupIn(owner, MethodHandles.lookup());
        if (lookup.hasFullPrivilegeAccess()) {
            return lookup;
        }
        // The hidden class extends one of ours.
        ours.addExports(Calls.class.getPackageName(), theirs);
        Method asking = neighbour(lookup).getDeclaredMethod("lookup", Module.class);
        asking.setAccessible(true);
        return MethodHandles.privateLookupIn(owner, (MethodHandles.Lookup) asking.invoke(null, ours));
    }

    private static Class<?> neighbour(MethodHandles.Lookup beside) throws ReflectiveOperationException {
        String name = beside.lookupClass().getName() + "$BriskLookup";
        try {
            return beside.defineClass(classFile(name.replace('.', '/')));
        } catch (LinkageError definedBefore) {
            return Class.forName(name, false, beside.lookupClass().getClassLoader());
        }
    }

    /** Its one method has its module read the one that it is given, and returns its own lookup. */
    private static byte[] classFile(String name) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC, name, null, "java/lang/Object", null);
        MethodVisitor code = writer.visitMethod(
                Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, "lookup", "(" + MODULE + ")" + LOOKUP, null, null);
        code.visitLdcInsn(Type.getObjectType(name));
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, "java/lang/Class", "getModule", "()" + MODULE, false);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, "java/lang/Module", "addReads", "(" + MODULE + ")" + MODULE, false);
        code.visitInsn(Opcodes.POP);
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC, Type.getInternalName(MethodHandles.class), "lookup", "()" + LOOKUP, false);
        code.visitInsn(Opcodes.ARETURN);
        code.visitMaxs(0, 0);
        return writer.toByteArray();
    }
}
