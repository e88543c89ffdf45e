package dev.briskjson.internal.codegen;

import dev.briskjson.internal.codec.objects.Calls;
import dev.briskjson.internal.types.Types;
import java.lang.invoke.MethodHandles.Lookup.ClassOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Defines a small hidden class whose one method is a switch over direct calls to some members. The JVM would give each method
 * handle a class of its own once it had been called often enough, and compile each by itself.
 *
 * <p>The class joins the nest of the one that declares the members, where {@link Nests} can arrange that. Other
 * members stay with their handles.
 */
final class DirectCalls {
    /** Keeps the method well below the size that HotSpot refuses to compile. */
    private static final int MOST_MEMBERS = 128;

    private static final String CALLS = Type.getInternalName(Calls.class);
    private static final String OBJECT = Type.getInternalName(Object.class);
    private static final String CALL = "(ILjava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;";
    private static final String NEXT = Calls.class.descriptorString();

    private static final int NUMBER = 1;
    private static final int TARGET = 2;
    private static final int VALUE = 3;

    private final MethodVisitor code;
    private final boolean setting;

    private DirectCalls(MethodVisitor code, boolean setting) {
        this.code = code;
        this.setting = setting;
    }

    /** Makes a chain of such classes, in which each passes on the numbers that it does not know. */
    static Calls to(List<@Nullable Member> members, boolean setting, Calls general) {
        Map<Class<?>, List<Integer>> byOwner = new LinkedHashMap<>();
        for (int number = 0; number < members.size(); number++) {
            Member member = members.get(number);
            if (member != null && suits(member, setting)) {
                byOwner.computeIfAbsent(member.getDeclaringClass(), first -> new ArrayList<>())
                        .add(number);
            }
        }
        Calls chain = setting ? FinalFields.before(general, members) : general;
        for (Map.Entry<Class<?>, List<Integer>> group : byOwner.entrySet()) {
            List<Integer> numbers = group.getValue();
            for (int from = 0; from < numbers.size(); from += MOST_MEMBERS) {
                List<Integer> some = numbers.subList(from, Math.min(numbers.size(), from + MOST_MEMBERS));
                chain = define(group.getKey(), write(group.getKey(), members, some, setting), chain);
            }
        }
        return chain;
    }

    private static boolean suits(Member member, boolean setting) {
        Class<?> owner = member.getDeclaringClass();
        if (!Nests.canJoin(owner)) {
            return false;
        } else if (member instanceof Field field) {
            return !Modifier.isStatic(field.getModifiers())
                    && (!setting || (!Modifier.isFinal(field.getModifiers()) && canName(owner, field.getType())));
        }
        for (Class<?> parameter : ((Executable) member).getParameterTypes()) {
            if (!canName(owner, parameter)) {
                return false;
            }
        }
        return true;
    }

    private static boolean canName(Class<?> owner, Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                ? type.getModule().isExported(type.getPackageName(), owner.getModule())
                : type.getModule().equals(owner.getModule())
                        && type.getPackageName().equals(owner.getPackageName());
    }

    private static Calls define(Class<?> owner, byte[] classFile, Calls next) {
        try {
            Constructor<?> constructor = Nests.lookupIn(owner)
                    .defineHiddenClass(classFile, true, ClassOption.NESTMATE)
                    .lookupClass()
                    .getConstructor(Calls.class);
            return (Calls) constructor.newInstance(next);
        } catch (ReflectiveOperationException | LinkageError | SecurityException | OutOfMemoryError refused) {
            return next;
        }
    }

