package dev.briskjson.internal.compiled;

import dev.briskjson.internal.codec.Rejections;
import dev.briskjson.internal.codec.objects.ObjectCodec;
import dev.briskjson.internal.codec.objects.Plan;
import dev.briskjson.internal.codec.objects.Slot;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.NameTable;
import dev.briskjson.spi.generated.GeneratedType;
import dev.briskjson.spi.generated.Input;
import dev.briskjson.spi.generated.MemberName;
import dev.briskjson.spi.generated.ReadPlan;
import dev.briskjson.spi.generated.ValueCodec;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A plan as generated reading sees it. */
final class ReadSteps implements ReadPlan {
    private final CompiledCodec codec;
    private final Plan plan;
    private final GeneratedType generated;
    private final List<Slot> slots;
    private final long required;

    /** The members whose absence is an error or needs a value. */
    private final long needed;

    ReadSteps(CompiledCodec codec, Plan plan, GeneratedType generated) {
        this.codec = codec;
        this.plan = plan;
        this.generated = generated;
        slots = plan.slots();
        required = ObjectCodec.requiredMask(plan);
        long filled = 0;
        for (int i = 0; i < Math.min(slots.size(), Long.SIZE); i++) {
            filled |= slots.get(i).fillsAbsence() ? 1L << i : 0;
        }
        needed = required | filled;
    }

    @Override
    public boolean passes(int creator, int... parameters) {
        boolean same = hasShape(creator, parameters.length);
        for (int i = 0; same && i < parameters.length; i++) {
            same = slots.get(i).parameter == parameters[i];
        }
        return same;
    }

    @Override
    public boolean fills(int creator, int... accessors) {
        boolean same = hasShape(creator, accessors.length);
        for (int i = 0; same && i < accessors.length; i++) {
            same = CompiledAccess.is(slots.get(i).setter, generated, accessors[i]);
        }
        return same;
    }

    private boolean passesNulls() {
        for (Slot slot : slots) {
            if (slot.nullIsAbsent) {
                return true;
            }
        }
        return false;
    }

    private boolean hasShape(int creator, int members) {
        return CompiledInvoker.is(plan.creator(), generated, creator)
                && slots.size() == members
                && !plan.takesOtherNames()
                && !passesNulls();
    }

    @Override
    public MemberName name(int member) {
        return WordName.of(slots.get(member).name);
    }

    @Override
    public ValueCodec codec(int member) {
        return slots.get(member).codec;
    }

    @Override
    public @Nullable Object unreadArgument(int parameter) {
        return Objects.requireNonNull(plan.construction()).arguments().get(parameter);
    }

    @Override
    public boolean isComplete(long seen) {
        return (needed & ~seen) == 0;
    }

    @Override
    public int find(Input in, int brace, long exact, long otherCase) {
        int found = plan.names().resolve((JsonInput) in, brace, exact, otherCase);
        return found < NameTable.OTHER_CASE ? found : (found ^ NameTable.OTHER_CASE) | OTHER_CASE;
    }

    @Override
    public long close(Input in, int brace, long seen) {
        in.close();
        if ((required & ~seen) != 0) {
            throw codec.missing(seen, (JsonInput) in, brace);
        }
        return needed & ~seen;
    }

    @Override
    public @Nullable Object absentValue(int member, Input in) {
        return slots.get(member).absentValue((JsonInput) in);
    }

    @Override
    public void fillAbsent(long absent, Object owner, Input in, int brace) {
        for (long left = absent; left != 0; left &= left - 1) {
            slots.get(Long.numberOfTrailingZeros(left)).fillAbsent(owner, (JsonInput) in, brace);
        }
    }

    @Override
    public RuntimeException rejection(Throwable thrown, Input in, int at) {
        return Rejections.of(thrown, (JsonInput) in, at);
    }
}
