package dev.briskjson.internal.codegen;

import dev.briskjson.internal.codec.objects.Names;
import dev.briskjson.internal.codec.objects.ObjectCodec;
import dev.briskjson.internal.codec.objects.Plan;
import dev.briskjson.internal.codec.objects.Slot;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.Mistakes;
import dev.briskjson.internal.io.NameTable;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Generates the whole reading of a class whose state fits in locals, as two methods. The first expects the members in
 * their order, some perhaps left out, and has no loop:
 *
 * <pre>{@code
 * if (take(lead, ",\"a\":")) { a = A.read(in); lead = in.nextLead(); }
 * if (take(lead, ",\"b\":")) { b = B.read(in); lead = in.nextLead(); }
 * return in.isEnd(lead) ? create(a, b) : readRest(in, lead, a, b);
 * }</pre>
 *
 * The second takes whatever is left, in any order. It tries each name in turn, which beats a hash and a jump table: a
 * miss is one comparison with a constant, and the processor guesses wrong at most once.
 *
 * <pre>{@code
 * do {
 *     switch (take(lead, ",\"a\":") ? 0 : take(lead, ",\"b\":") ? 1 : names.resolve(in, ...)) {
 *         case 0 -> a = A.read(in);
 *         case 1 -> b = B.read(in);
 *     }
 *     lead = in.nextLead();
 * } while (!in.isEnd(lead));
 * return create(a, b);
 * }</pre>
 */
final class ReadEmitter {
    /** One bit of a long for each. */
    private static final int MOST_SLOTS = Long.SIZE;

    /** The frames of a wider class take too much of the stack, so deep in a document it is read by the shared code. */
    private static final int MOST_SLOTS_AT_ANY_DEPTH = 8;

    private static final MethodType READ = MethodType.methodType(Object.class, JsonInput.class);

    private final Plan plan;
    private final List<Slot> slots;
    private final MethodHandle creator;
    private final Code code;
    private final Code.Local in;
    private final Code.Local brace;

    /** A bit for each slot that has come under its exact name, and for each that has come in another case. */
    private final Code.Local exact;

    private final Code.Local otherCase;
    /** See {@link JsonInput#nextLead()}. */
    private final Code.Local lead;

    private final Code.Local instance;
    private final Arguments arguments;
    private final MemberSteps steps;

    /** The locals are declared in the order of {@link #restType}, so in the second method they are its parameters. */
    private ReadEmitter(Code code, Plan plan, MethodHandle creator) {
        this.code = code;
        this.plan = plan;
        this.creator = creator;
        slots = plan.slots();
        in = code.local(JsonInput.class);
        brace = code.local(int.class);
        exact = code.local(long.class);
        lead = code.local(long.class);
        instance = code.local(Object.class);
        arguments = new Arguments(code, plan, creator.type(), instance);
        otherCase = code.local(long.class);
        steps = new MemberSteps(code, in);
    }

