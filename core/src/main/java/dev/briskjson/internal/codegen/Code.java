package dev.briskjson.internal.codegen;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.types.Types;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The body of one generated method, in a vocabulary a step above bytecode. */
final class Code {
    private final MethodVisitor visitor;
    private final Constants constants;
    private int nextLocal;

    Code(ClassWriter writer, Constants constants, int access, String name, MethodType type) {
        this.constants = constants;
        visitor = writer.visitMethod(access, name, type.toMethodDescriptorString(), null, null);
        nextLocal = (access & Opcodes.ACC_STATIC) == 0 ? 1 : 0;
    }

    /** A parameter or local variable. */
    record Local(int index, Class<?> type) {}

    /** Declares the next variable. The parameters are declared first, in their order. */
    Local local(Class<?> type) {
        Local local = new Local(nextLocal, type);
        nextLocal += asm(type).getSize();
        return local;
    }

    Code load(Local... locals) {
        for (Local local : locals) {
            visitor.visitVarInsn(asm(local.type).getOpcode(Opcodes.ILOAD), local.index);
        }
        return this;
    }

    Code store(Local local) {
        visitor.visitVarInsn(asm(local.type).getOpcode(Opcodes.ISTORE), local.index);
        return this;
    }

    Code self() {
        visitor.visitVarInsn(Opcodes.ALOAD, 0);
        return this;
    }

    Code constant(Class<?> type, Object value) {
        constants.load(visitor, type, value);
        return this;
    }

    /** Pushes the form of a codec that is fastest here. */
    Code codec(Codec<Object> codec) {
        return constant(Codec.class, constants.specialised(codec));
    }

    Code push(int value) {
        if (value == (short) value) {
            visitor.visitIntInsn(Opcodes.SIPUSH, value);
        } else {
            visitor.visitLdcInsn(value);
        }
        return this;
    }

    Code push(long value) {
        visitor.visitLdcInsn(value);
        return this;
    }

    /** Pushes what a field of this type starts as. */
    Code zero(Class<?> type) {
        if (!type.isPrimitive()) {
            return op(Opcodes.ACONST_NULL);
        }
        return op(
                type == long.class
                        ? Opcodes.LCONST_0
                        : type == double.class
                                ? Opcodes.DCONST_0
                                : type == float.class ? Opcodes.FCONST_0 : Opcodes.ICONST_0);
    }

    Code op(int... opcodes) {
        for (int opcode : opcodes) {
            visitor.visitInsn(opcode);
        }
        return this;
    }

    Code field(Class<?> owner, String name, Class<?> type) {
        visitor.visitFieldInsn(Opcodes.GETFIELD, asm(owner).getInternalName(), name, type.descriptorString());
        return this;
    }

    Code call(Class<?> owner, String name, Class<?> returns, Class<?>... parameters) {
        int opcode = owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        return invoke(opcode, asm(owner).getInternalName(), name, MethodType.methodType(returns, parameters));
    }

    Code callStatic(Class<?> owner, String name, Class<?> returns, Class<?>... parameters) {
        return invoke(
                Opcodes.INVOKESTATIC, asm(owner).getInternalName(), name, MethodType.methodType(returns, parameters));
    }

    /** Calls a method of the generated class, or one that it inherits. */
    Code callOwn(int opcode, String name, MethodType type) {
        return invoke(opcode, Constants.CLASS_NAME, name, type);
    }

    Code invoke(int opcode, String owner, String name, MethodType type) {
        visitor.visitMethodInsn(
                opcode, owner, name, type.toMethodDescriptorString(), opcode == Opcodes.INVOKEINTERFACE);
        return this;
    }

    /** Calls a handle that was pushed before its arguments. */
    Code invokeExact(MethodHandle handle) {
        return invoke(Opcodes.INVOKEVIRTUAL, "java/lang/invoke/MethodHandle", "invokeExact", handle.type());
    }

    Code box(Class<?> type) {
        return type.isPrimitive() ? callStatic(Types.boxed(type), "valueOf", Types.boxed(type), type) : this;
    }

    Code unbox(Class<?> type) {
        if (!type.isPrimitive()) {
            return this;
        }
        return cast(Types.boxed(type)).call(Types.boxed(type), type.getName() + "Value", type);
    }

    Code cast(Class<?> type) {
        visitor.visitTypeInsn(Opcodes.CHECKCAST, asm(type).getInternalName());
        return this;
    }

    /** Replaces the length on the stack with an array. */
    Code newObjectArray() {
        visitor.visitTypeInsn(Opcodes.ANEWARRAY, asm(Object.class).getInternalName());
        return this;
    }

    Code jump(int opcode, Label target) {
        visitor.visitJumpInsn(opcode, target);
        return this;
    }

    Code mark(Label label) {
        visitor.visitLabel(label);
        return this;
    }

    /** Jumps by the int on the stack, where the first label is for {@code first}. */
    Code choose(int first, Label[] cases, Label otherwise) {
        if (cases.length == 0) {
            return op(Opcodes.POP).jump(Opcodes.GOTO, otherwise);
        }
        visitor.visitTableSwitchInsn(first, first + cases.length - 1, otherwise, cases);
        return this;
    }

    /** Starts a range whose exceptions go to {@code handler}, and returns the label that must end it. */
    Label guard(Label handler) {
        Label start = new Label();
        Label end = new Label();
        visitor.visitTryCatchBlock(start, end, handler, "java/lang/Throwable");
        mark(start);
        return end;
    }

    void end() {
        visitor.visitMaxs(0, 0);
    }

    /** Returns the suffix of a codec's methods for a primitive type, or null if that goes through its box. */
    static @Nullable String unboxedSuffix(Class<?> type) {
        if (!type.isPrimitive() || type == byte.class || type == short.class || type == char.class) {
            return null;
        }
        return Character.toUpperCase(type.getName().charAt(0)) + type.getName().substring(1);
    }

    private static org.objectweb.asm.Type asm(Class<?> type) {
        return org.objectweb.asm.Type.getType(type);
    }
}
