package dev.briskjson.jackson.internal.handover;

import dev.briskjson.internal.contract.Handover;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Has one of Jackson's properties write its member. */
final class PropertyWriter implements Handover.Writer {
    private final HandoverTarget target;
    private final String name;
    private final Tally tally;
    private final Supplier<Named> source;
    private volatile @Nullable Named named;

    /** {@code label} replaces the name in the output, where the property could not be given ours. */
    @SuppressWarnings("ArrayRecordComponent")
    record Named(Object property, byte @Nullable [] label) {}

    /** {@code source} is asked when the first object is written. */
    PropertyWriter(HandoverTarget target, String name, Tally tally, Supplier<Named> source) {
        this.target = target;
        this.name = name;
        this.tally = tally;
        this.source = source;
    }

    @Override
    public int write(JsonOutput out, Object owner, int separator) {
        try {
            return write(OutputSession.of(target, out), owner, separator, true);
        } catch (Exception e) {
            throw OutputSession.abandon(target, out, e, owner);
        }
    }

    /** The generator keeps the bytes of a member that {@code isLast} is false for, and sends them with those of the next. */
    private int write(OutputSession session, Object owner, int separator, boolean isLast) throws Exception {
        Named known = named;
        if (known == null) {
            known = source.get();
            named = known;
        }
        session.count(tally);
        int before = session.toMember(owner, separator, known.label());
        session.generator().member(known.property(), owner);
        // A label is for this member alone, which may have written nothing.
        return (isLast || known.label() != null) && session.finish() ? ',' : before;
    }

    @Override
    public Handover.Run before(List<Handover.Writer> others) {
        PropertyWriter[] run = Stream.concat(Stream.of(this), others.stream()).toArray(PropertyWriter[]::new);
        return (out, owner, separator) -> writeAll(run, out, owner, separator);
    }

    private int writeAll(PropertyWriter[] run, JsonOutput out, Object owner, int separator) {
        OutputSession session = OutputSession.of(target, out);
        for (int i = 0; i < run.length; i++) {
            try {
                separator = run[i].write(session, owner, separator, i == run.length - 1);
            } catch (Exception e) {
                throw WriteFailure.inMemberIfNamed(OutputSession.abandon(target, out, e, owner), owner, run[i].name);
            } catch (StackOverflowError e) {
                throw WriteFailure.inMemberIfNamed(e, owner, run[i].name);
            }
        }
        return separator;
    }
}
