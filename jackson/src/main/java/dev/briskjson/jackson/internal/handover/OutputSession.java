package dev.briskjson.jackson.internal.handover;

import dev.briskjson.internal.io.Guest;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.jackson.internal.resolved.Dialect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Jackson's generator and context for one document, so that object ids hold across its parts. A generator insists on
 * whole values, so each part is written inside brackets that never reach our buffer.
 */
final class OutputSession implements Guest {
    private final Host host;
    private final JsonOutput out;
    private final GeneratorSink sink;
    private final Dialect.Output jackson;

    private OutputSession(Host host, JsonOutput out) throws Exception {
        this.host = host;
        this.out = out;
        sink = new GeneratorSink(out);
        jackson = host.dialect().output(sink, host.view());
    }

    /** One call of Jackson. */
    @FunctionalInterface
    interface Step {
        void run(Dialect.Output jackson) throws Exception;
    }

    static void value(Host host, JsonOutput out, Object value, Step step) {
        if (!run(host, out, null, value, 0, null, step)) {
            out.putNull();
        }
    }

    /**
     * Writes what one member contributes to its object, and returns the separator for what follows.
     *
     * @param label the quoted name that replaces Jackson's, or null
     */
    static int member(Host host, JsonOutput out, Object owner, int separator, byte @Nullable [] label, Step step) {
        return run(host, out, owner, owner, separator, label, step) ? ',' : separator;
    }

    private static boolean run(
            Host host,
            JsonOutput out,
            @Nullable Object owner,
            Object subject,
            int separator,
            byte @Nullable [] label,
            Step step) {
        try {
            OutputSession session = of(host, out);
            session.jackson.open(owner);
            session.jackson.flush();
            session.sink.start(separator, label);
            step.run(session.jackson);
            session.jackson.flush();
            boolean wrote = session.sink.stop();
            session.jackson.end();
            return wrote;
        } catch (Exception e) {
            // The generator stands somewhere inside the part, so a converter that goes on needs another.
            out.guest = null;
            throw failure(host, e, subject);
        }
    }

    private static OutputSession of(Host host, JsonOutput out) throws Exception {
        if (out.guest instanceof OutputSession known && known.host.equals(host)) {
            return known;
        }
        OutputSession session = new OutputSession(host, out);
        out.guest = session;
        return session;
    }

    private static RuntimeException failure(Host host, Exception thrown, Object subject) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof GeneratorSink.Broken broken) {
                return broken.original;
            }
        }
        String what = "write " + subject.getClass().getName();
        RuntimeException failure = host.definitionError(thrown, what);
        if (failure == null) {
            failure = WriteFailure.of("Jackson failed to " + what, thrown);
            Dialect.Complaint complaint = host.dialect().complaint(thrown);
            List<String> steps = complaint == null ? List.of() : complaint.steps();
            for (int i = steps.size() - 1; i >= 0; i--) {
                failure = WriteFailure.inStep(failure, null, steps.get(i));
            }
        }
        return failure;
    }

    @Override
    public void leave() {
        try {
            jackson.close();
        } catch (Exception e) {
            throw failure(host, e, out);
        }
    }
}
