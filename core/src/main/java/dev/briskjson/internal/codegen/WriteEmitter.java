package dev.briskjson.internal.codegen;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.objects.MemberWriter;
import dev.briskjson.internal.codec.objects.NamedWriter;
import dev.briskjson.internal.codec.objects.Plan;
import dev.briskjson.internal.codec.objects.ValueWriter;
import dev.briskjson.internal.contract.Omitted;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.text.Words;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Generates the writing of a class. For each member that needs no more, that is:
 *
 * <pre>{@code
 * value = GETTER.invokeExact(owner);
 * out.put(length, NAME_WORD | separator, ...);
 * CODEC.write(out, value);
 * separator = ',';
 * }</pre>
 *
 * Any other member is left to its {@link MemberWriter}.
 */
final class WriteEmitter {
    /** The JIT compiler stops inlining in a method that has grown large, so wide classes are written in groups. */
    private static final int GROUP_SIZE = 16;

    private static final int WORDS_PER_PUT = 4;
    private static final MethodType WRITE_MEMBERS =
            MethodType.methodType(int.class, JsonOutput.class, Object.class, int.class);

    private final Code code;
    private final Code.Local out;
    private final Code.Local owner;
    private final Code.Local separator;

    private WriteEmitter(Code code) {
        this.code = code;
        out = code.local(JsonOutput.class);
        owner = code.local(Object.class);
        separator = code.local(int.class);
    }

    static void emit(ClassWriter writer, Constants constants, Plan plan) {
        List<MemberWriter> members = plan.writers();
        int groups = (members.size() + GROUP_SIZE - 1) / GROUP_SIZE;
        for (int group = 0; group < groups; group++) {
            int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC;
            new WriteEmitter(new Code(writer, constants, access, "writeGroup" + group, WRITE_MEMBERS))
                    .emitGroup(members.subList(group * GROUP_SIZE, Math.min(members.size(), (group + 1) * GROUP_SIZE)));
        }
        WriteEmitter all =
                new WriteEmitter(new Code(writer, constants, Opcodes.ACC_PUBLIC, "writeMembers", WRITE_MEMBERS));
        all.callGroups(groups).load(all.separator).op(Opcodes.IRETURN).end();
        MethodType write = MethodType.methodType(void.class, JsonOutput.class, Object.class);
        new WriteEmitter(new Code(writer, constants, Opcodes.ACC_PUBLIC, "write", write))
                .emitWrite(plan, groups, write);
    }

    /** The same as the method that it overrides, with the class a constant and the calls direct. */
    private void emitWrite(Plan plan, int groups, MethodType type) {
        Label other = new Label();
        Label done = new Label();
        code.load(owner).jump(Opcodes.IFNULL, other);
        code.load(owner).call(Object.class, "getClass", Class.class).constant(Class.class, plan.type());
        code.jump(Opcodes.IF_ACMPNE, other);
        code.load(out, owner).push('{').call(JsonOutput.class, "enter", boolean.class, Object.class, char.class);
        code.jump(Opcodes.IFEQ, done).push('{').store(separator);
        callGroups(groups)
                .load(out, separator)
                .push('}')
                .call(JsonOutput.class, "leave", void.class, int.class, char.class);
        code.mark(done).op(Opcodes.RETURN);
        code.mark(other).self().load(out, owner).callOwn(Opcodes.INVOKEVIRTUAL, "writeOther", type);
        code.op(Opcodes.RETURN).end();
    }

    private Code callGroups(int groups) {
        for (int group = 0; group < groups; group++) {
            code.load(out, owner, separator).callOwn(Opcodes.INVOKESTATIC, "writeGroup" + group, WRITE_MEMBERS);
            code.store(separator);
        }
        return code;
    }

    private void emitGroup(List<MemberWriter> members) {
        Code.Local current = code.local(ValueWriter.class);
        Label failed = new Label();
        boolean guarded = false;
        for (MemberWriter member : members) {
            Getter getter = member instanceof ValueWriter byValue ? byValue.sureGetter() : null;
            if (getter != null) {
                code.constant(ValueWriter.class, member).store(current);
                Label end = code.guard(failed);
                Code.Local value = emitGet(getter.getterHandle());
                if (member instanceof NamedWriter named && named.isStraight()) {
                    emitStraight(named, value);
                } else {
                    code.load(current, out, owner, value).box(value.type()).load(separator);
                    code.call(
                            ValueWriter.class,
                            "writeValue",
                            int.class,
                            JsonOutput.class,
                            Object.class,
                            Object.class,
                            int.class);
                    code.store(separator);
                }
                code.mark(end);
                guarded = true;
            } else {
                code.constant(MemberWriter.class, member).load(out, owner, separator);
                code.call(MemberWriter.class, "write", int.class, JsonOutput.class, Object.class, int.class);
                code.store(separator);
            }
        }
        code.load(separator).op(Opcodes.IRETURN);
        if (guarded) {
            code.mark(failed).load(current).op(Opcodes.SWAP).load(owner);
            code.call(ValueWriter.class, "failure", RuntimeException.class, Throwable.class, Object.class);
            code.op(Opcodes.ATHROW);
        }
        code.end();
    }

    private Code.Local emitGet(MethodHandle getter) {
        Code.Local value = code.local(getter.type().returnType());
        code.constant(MethodHandle.class, getter)
                .load(owner)
                .invokeExact(getter)
                .store(value);
        return value;
    }

    private void emitStraight(NamedWriter member, Code.Local value) {
        Class<?> type = value.type();
        Label omitted = new Label();
        Label kept = new Label();
        Predicate<?> test = member.omitted;
        if (test instanceof Omitted known && !type.isPrimitive()) {
            code.load(value).jump(Opcodes.IFNULL, known.nulls() ? omitted : kept);
            test = known.others();
        }
        if (test != null) {
            code.constant(Predicate.class, test).load(value).box(type);
            code.call(Predicate.class, "test", boolean.class, Object.class).jump(Opcodes.IFNE, omitted);
        }
        code.mark(kept);
        emitLabel(member.afterSeparator());
        code.codec(member.codec).load(out, value);
        String suffix = Code.unboxedSuffix(type);
        if (suffix == null) {
            code.box(type).call(Codec.class, "write", void.class, JsonOutput.class, Object.class);
        } else {
            code.call(Codec.class, "write" + suffix, void.class, JsonOutput.class, type);
        }
        code.push(',').store(separator).mark(omitted);
    }

    /** Stores the separator and {@code "name":} as constant words. */
    private void emitLabel(byte[] text) {
        for (int from = 0; from < text.length; from += WORDS_PER_PUT * Long.BYTES) {
            int length = Math.min(text.length - from, WORDS_PER_PUT * Long.BYTES);
            List<Class<?>> parameters = new ArrayList<>(List.of(int.class));
            code.load(out).push(length);
            for (int at = from; at < from + length; at += Long.BYTES) {
                code.push(Words.getLong(text, at, text.length));
                if (at == 0) {
                    code.load(separator).op(Opcodes.I2L, Opcodes.LOR);
                }
                parameters.add(long.class);
            }
            code.call(JsonOutput.class, "put", void.class, parameters.toArray(new Class<?>[0]));
        }
    }
}
