package dev.briskjson.internal.codegen;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Specialiser;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The objects that a generated class works with. They arrive as class data and go into static final fields, where the
 * JIT compiler treats them as constants: it calls codecs directly, and sees through method handles.
 */
final class Constants {
    static final String CLASS_NAME = "dev/briskjson/internal/codegen/GeneratedCodec";

    private final List<Object> values = new ArrayList<>();
    private final List<Class<?>> types = new ArrayList<>();
    private final IdentityHashMap<Object, Integer> indexes = new IdentityHashMap<>();

    private final IdentityHashMap<Codec<Object>, Codec<Object>> specialised = new IdentityHashMap<>();
    private final Specialiser specialiser;

    Constants(Specialiser specialiser) {
        this.specialiser = specialiser;
    }

    Codec<Object> specialised(Codec<Object> codec) {
        return specialised.computeIfAbsent(codec, general -> general.specialised(specialiser));
    }

    /** Pushes {@code value}, typed as {@code type}. */
    void load(MethodVisitor code, Class<?> type, Object value) {
        Integer index = indexes.get(value);
        if (index == null || types.get(index) != type) {
            index = values.size();
            indexes.put(value, index);
            values.add(value);
            types.add(type);
        }
        code.visitFieldInsn(Opcodes.GETSTATIC, CLASS_NAME, "c" + index, type.descriptorString());
    }

    Object[] classData() {
        return values.toArray();
    }

    /** Declares the fields, and the static initializer that fills them. */
    void declare(ClassWriter writer) {
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
        String handles = "java/lang/invoke/MethodHandles";
        String lookup = MethodHandles.Lookup.class.descriptorString();
        code.visitMethodInsn(Opcodes.INVOKESTATIC, handles, "lookup", "()" + lookup, false);
        code.visitLdcInsn("_");
        code.visitLdcInsn(org.objectweb.asm.Type.getType(Object[].class));
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                handles,
                "classData",
                "(" + lookup + "Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/Object;",
                false);
        code.visitTypeInsn(Opcodes.CHECKCAST, Object[].class.descriptorString());
        for (int i = 0; i < values.size(); i++) {
            String descriptor = types.get(i).descriptorString();
            int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
            writer.visitField(access, "c" + i, descriptor, null, null);
            code.visitInsn(Opcodes.DUP);
            code.visitLdcInsn(i);
            code.visitInsn(Opcodes.AALOAD);
            code.visitTypeInsn(Opcodes.CHECKCAST, org.objectweb.asm.Type.getInternalName(types.get(i)));
            code.visitFieldInsn(Opcodes.PUTSTATIC, CLASS_NAME, "c" + i, descriptor);
        }
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
    }
}