    /** Returns whether the class is narrow enough, and every member goes the same way. */
    static boolean suits(Plan plan) {
        Creator creator = plan.creator();
        if (creator == null
                || plan.slots().size() > MOST_SLOTS
                || creator.parameters().size() > Arguments.MOST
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
        MethodHandle handle = Objects.requireNonNull(plan.creator()).invoker().handle();
        MethodHandle creator = handle.asType(handle.type().erase());

        new ReadEmitter(new Code(writer, constants, Opcodes.ACC_PUBLIC, "read", READ), plan, creator).emitInOrder();
        new ReadEmitter(new Code(writer, constants, Opcodes.ACC_PRIVATE, "readRest", restType(creator)), plan, creator)
                .emitAnyOrder();
    }

    private static MethodType restType(MethodHandle creator) {
        return MethodType.methodType(Object.class, JsonInput.class, int.class, long.class, long.class)
                .appendParameterTypes(Arguments.handedOver(creator.type()));
    }

    private void emitInOrder() {
        emitStart();
        for (int i = 0; i < slots.size(); i++) {
            Label absent = new Label();
            Label passed = new Label();
            steps.expect(lead, slots.get(i), absent);
            steps.passNull(slots.get(i), passed);
            markExact(i);
            readValue(slots.get(i));
            code.mark(passed);
            moveOn("nextLead");
            code.mark(absent);
        }
        Label ended = new Label();
        compareWithEnd().jump(Opcodes.IF_ICMPEQ, ended);
        code.self().load(in, brace, exact, lead);
        arguments.handOver(exact);
        code.callOwn(Opcodes.INVOKESPECIAL, "readRest", restType(creator)).op(Opcodes.ARETURN);
        code.mark(ended);
        emitFinish();
    }

    private void emitStart() {
        Label usual = new Label();
        Label shared = new Label();
        if (slots.size() > MOST_SLOTS_AT_ANY_DEPTH) {
            code.load(in).call(JsonInput.class, "isDeep", boolean.class).jump(Opcodes.IFNE, shared);
        }
        code.load(in).field(JsonInput.class, "mistakes", Mistakes.class).jump(Opcodes.IFNULL, usual);
        code.mark(shared);
        code.self()
                .load(in)
                .invoke(Opcodes.INVOKESPECIAL, StraightCode.SUPERCLASS, "read", READ)
                .op(Opcodes.ARETURN)
                .mark(usual);
        Label present = new Label();
        code.load(in).call(JsonInput.class, "takeNull", boolean.class).jump(Opcodes.IFEQ, present);
        code.op(Opcodes.ACONST_NULL, Opcodes.ARETURN).mark(present);
        code.load(in).call(JsonInput.class, "openObject", int.class).store(brace);
        code.push(0L).store(exact).push(0L).store(otherCase).zero(Object.class).store(instance);
        arguments.initialise();
        if (plan.fillsInPlace()) {
            emitCreate();
        }
        if (plan.notesOwner()) {
            code.load(in, instance, brace).call(JsonInput.class, "noteOwner", void.class, Object.class, int.class);
        }
        moveOn("firstLead");
    }

    private void emitAnyOrder() {
        Label loop = new Label();
        Label next = new Label();
        Label[] read = labels();
        arguments.takeOver(exact);
        code.push(0L).store(otherCase).mark(loop);
        for (int i = 0; i < slots.size(); i++) {
            emitCandidate(i, read[i], next);
        }
        emitResolve(read, next);
        for (int i = 0; i < slots.size(); i++) {
            code.mark(read[i]);
            readValue(slots.get(i));
            code.jump(Opcodes.GOTO, next);
        }
        code.mark(next);
        moveOn("nextLead");
        compareWithEnd().jump(Opcodes.IF_ICMPNE, loop);
        emitFinish();
    }

    /** Jumps to the reading of a member if its exact name comes next. A repeat that is refused goes to {@link Names}. */
    private void emitCandidate(int index, Label read, Label passed) {
        Label miss = new Label();
        if (plan.names().refusesDuplicates) {
            jumpIfSeen(index, miss);
        }
        steps.expect(lead, slots.get(index), miss);
        steps.passNull(slots.get(index), passed);
        markExact(index);
        code.jump(Opcodes.GOTO, read).mark(miss);
    }

    /** Lets {@link Names} decide, and sets the bit of the slot that it finds. A shift uses only its low six bits. */
    private void emitResolve(Label[] read, Label passed) {
        Code.Local found = code.local(int.class);
        Label inOtherCase = new Label();
        Label marked = new Label();
        code.constant(Names.class, plan.names()).load(in, brace, exact, otherCase);
        code.call(Names.class, "resolve", int.class, JsonInput.class, int.class, long.class, long.class)
                .store(found);
        code.load(found).jump(Opcodes.IFLT, passed);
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
        code.load(otherCase).push(1L).load(found).op(Opcodes.LSHL, Opcodes.LOR).store(otherCase);
        code.mark(marked).load(found).choose(0, read, passed);
    }

    private void readValue(Slot slot) {
        if (slot.parameter < 0) {
            steps.readInto(instance, slot);
        } else {
            steps.read(slot);
            code.store(arguments.of(slot));
        }
    }

    private void emitFinish() {
        code.load(in).call(JsonInput.class, "close", void.class);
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
            arguments.markAbsent(exact, otherCase);
            emitCreate();
        }
        code.load(instance).op(Opcodes.ARETURN);
        steps.end();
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
            code.store(arguments.of(slot));
        }
        code.mark(present);
    }

    private void emitCreate() {
        code.load(brace).store(steps.at).constant(MethodHandle.class, creator);
        arguments.push();
        steps.invokeUserCode(creator);
        code.store(instance);
    }

    private void markExact(int index) {
        code.load(exact).push(1L << index).op(Opcodes.LOR).store(exact);
    }

    private void jumpIfSeen(int index, Label target) {
        code.load(exact, otherCase).op(Opcodes.LOR).push(1L << index).op(Opcodes.LAND, Opcodes.LCONST_0, Opcodes.LCMP);
        code.jump(Opcodes.IFNE, target);
    }

    private void moveOn(String method) {
        code.load(in).call(JsonInput.class, method, long.class).store(lead);
    }

    /** Spells out {@link JsonInput#isEnd}, since a call this late in a method is seldom inlined. */
    private Code compareWithEnd() {
        return code.load(lead).op(Opcodes.L2I, Opcodes.I2B).push('}');
    }

    private Label[] labels() {
        Label[] labels = new Label[slots.size()];
        Arrays.setAll(labels, i -> new Label());
        return labels;
    }
}
