package dev.briskjson.internal.codegen;

import dev.briskjson.internal.codec.objects.Construction;
import dev.briskjson.internal.codec.objects.Plan;
import dev.briskjson.internal.codec.objects.Slot;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * The locals in which a generated reader gathers its creator's arguments, and their way to its second method. HotSpot's
 * optimising compiler gives up on a method that takes and passes on more than about sixty arguments together.
 */
final class Arguments {
    /** The most that a creator may take. */
    static final int MOST = 48;

    /** With more, those that have been read travel in an array. */
    private static final int MOST_PASSED = 24;

    private final Code code;
    private final Plan plan;
    private final Construction construction;
    private final List<Code.Local> locals = new ArrayList<>();

    /** The object, if it was made first; otherwise the array, where there is one. */
    private final Code.Local holder;

    /** Declares the locals, straight after the holder. */
    Arguments(Code code, Plan plan, MethodType creator, Code.Local holder) {
        this.code = code;
        this.plan = plan;
        construction = Objects.requireNonNull(plan.construction());
        this.holder = holder;
        for (Class<?> parameter : creator.parameterList()) {
            locals.add(code.local(parameter));
        }
    }

    /** Returns the parameters that {@link #handOver} fills. */
    static List<Class<?>> handedOver(MethodType creator) {
        List<Class<?>> parameters = new ArrayList<>(List.of(Object.class));
        if (!travelInArray(creator.parameterCount())) {
            parameters.addAll(creator.parameterList());
        }
        return parameters;
    }

    Code.Local of(Slot slot) {
        return locals.get(slot.parameter);
    }

    /** Gives each what it gets if its member is not read. */
    void initialise() {
        for (int i = 0; i < locals.size(); i++) {
            Object initial = construction.arguments().get(i);
            Code.Local local = locals.get(i);
            if (initial == null || local.type().isPrimitive()) {
                code.zero(local.type()).store(local);
            } else {
                code.constant(Object.class, initial).store(local);
            }
        }
    }

    /** Tells the creator which parameters are to get their default arguments. The two have a bit for each slot that has come. */
    void markAbsent(Code.Local exact, Code.Local otherCase) {
        // The marker is last.
        for (int mask = construction.firstMask(); mask < locals.size() - 1; mask++) {
            code.push((int)
                    (Integer) Objects.requireNonNull(construction.arguments().get(mask)));
            for (int i = 0; i < plan.slots().size(); i++) {
                Slot slot = plan.slots().get(i);
                if (slot.hasDefaultArgument && construction.maskOf(slot) == mask) {
                    code.load(exact, otherCase)
                            .op(Opcodes.LOR)
                            .push(i)
                            .op(Opcodes.LUSHR, Opcodes.L2I, Opcodes.ICONST_1, Opcodes.IAND);
                    if (slot.defaultsWhenNull) {
                        code.load(of(slot))
                                .callStatic(Objects.class, "nonNull", boolean.class, Object.class)
                                .op(Opcodes.IAND);
                    }
                    code.push(Construction.bitOf(slot.parameter)).op(Opcodes.IMUL, Opcodes.IXOR);
                }
            }
            code.store(locals.get(mask));
        }
    }

    void push() {
        code.load(locals.toArray(new Code.Local[0]));
    }

    /** Pushes what the second method needs. {@code seen} has a bit for each slot that has been read. */
    void handOver(Code.Local seen) {
        if (!travelInArray(locals.size())) {
            code.load(holder);
            push();
            return;
        }
        code.push(locals.size()).newObjectArray();
        forEachSeen(
                seen,
                (slot, local) -> code.op(Opcodes.DUP)
                        .push(slot.parameter)
                        .load(local)
                        .box(local.type())
                        .op(Opcodes.AASTORE));
    }

    /** Starts the second method. */
    void takeOver(Code.Local seen) {
        if (travelInArray(locals.size())) {
            initialise();
            forEachSeen(
                    seen,
                    (slot, local) -> code.load(holder)
                            .cast(Object[].class)
                            .push(slot.parameter)
                            .op(Opcodes.AALOAD)
                            .unbox(local.type())
                            .store(local));
        }
    }

    private static boolean travelInArray(int count) {
        return count > MOST_PASSED;
    }

    private void forEachSeen(Code.Local seen, BiConsumer<Slot, Code.Local> step) {
        for (int i = 0; i < plan.slots().size(); i++) {
            Slot slot = plan.slots().get(i);
            Label unseen = new Label();
            code.load(seen).push(1L << i).op(Opcodes.LAND, Opcodes.LCONST_0, Opcodes.LCMP);
            code.jump(Opcodes.IFEQ, unseen);
            step.accept(slot, of(slot));
            code.mark(unseen);
        }
    }
}
