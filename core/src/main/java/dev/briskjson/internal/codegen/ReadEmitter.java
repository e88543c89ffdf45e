package dev.briskjson.internal.codegen;

import dev.briskjson.internal.converters.objects.Names;
import dev.briskjson.internal.converters.objects.ObjectCodec;
import dev.briskjson.internal.converters.objects.Plan;
import dev.briskjson.internal.converters.objects.Slot;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.NameTable;
import dev.briskjson.spi.Creator;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Generates the whole reading of a class whose state fits in locals. Members are expected in their order, and after any
 * surprise {@link Names} says where to go on:
 *
 * <pre>{@code
 * slot = take("{\"a\":") ? 0 : names.next(...);
 * while (slot != END) {
 *     switch (slot) {
 *         case 0: a = A.read(in); if (!take(",\"b\":")) break;  // falls through
 *         case 1: b = B.read(in); if (in.takeEnd('}')) return create(a, b);
 *     }
 *     slot = names.next(...);
 * }
 * return create(a, b);
 * }</pre>
 */
final class ReadEmitter {
    private final Plan plan;
    private final List<Slot> slots;
    private final Code code;
    private final Code.Local in;
    private final MemberSteps steps;
    private final Code.Local brace;
    private final Code.Local found;

    /** A bit for each slot that has come under its exact name, and for each that has come in another case. */
    private final Code.Local exact;

    private final Code.Local otherCase;
    private final Code.Local instance;
    private final List<Code.Local> arguments = new ArrayList<>();
    private final MethodHandle creator;

    private ReadEmitter(Code code, Plan plan) {
        this.code = code;
        this.plan = plan;
        slots = plan.slots();
        in = code.local(JsonInput.class);
        steps = new MemberSteps(code, in);
        brace = code.local(int.class);
        found = code.local(int.class);
        exact = code.local(long.class);
        otherCase = code.local(long.class);
        instance = code.local(Object.class);
        MethodHandle handle = Objects.requireNonNull(plan.creator()).invoker().handle();
        creator = handle.asType(handle.type().erase());
        for (Class<?> parameter : creator.type().parameterList()) {
            arguments.add(code.local(parameter));
        }
    }

    /** Returns whether one bit for each member fits a long, and every member goes the same way. */
    static boolean suits(Plan plan) {
        Creator creator = plan.creator();
        if (creator == null
                || plan.slots().size() > Long.SIZE
                || creator.parameters().size() > Long.SIZE
                || plan.takesOtherNames()) {
            return false;
        }
        for (Slot slot : plan.slots()) {
            if (slot.parameter < 0 && !plan.fillsInPlace()) {
                return false;
            }
        }
        return true;
    }

    static void emit(ClassWriter writer, Constants constants, Plan plan) {
        MethodType type = MethodType.methodType(Object.class, JsonInput.class);
        new ReadEmitter(new Code(writer, constants, Opcodes.ACC_PUBLIC, "read", type), plan).emit();
    }

    private void emit() {
        Label search = new Label();
        Label dispatch = new Label();
        Label done = new Label();
        emitStart();
        if (slots.isEmpty()) {
            code.jump(Opcodes.GOTO, search);
        } else {
            // One way into the loop, at its head: the JIT compiler optimises no other kind.
            Label surprise = new Label();
            steps.expect('{', slots.get(0), surprise);
            code.push(1L)
                    .store(exact)
                    .push(0)
                    .store(found)
                    .jump(Opcodes.GOTO, dispatch)
                    .mark(surprise);
            emitSearch(done);
            emitMembers(dispatch, search, done);
        }
        code.mark(search);
        emitSearch(done);
        code.jump(Opcodes.GOTO, slots.isEmpty() ? search : dispatch).mark(done);
        emitFinish();
        steps.end();
    }

    private void emitStart() {
        Label present = new Label();
        code.load(in).call(JsonInput.class, "takeNull", boolean.class).jump(Opcodes.IFEQ, present);
        code.op(Opcodes.ACONST_NULL, Opcodes.ARETURN).mark(present);
        code.load(in).call(JsonInput.class, "openObject", int.class).store(brace);
        code.push(0L).store(exact).push(0L).store(otherCase);
        for (int i = 0; i < arguments.size(); i++) {
            Object initial = plan.unreadArguments().get(i);
            Code.Local argument = arguments.get(i);
            if (initial == null || argument.type().isPrimitive()) {
                code.zero(argument.type()).store(argument);
            } else {
                code.constant(Object.class, initial).store(argument);
            }
        }
        if (plan.fillsInPlace()) {
            emitCreate();
        }
    }

