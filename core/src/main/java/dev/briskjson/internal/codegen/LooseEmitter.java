package dev.briskjson.internal.codegen;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.objects.LooseMembers;
import dev.briskjson.internal.codec.objects.Plan;
import dev.briskjson.internal.codec.objects.Slot;
import dev.briskjson.internal.io.JsonInput;
import java.lang.invoke.MethodType;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Generates a {@code LooseReader}. It compares the next name with that of each member, and goes through them again for as long as one
 * fitted, since a patch has few members in any order.
 */
final class LooseEmitter {
    private static final MethodType READ =
            MethodType.methodType(long.class, JsonInput.class, LooseMembers.Visitor.class);

    /** Keeps the method small enough for HotSpot to compile. Later members are found by shared code. */
    private static final int MOST_MEMBERS = 48;

    private LooseEmitter() {}

    static void emit(ClassWriter writer, Constants constants, Plan plan) {
        Code code = new Code(writer, constants, Opcodes.ACC_PUBLIC, "read", READ);
        Code.Local in = code.local(JsonInput.class);
        Code.Local visitor = code.local(LooseMembers.Visitor.class);
        MemberSteps steps = new MemberSteps(code, in);
        Code.Local lead = code.local(long.class);
        Code.Local seen = code.local(long.class);
        Code.Local seenBefore = code.local(long.class);
        Label again = new Label();
        Label done = new Label();
        code.push(0L)
                .store(seen)
                .load(in)
                .call(JsonInput.class, "firstLead", long.class)
                .store(lead);
        code.mark(again).load(seen).store(seenBefore);
        for (int i = 0; i < Math.min(plan.slots().size(), MOST_MEMBERS); i++) {
            Slot slot = plan.slots().get(i);
            if (!plan.isNamed(i) || slot.nullIsAbsent) {
                continue;
            }
            Label absent = new Label();
            Label unusual = new Label();
            Label taken = new Label();
            code.load(seen)
                    .push(1L << i)
                    .op(Opcodes.LAND, Opcodes.LCONST_0, Opcodes.LCMP)
                    .jump(Opcodes.IFNE, absent);
            steps.expect(lead, slot, absent);
            code.load(visitor).push(i).load(in);
            code.call(LooseMembers.Visitor.class, "takesValue", boolean.class, int.class, JsonInput.class)
                    .jump(Opcodes.IFEQ, unusual);
            code.load(visitor).push(i).load(in).call(JsonInput.class, "keptPosition", int.class);
            code.codec(slot.codec).load(in).call(Codec.class, "read", Object.class, JsonInput.class);
            code.call(LooseMembers.Visitor.class, "value", void.class, int.class, int.class, Object.class)
                    .jump(Opcodes.GOTO, taken);
            code.mark(unusual).load(visitor).push(i).push(0).load(in);
            code.call(LooseMembers.Visitor.class, "member", void.class, int.class, boolean.class, JsonInput.class);
            code.mark(taken).load(seen).push(1L << i).op(Opcodes.LOR).store(seen);
            code.load(in).call(JsonInput.class, "nextLead", long.class).store(lead);
            code.load(in, lead)
                    .call(JsonInput.class, "isEnd", boolean.class, long.class)
                    .jump(Opcodes.IFNE, done);
            code.mark(absent);
        }
        code.load(seen, seenBefore).op(Opcodes.LCMP).jump(Opcodes.IFNE, again);
        code.mark(done).load(seen).op(Opcodes.LRETURN);
        steps.end();
    }
}