    private static byte[] write(
            Class<?> owner, List<@Nullable Member> members, List<Integer> numbers, boolean setting) {
        String name = Type.getInternalName(owner) + "$BriskCalls";
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, name, null, CALLS, null);
        writer.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, "next", NEXT, null, null);

        MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "(" + NEXT + ")V", null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, CALLS, "<init>", "()V", false);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitVarInsn(Opcodes.ALOAD, 1);
        code.visitFieldInsn(Opcodes.PUTFIELD, name, "next", NEXT);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);

        new DirectCalls(writer.visitMethod(Opcodes.ACC_PUBLIC, "call", CALL, null, null), setting)
                .emitSwitch(name, members, numbers);
        return writer.toByteArray();
    }

    private void emitSwitch(String name, List<@Nullable Member> members, List<Integer> numbers) {
        int first = numbers.get(0);
        int last = numbers.get(numbers.size() - 1);
        Label other = new Label();
        Label[] cases = new Label[last - first + 1];
        Arrays.fill(cases, other);
        numbers.forEach(number -> cases[number - first] = new Label());
        code.visitVarInsn(Opcodes.ILOAD, NUMBER);
        code.visitTableSwitchInsn(first, last, other, cases);
        for (int number : numbers) {
            startCase(cases[number - first]);
            Member member = Objects.requireNonNull(members.get(number));
            if (member instanceof Field field) {
                emitField(field);
            } else if (member instanceof Method method && !Modifier.isStatic(method.getModifiers())) {
                emitAccessor(method);
            } else {
                emitCreator((Executable) member);
            }
            code.visitInsn(Opcodes.ARETURN);
        }
        startCase(other);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitFieldInsn(Opcodes.GETFIELD, name, "next", NEXT);
        code.visitVarInsn(Opcodes.ILOAD, NUMBER);
        code.visitVarInsn(Opcodes.ALOAD, TARGET);
        code.visitVarInsn(Opcodes.ALOAD, VALUE);
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, CALLS, "call", CALL, false);
        code.visitInsn(Opcodes.ARETURN);
        code.visitMaxs(0, 0);
    }

    private void startCase(Label label) {
        code.visitLabel(label);
        code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    }

    private void emitField(Field field) {
        load(TARGET, field.getDeclaringClass());
        if (setting) {
            load(VALUE, field.getType());
        }
        code.visitFieldInsn(
                setting ? Opcodes.PUTFIELD : Opcodes.GETFIELD,
                Type.getInternalName(field.getDeclaringClass()),
                field.getName(),
                Type.getDescriptor(field.getType()));
        box(setting ? void.class : field.getType());
    }

    private void emitAccessor(Method method) {
        load(TARGET, method.getDeclaringClass());
        Class<?>[] parameters = method.getParameterTypes();
        if (parameters.length == 1) {
            load(VALUE, parameters[0]);
        } else if (parameters.length == 2) {
            loadHalf("getKey", parameters[0]);
            loadHalf("getValue", parameters[1]);
        }
        invoke(method.getDeclaringClass().isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL, method);
    }

    private void emitCreator(Executable creator) {
        String owner = Type.getInternalName(creator.getDeclaringClass());
        if (creator instanceof Constructor<?>) {
            code.visitTypeInsn(Opcodes.NEW, owner);
            code.visitInsn(Opcodes.DUP);
        }
        Class<?>[] parameters = creator.getParameterTypes();
        for (int i = 0; i < parameters.length; i++) {
            load(TARGET, Object[].class);
            code.visitIntInsn(Opcodes.SIPUSH, i);
            code.visitInsn(Opcodes.AALOAD);
            convert(parameters[i]);
        }
        if (creator instanceof Constructor<?> constructor) {
            code.visitMethodInsn(
                    Opcodes.INVOKESPECIAL, owner, "<init>", Type.getConstructorDescriptor(constructor), false);
        } else {
            invoke(Opcodes.INVOKESTATIC, (Method) creator);
        }
    }

    private void invoke(int opcode, Method method) {
        Class<?> owner = method.getDeclaringClass();
        code.visitMethodInsn(
                opcode,
                Type.getInternalName(owner),
                method.getName(),
                Type.getMethodDescriptor(method),
                owner.isInterface());
        box(method.getReturnType());
    }

    private void load(int local, Class<?> type) {
        code.visitVarInsn(Opcodes.ALOAD, local);
        convert(type);
    }

    private void loadHalf(String getter, Class<?> type) {
        load(VALUE, Map.Entry.class);
        code.visitMethodInsn(
                Opcodes.INVOKEINTERFACE, Type.getInternalName(Map.Entry.class), getter, "()Ljava/lang/Object;", true);
        convert(type);
    }

    private void convert(Class<?> type) {
        String reference = Type.getInternalName(Types.boxed(type));
        if (!reference.equals(OBJECT)) {
            code.visitTypeInsn(Opcodes.CHECKCAST, reference);
        }
        if (type.isPrimitive()) {
            code.visitMethodInsn(
                    Opcodes.INVOKEVIRTUAL, reference, type.getName() + "Value", "()" + Type.getDescriptor(type), false);
        }
    }

    private void box(Class<?> type) {
        if (type == void.class) {
            code.visitInsn(Opcodes.ACONST_NULL);
        } else if (type.isPrimitive()) {
            Type boxed = Type.getType(Types.boxed(type));
            code.visitMethodInsn(
                    Opcodes.INVOKESTATIC,
                    boxed.getInternalName(),
                    "valueOf",
                    Type.getMethodDescriptor(boxed, Type.getType(type)),
                    false);
        }
    }
}
