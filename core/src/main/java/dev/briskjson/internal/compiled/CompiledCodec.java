package dev.briskjson.internal.compiled;

import dev.briskjson.internal.codec.objects.Engine;
import dev.briskjson.internal.codec.objects.MemberWriter;
import dev.briskjson.internal.codec.objects.NamedWriter;
import dev.briskjson.internal.codec.objects.ObjectCodec;
import dev.briskjson.internal.codec.objects.Plan;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.spi.generated.GeneratedType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs generated straight-line code where it fits the plan, and otherwise leaves that to the run-time engine. */
final class CompiledCodec extends ObjectCodec {
    private final GeneratedType.@Nullable Reading reading;
    private final GeneratedType.@Nullable Writing writing;

    /** Those around the named members, such as a discriminator and extension data. */
    private final MemberWriter[] before;

    private final MemberWriter[] after;
    private final @Nullable Class<?> plainType;

    /** Serves a plan that the generated code does not fit. */
    private final ObjectCodec general;

    CompiledCodec(Plan plan, GeneratedType generated, Engine runTime) {
        super(plan);
        general = runTime.codecFor(plan);
        List<MemberWriter> writers = plan.writers();
        int from = 0;
        int to = writers.size();
        while (from < to && !(writers.get(from) instanceof NamedWriter)) {
            from++;
        }
        while (from < to && !(writers.get(to - 1) instanceof NamedWriter)) {
            to--;
        }
        before = writers.subList(0, from).toArray(new MemberWriter[0]);
        after = writers.subList(to, writers.size()).toArray(new MemberWriter[0]);
        writing = plan.isForReading() ? null : generated.writing(new WriteSteps(writers.subList(from, to), generated));
        reading = !plan.isForReading() ? null : generated.reading(new ReadSteps(this, plan, generated));
        plainType = writing != null && to - from == writers.size() ? plan.type() : null;
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        if (reading == null || in.mistakes != null) {
            return general.read(in);
        }
        return in.takeNull() ? null : reading.read(in, in.openObject());
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        if (value == null || value.getClass() != plainType || writing == null) {
            super.write(out, value);
        } else if (out.enter(value, '{')) {
            out.leave(writing.write(out, value, '{'), '}');
        }
    }

    @Override
    public int writeMembers(JsonOutput out, Object value, int separator) {
        if (writing == null) {
            return general.writeMembers(out, value, separator);
        }
        for (MemberWriter writer : before) {
            separator = writer.write(out, value, separator);
        }
        separator = writing.write(out, value, separator);
        for (MemberWriter writer : after) {
            separator = writer.write(out, value, separator);
        }
        return separator;
    }

    @Override
    public void prepare() {
        if (reading == null && writing == null) {
            general.prepare();
        }
    }

    RuntimeException missing(long seen, JsonInput in, int brace) {
        return missingError(seen, in, brace);
    }
}
