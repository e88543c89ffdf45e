package dev.briskjson.internal.codegen;

import dev.briskjson.internal.codec.objects.Engine;
import dev.briskjson.internal.codec.objects.ObjectCodec;
import dev.briskjson.internal.codec.objects.Plan;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * Defines a hidden class for each plan. The class lives in this package and names no class of the user's, so private
 * types and foreign class loaders need no special case, and it is unloaded with its serializer.
 */
public final class GeneratingEngine implements Engine {
    private static final String SUPERCLASS = ObjectCodec.class.getName().replace('.', '/');

    @Override
    public ObjectCodec codecFor(Plan plan) {
        Constants constants = new Constants();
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
        MethodType constructor = MethodType.methodType(void.class, Plan.class);
        Code code = new Code(writer, constants, 0, "<init>", constructor);
        code.self().load(code.local(Plan.class)).invoke(Opcodes.INVOKESPECIAL, SUPERCLASS, "<init>", constructor);
        code.op(Opcodes.RETURN).end();
        WriteEmitter.emit(writer, constants, plan);
        if (ReadEmitter.suits(plan)) {
            ReadEmitter.emit(writer, constants, plan);
        } else if (plan.creator() != null) {
            RunEmitter.emit(writer, constants, plan);
        }
        constants.declare(writer);
        try {
            Class<?> generated = MethodHandles.lookup()
                    .defineHiddenClassWithClassData(writer.toByteArray(), constants.classData(), true)
                    .lookupClass();
            return (ObjectCodec) generated.getDeclaredConstructor(Plan.class).newInstance(plan);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    "cannot define the codec for " + plan.type().getName(), e);
        }
    }
}
