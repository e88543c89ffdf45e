package dev.briskjson.jackson.internal.handover;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.io.JacksonSession;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.OutputTrail;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.internal.text.OutOfLine;
import dev.briskjson.jackson.internal.JacksonErrors;
import dev.briskjson.jackson.internal.resolved.Dialect;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Jackson's generator and context for one document, so that object ids hold across its parts. */
public final class OutputSession implements JacksonSession {
    private final HandoverTarget target;
    private final JsonOutput out;
    private final GeneratorSink sink;
    private final Tally.Batch tallies = new Tally.Batch();

    /** The generator for which this output is one value, or null. */
    private final Dialect.@Nullable Output outer;

    private final int floor;
    private Dialect.@Nullable Output jackson;
    private @Nullable OutputMirror mirror;

    private OutputSession(HandoverTarget target, JsonOutput out, Dialect.@Nullable Output outer) {
        this.target = target;
        this.out = out;
        this.outer = outer;
        floor = outer == null ? 0 : out.depth();
        sink = new GeneratorSink(this, out);
    }

    /** One call of Jackson. */
    @FunctionalInterface
    interface Step {
        void run(Dialect.Output jackson) throws Exception;
    }

    static void value(HandoverTarget target, JsonOutput out, Object value, @Nullable Tally tally, Step step) {
        try {
            OutputSession session = of(target, out);
            if (tally != null) {
                session.count(tally);
            }
            Dialect.Output jackson = session.generator();
            Objects.requireNonNull(session.mirror).toValue(value);
            session.start(0, null);
            step.run(jackson);
            if (!session.finish()) {
                jackson.scalar(null);
                out.putNull();
            }
        } catch (Exception e) {
            throw abandon(target, out, e, value);
        }
    }

    /**
     * Returns the generator, ready for members of an object. {@link #finish} ends them.
     *
     * @param label the quoted name that replaces Jackson's, or null
     */
    Dialect.Output toMember(Object owner, int separator, byte @Nullable [] label) throws Exception {
        Dialect.Output generator = generator();
        Objects.requireNonNull(mirror).toMember();
        generator.owner(owner);
        start(separator, label);
        return generator;
    }

    void count(Tally tally) {
        tallies.count(tally);
    }

    /** Writes a value that Jackson hands back straight into our output, if that is where its generator leads. Returns whether it did. */
    public static boolean wroteBack(Dialect.Output caller, Codec<Object> codec, @Nullable Object value)
            throws Exception {
        if (caller.stream() instanceof GeneratorSink sink && caller.hasGeneratorOf(sink.session.generator())) {
            sink.session.writeBack(caller, codec, value);
            return true;
        }
        return false;
    }

    /** Returns the JSON of a value that Jackson hands back on another generator, such as that of a tree or of a whole body. */
    public static byte[] bytesFor(
            HandoverTarget target, Dialect.Output caller, JsonOutput out, Codec<Object> codec, @Nullable Object value) {
        try {
            OutputTrail unused = out.trail();
            out.insideJacksons(caller.depth(), () -> {
                out.jacksonSession = new OutputSession(target, out, caller);
                codec.write(out, value);
            });
            return out.toBytes();
        } catch (RuntimeException e) {
            throw WriteFailure.complete(e);
        } finally {
            out.release();
        }
    }

    private void writeBack(Dialect.Output caller, Codec<Object> codec, @Nullable Object value) throws Exception {
        caller.flush();
        if (caller.separator() != 0) {
            sink.write(caller.separator());
        }
        int levels = sink.pause();
        OutputMirror around = mirror;
        OutputMirror inside = new OutputMirror(generator(), out, out.depth() + levels);
        mirror = inside;
        try {
            out.insideJacksons(levels, () -> codec.write(out, value));
        } catch (RuntimeException e) {
            throw new GeneratorSink.Broken(e);
        }
        inside.end();
        caller.flush();
        sink.resume(levels);
        mirror = around;
    }

    private Dialect.Output generator() throws Exception {
        return jackson != null ? jackson : Opening.generator(this);
    }

    private Dialect.Output openGenerator() throws Exception {
        Dialect.Output sharing = outer != null ? outer : SharedIds.firstOf(target);
        Dialect dialect = target.serving().dialect();
        Dialect.Output opened;
        if (target.isRespelled() && (outer != null || target.shells() == null)) {
            // We read this text again, to copy it to the outer generator or to see what it says.
            opened = dialect.plainOutput(
                    sink,
                    sharing != null ? sharing : dialect.output(OutputStream.nullOutputStream(), target.view(), null));
        } else {
            opened = dialect.output(sink, target.view(), sharing);
        }
        SharedIds.offer(target, opened);
        OutputMirror.open(opened, outer == null ? List.of() : outer.levels());
        mirror = new OutputMirror(opened, out, floor);
        jackson = opened;
        return opened;
    }

    private void start(int separator, byte @Nullable [] label) throws Exception {
        generator().flush();
        sink.start(separator, label);
    }

    /** Returns whether anything was written since the start. */
    boolean finish() throws Exception {
        Dialect.Output generator = generator();
        if (sink.equals(generator.stream())) {
            // With no stream between them, all that the generator holds comes in one piece.
            sink.expectEnd();
        }
        generator.flush();
        return sink.stop();
    }

    /** The generator stands somewhere inside the part, so a converter that goes on needs another. */
    static RuntimeException abandon(HandoverTarget target, JsonOutput out, Exception thrown, Object subject) {
        out.jacksonSession = null;
        return failure(target, thrown, subject);
    }

    static OutputSession of(HandoverTarget target, JsonOutput out) {
        return out.jacksonSession instanceof OutputSession known && known.target.equals(target)
                ? known
                : Opening.session(target, out);
    }

    /** What is done once for a document, and would crowd out of the compiled code what is done for each part. */
    @SuppressWarnings("serial")
    private static final class Opening extends OutOfLine {
        static OutputSession session(HandoverTarget target, JsonOutput out) {
            OutputSession session = new OutputSession(target, out, null);
            out.jacksonSession = session;
            return session;
        }

        static Dialect.Output generator(OutputSession session) throws Exception {
            return session.openGenerator();
        }
    }

    private static RuntimeException failure(HandoverTarget target, Exception thrown, Object subject) {
        String what = "write " + subject.getClass().getName();
        GeneratorSink.Broken ours = JacksonErrors.among(thrown, GeneratorSink.Broken.class);
        RuntimeException failure = ours != null ? ours.original : target.definitionError(thrown, what);
        failure = failure != null ? failure : WriteFailure.of("Jackson failed to " + what, thrown);
        Dialect.Complaint complaint = target.asked().dialect().complaint(thrown);
        List<String> steps = complaint == null ? List.of() : complaint.steps();
        for (int i = steps.size() - 1; i >= 0; i--) {
            failure = WriteFailure.inStep(failure, null, steps.get(i));
        }
        return failure;
    }

    @Override
    public void leave() {
        tallies.report();
        try {
            if (jackson != null) {
                boolean unused = sink.stop();
                jackson.close();
            }
        } catch (Exception e) {
            throw failure(target, e, out);
        }
    }
}
