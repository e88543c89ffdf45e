package dev.briskjson.internal.codegen;

import dev.briskjson.internal.codec.objects.Frame;
import dev.briskjson.internal.codec.objects.ObjectCodec;
import dev.briskjson.internal.codec.objects.Plan;
import dev.briskjson.internal.codec.objects.Slot;
import dev.briskjson.internal.io.JsonInput;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Generates reading for a class that {@link ReadEmitter} does not suit: a wide one, or one with flattened members or
 * extension data. {@link ObjectCodec} drives, and generated code reads each run of members that come in their order, some perhaps left out.
 */
final class RunEmitter {
    private static final int GROUP_SHIFT = 4;
    private static final MethodType READ_FROM =
            MethodType.methodType(void.class, int.class, Frame.class, JsonInput.class);

    private final Plan plan;
    private final Code code;
    private final Code.Local slot;
    private final Code.Local frame;
    private final Code.Local in;

    private RunEmitter(Code code, Plan plan) {
        this.code = code;
        this.plan = plan;
        slot = code.local(int.class);
        frame = code.local(Frame.class);
        in = code.local(JsonInput.class);
    }

    static void emit(ClassWriter writer, Constants constants, Plan plan) {
        int groups = (plan.slots().size() + (1 << GROUP_SHIFT) - 1) >> GROUP_SHIFT;
        for (int group = 0; group < groups; group++) {
            int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC;
            new RunEmitter(new Code(writer, constants, access, "readGroup" + group, READ_FROM), plan).emitGroup(group);
        }
        new RunEmitter(new Code(writer, constants, Opcodes.ACC_PROTECTED, "readFrom", READ_FROM), plan)
                .emitDispatch(groups);
    }

    private void emitDispatch(int groups) {
        Label[] cases = new Label[groups];
        Arrays.setAll(cases, i -> new Label());
        Label done = new Label();
        code.load(slot).push(GROUP_SHIFT).op(Opcodes.ISHR).choose(0, cases, done);
        for (int group = 0; group < groups; group++) {
            code.mark(cases[group]).load(slot, frame, in).callOwn(Opcodes.INVOKESTATIC, "readGroup" + group, READ_FROM);
            code.op(Opcodes.RETURN);
        }
        code.mark(done).op(Opcodes.RETURN).end();
    }

    private void emitGroup(int group) {
        int first = group << GROUP_SHIFT;
        int end = Math.min(plan.slots().size(), first + (1 << GROUP_SHIFT));
        MemberSteps steps = new MemberSteps(code, in);
        Code.Local instance = code.local(Object.class);
        Code.Local lead = code.local(long.class);
        Label done = new Label();
        Label[] cases = new Label[end - first];
        Arrays.setAll(cases, i -> plan.isNamed(first + i) ? new Label() : done);
        code.load(frame).field(Frame.class, "instance", Object.class).store(instance);
        code.load(slot).choose(first, cases, done);
        boolean follows = false;
        for (int i = first; i < end; i++) {
            if (!plan.isNamed(i)) {
                continue;
            }
            Slot member = plan.slots().get(i);
            Label absent = new Label();
            Label passed = new Label();
            if (follows) {
                code.load(frame)
                        .push(i)
                        .call(Frame.class, "has", boolean.class, int.class)
                        .jump(Opcodes.IFNE, absent);
                steps.expect(lead, member, absent);
                steps.passNull(member, passed);
                code.load(frame).push(i).push(1).call(Frame.class, "mark", void.class, int.class, boolean.class);
            }
            follows = true;
            code.mark(cases[i - first]);
            if (plan.fillsInPlace()) {
                steps.readInto(instance, member);
            } else {
                steps.notePosition();
                code.load(frame).push(i).load(steps.at);
                steps.read(member);
                code.box(member.erasedType).call(Frame.class, "hold", void.class, int.class, int.class, Object.class);
            }
            code.mark(passed).load(in, in).field(JsonInput.class, "pos", int.class);
            code.call(JsonInput.class, "word", long.class, int.class)
                    .store(lead)
                    .mark(absent);
        }
        code.mark(done).op(Opcodes.RETURN);
        steps.end();
    }
}