    private void emitMembers(Label dispatch, Label search, Label done) {
        Label[] cases = new Label[slots.size()];
        Arrays.setAll(cases, i -> new Label());
        // A plain test lets the compiler drop the switch for input that is always in order.
        code.mark(dispatch).load(found).jump(Opcodes.IFEQ, cases[0]).load(found).choose(0, cases, done);
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            if (i > 0) {
                if (plan.names().refusesDuplicates) {
                    jumpIfSeen(i, search);
                }
                steps.expect(',', slot, search);
                code.load(exact).push(1L << i).op(Opcodes.LOR).store(exact);
            }
            code.mark(cases[i]);
            if (slot.parameter < 0) {
                steps.readInto(instance, slot);
            } else {
                steps.read(slot);
                code.store(arguments.get(slot.parameter));
            }
        }
        code.load(in)
                .push('}')
                .call(JsonInput.class, "takeEnd", boolean.class, char.class)
                .jump(Opcodes.IFNE, done);
    }

    /** Leaves the next slot in {@link #found} with its bit set, or jumps to {@code done}. A shift uses only its low six bits. */
    private void emitSearch(Label done) {
        Label inOtherCase = new Label();
        Label marked = new Label();
        code.constant(Names.class, plan.names()).load(in, brace, exact, otherCase);
        code.call(Names.class, "next", int.class, JsonInput.class, int.class, long.class, long.class)
                .store(found);
        code.load(found).jump(Opcodes.IFLT, done);
        code.load(found).push(NameTable.OTHER_CASE).jump(Opcodes.IF_ICMPGE, inOtherCase);
        code.load(exact)
                .push(1L)
                .load(found)
                .op(Opcodes.LSHL, Opcodes.LOR)
                .store(exact)
                .jump(Opcodes.GOTO, marked);
        code.mark(inOtherCase)
                .load(found)
                .push(NameTable.OTHER_CASE)
                .op(Opcodes.IXOR)
                .store(found);
        code.load(otherCase)
                .push(1L)
                .load(found)
                .op(Opcodes.LSHL, Opcodes.LOR)
                .store(otherCase)
                .mark(marked);
    }

    private void emitFinish() {
        long required = ObjectCodec.requiredMask(plan);
        if (required != 0) {
            Label complete = new Label();
            code.load(exact, otherCase)
                    .op(Opcodes.LOR)
                    .push(required)
                    .op(Opcodes.LAND)
                    .push(required);
            code.op(Opcodes.LCMP).jump(Opcodes.IFEQ, complete);
            code.self().load(exact, otherCase).op(Opcodes.LOR).load(in, brace);
            MethodType type = MethodType.methodType(RuntimeException.class, long.class, JsonInput.class, int.class);
            code.callOwn(Opcodes.INVOKEVIRTUAL, "missingError", type)
                    .op(Opcodes.ATHROW)
                    .mark(complete);
        }
        for (int i = 0; i < slots.size(); i++) {
            if (slots.get(i).fillsAbsence()) {
                emitAbsence(i);
            }
        }
        if (!plan.fillsInPlace()) {
            emitCreate();
        }
        code.load(instance).op(Opcodes.ARETURN);
    }

    private void emitAbsence(int index) {
        Slot slot = slots.get(index);
        Label present = new Label();
        jumpIfSeen(index, present);
        code.constant(Slot.class, slot);
        if (slot.parameter < 0) {
            code.load(instance, in, brace)
                    .call(Slot.class, "fillAbsent", void.class, Object.class, JsonInput.class, int.class);
        } else {
            code.load(in)
                    .call(Slot.class, "absentValue", Object.class, JsonInput.class)
                    .unbox(slot.erasedType);
            code.store(arguments.get(slot.parameter));
        }
        code.mark(present);
    }

    private void emitCreate() {
        code.load(brace)
                .store(steps.at)
                .constant(MethodHandle.class, creator)
                .load(arguments.toArray(new Code.Local[0]));
        steps.invokeUserCode(creator);
        code.store(instance);
    }

    private void jumpIfSeen(int index, Label target) {
        code.load(exact, otherCase).op(Opcodes.LOR).push(1L << index).op(Opcodes.LAND, Opcodes.LCONST_0, Opcodes.LCMP);
        code.jump(Opcodes.IFNE, target);
    }
}
