package dev.briskjson.jackson.internal.handover;

import dev.briskjson.internal.io.JacksonSession;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.jackson.internal.resolved.Dialect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Jackson's generator and context for one document, so that object ids hold across its parts. A generator insists on
 * whole values, so each part is written inside brackets that never reach our buffer. Members that follow each other share theirs.
 */
final class OutputSession implements JacksonSession {
    private final HandoverTarget target;
    private final JsonOutput out;
    private final GeneratorSink sink;
    private final Dialect.Output jackson;
    private final Tally.Batch tallies = new Tally.Batch();
    private boolean inObject;
    private boolean hasMembers;
    private boolean unfinished;

    private OutputSession(HandoverTarget target, JsonOutput out) throws Exception {
        this.target = target;
        this.out = out;
        sink = new GeneratorSink(out);
        jackson = target.dialect().output(sink, target.view());
    }

    /** One call of Jackson. */
    @FunctionalInterface
    interface Step {
        void run(Dialect.Output jackson) throws Exception;
    }

    static void value(HandoverTarget target, JsonOutput out, Object value, @Nullable Tally tally, Step step) {
        try {
            OutputSession session = of(target, out, tally);
            session.start(null, 0, null);
            step.run(session.jackson);
            boolean wrote = session.finish();
            session.jackson.end();
            if (!wrote) {
                out.putNull();
            }
        } catch (Exception e) {
            throw abandon(target, out, e, value);
        }
    }

    /**
     * Writes what one member contributes to its object, and returns the separator for what follows.
     *
     * @param label the quoted name that replaces Jackson's, or null
     * @param more whether another member of this owner comes next
     */
    static int member(
            HandoverTarget target,
            JsonOutput out,
            Object owner,
            int separator,
            byte @Nullable [] label,
            boolean more,
            @Nullable Tally tally,
            Step step) {
        try {
            OutputSession session = of(target, out, tally);
            int before = session.unfinished && label != null && session.finish() ? ',' : separator;
            if (!session.unfinished) {
                session.start(owner, before, label);
            }
            step.run(session.jackson);
            // A label is for this member alone, which may have written nothing.
            return (!more || label != null) && session.finish() ? ',' : before;
        } catch (Exception e) {
            throw abandon(target, out, e, owner);
        }
    }

    private void start(@Nullable Object owner, int separator, byte @Nullable [] label) throws Exception {
        if (!inObject || owner == null || !jackson.goesOnWith(owner)) {
            if (inObject) {
                jackson.end();
            }
            jackson.open(owner);
            jackson.flush();
            inObject = owner != null;
            hasMembers = false;
        }
        sink.start(separator, label, hasMembers);
        unfinished = true;
    }

    /** Returns whether anything was written since the start. */
    private boolean finish() throws Exception {
        jackson.flush();
        boolean wrote = sink.stop();
        hasMembers |= wrote;
        unfinished = false;
        return wrote;
    }

    /** The generator stands somewhere inside the part, so a converter that goes on needs another. */
    private static RuntimeException abandon(HandoverTarget target, JsonOutput out, Exception thrown, Object subject) {
        out.jacksonSession = null;
        return failure(target, thrown, subject);
    }

    private static OutputSession of(HandoverTarget target, JsonOutput out, @Nullable Tally tally) throws Exception {
        OutputSession session = of(target, out);
        if (tally != null) {
            session.tallies.count(tally);
        }
        return session;
    }

    private static OutputSession of(HandoverTarget target, JsonOutput out) throws Exception {
        if (out.jacksonSession instanceof OutputSession known && known.target.equals(target)) {
            return known;
        }
        OutputSession session = new OutputSession(target, out);
        out.jacksonSession = session;
        return session;
    }

    private static RuntimeException failure(HandoverTarget target, Exception thrown, Object subject) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof GeneratorSink.Broken broken) {
                return broken.original;
            }
        }
        String what = "write " + subject.getClass().getName();
        RuntimeException failure = target.definitionError(thrown, what);
        if (failure == null) {
            failure = WriteFailure.of("Jackson failed to " + what, thrown);
            Dialect.Complaint complaint = target.dialect().complaint(thrown);
            List<String> steps = complaint == null ? List.of() : complaint.steps();
            for (int i = steps.size() - 1; i >= 0; i--) {
                failure = WriteFailure.inStep(failure, null, steps.get(i));
            }
        }
        return failure;
    }

    @Override
    public void leave() {
        tallies.report();
        try {
            jackson.close();
        } catch (Exception e) {
            throw failure(target, e, out);
        }
    }
}
