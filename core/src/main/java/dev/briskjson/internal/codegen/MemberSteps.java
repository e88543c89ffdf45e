package dev.briskjson.internal.codegen;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.NonNullCodec;
import dev.briskjson.internal.codec.Rejections;
import dev.briskjson.internal.codec.objects.Slot;
import dev.briskjson.internal.io.ExpectedText;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.StringPrinter;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** The steps of reading one member, which both kinds of generated reader are made of. */
final class MemberSteps {
    private static final int MOST_WORDS = 4;

    private final Code code;
    private final Code.Local in;

    /** Where the value stands that the user's code is being given. */
    final Code.Local at;

    private final Label rejected = new Label();
    private boolean guarded;

    MemberSteps(Code code, Code.Local in) {
        this.code = code;
        this.in = in;
        at = code.local(int.class);
    }

    /** Consumes the slot's {@code ,"name":} if {@code lead} starts exactly that; otherwise jumps to {@code miss}. */
    void expect(Code.Local lead, Slot slot, Label miss) {
        byte[] text = ExpectedText.of(StringPrinter.label(slot.name));
        code.load(lead);
        if (text.length < Long.BYTES) {
            code.push(ExpectedText.leadMask(text.length)).op(Opcodes.LAND);
        }
        code.push(ExpectedText.word(text, 0)).op(Opcodes.LCMP).jump(Opcodes.IFNE, miss);
        List<Class<?>> parameters = new ArrayList<>(List.of(JsonInput.class));
        code.load(in);
        if (text.length > MOST_WORDS * Long.BYTES) {
            code.constant(byte[].class, text);
            parameters.add(byte[].class);
        } else {
            code.push(text.length);
            parameters.add(int.class);
            for (int index = 1; index * Long.BYTES < text.length; index++) {
                code.push(ExpectedText.word(text, index));
                parameters.add(long.class);
            }
        }
        code.callStatic(ExpectedText.class, "takeRest", boolean.class, parameters.toArray(new Class<?>[0]));
        code.jump(Opcodes.IFEQ, miss);
    }

    /** Consumes a null that stands for absence, and then jumps. */
    void passNull(Slot slot, Label passed) {
        if (slot.nullIsAbsent) {
            code.load(in).call(JsonInput.class, "takeNull", boolean.class).jump(Opcodes.IFNE, passed);
        }
    }

    /** Pushes the slot's value, as its erased type. */
    void read(Slot slot) {
        if (slot.codec instanceof NonNullCodec checked) {
            // Spelt out, so that the call of the codec inside has its own profile.
            notePosition();
            code.codec(checked.codec).load(in).call(Codec.class, "read", Object.class, JsonInput.class);
            code.load(in, at).constant(String.class, checked.reason);
            code.callStatic(
                            NonNullCodec.class,
                            "require",
                            Object.class,
                            Object.class,
                            JsonInput.class,
                            int.class,
                            String.class)
                    .unbox(slot.erasedType);
            return;
        }
        code.codec(slot.codec).load(in);
        String suffix = Code.unboxedSuffix(slot.erasedType);
        if (suffix == null) {
            code.call(Codec.class, "read", Object.class, JsonInput.class).unbox(slot.erasedType);
        } else {
            code.call(Codec.class, "read" + suffix, slot.erasedType, JsonInput.class);
        }
    }

    void notePosition() {
        code.load(in).field(JsonInput.class, "pos", int.class).store(at);
    }

    /** Reads the slot's value and hands it to its setter. */
    void readInto(Code.Local instance, Slot slot) {
        MethodHandle setter = Objects.requireNonNull(slot.setter)
                .setterHandle()
                .asType(MethodType.methodType(void.class, Object.class, slot.erasedType));
        notePosition();
        code.constant(MethodHandle.class, setter).load(instance);
        read(slot);
        invokeUserCode(setter);
    }

    /** Calls a setter or creator, blaming the value at {@link #at} if it objects. */
    void invokeUserCode(MethodHandle handle) {
        Label end = code.guard(rejected);
        code.invokeExact(handle).mark(end);
        guarded = true;
    }

    /** Ends the method. */
    void end() {
        if (guarded) {
            code.mark(rejected).load(in, at);
            code.callStatic(
                    Rejections.class, "of", RuntimeException.class, Throwable.class, JsonInput.class, int.class);
            code.op(Opcodes.ATHROW);
        }
        code.end();
    }
}
