package dev.briskjson.jackson.internal.handover;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.io.InputTrail;
import dev.briskjson.internal.io.JacksonSession;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.Skipper;
import dev.briskjson.internal.text.OutOfLine;
import dev.briskjson.jackson.internal.JacksonErrors;
import dev.briskjson.jackson.internal.resolved.Dialect;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Jackson's parser and context for one document, so that object ids hold across its parts. */
public final class InputSession implements JacksonSession {
    private final HandoverTarget target;
    private final JsonInput in;
    private final InputTrail trail;
    private final Tally.Batch tallies = new Tally.Batch();

    /** The parser from which this input was copied as one value, or null. */
    private final Dialect.@Nullable Input outer;

    /** Any parser that has the document's context. */
    private Dialect.@Nullable Input sharing;

    private @Nullable InputMirror mirror;

    private InputSession(HandoverTarget target, JsonInput in, Dialect.@Nullable Input outer) {
        this.target = target;
        this.in = in;
        this.outer = outer;
        sharing = outer;
        trail = new InputTrail(in);
    }

    /** One call of Jackson. */
    @FunctionalInterface
    interface Step {
        @Nullable
        Object run(Dialect.Input jackson) throws Exception;
    }

    /** A value in the input, which has been checked for its syntax and our limits. */
    record Span(JsonInput in, int from, int to) {
        static Span take(JsonInput in) {
            int from = in.tokenStart();
            Skipper.skip(in);
            return new Span(in, from, in.pos);
        }
    }

    /** Has the parts of a value that Jackson has handed back go on in its context. */
    public static void continuing(HandoverTarget target, JsonInput in, Dialect.Input caller) {
        in.jacksonSession = new InputSession(target, in, caller);
    }

    /** Has Jackson read the value at the cursor. */
    static @Nullable Object read(HandoverTarget target, JsonInput in, HandedPlace place, Step step) {
        int from = in.tokenStart();
        Skipper.skip(in);
        return read(target, in, from, in.pos, place, step);
    }

    /** Has Jackson read a value that the cursor has passed. */
    static @Nullable Object read(HandoverTarget target, Span span, HandedPlace place, Step step) {
        return read(target, span.in(), span.from(), span.to(), place, step);
    }

    private static @Nullable Object read(
            HandoverTarget target, JsonInput in, int from, int to, HandedPlace place, Step step) {
        InputSession session = of(target, in);
        if (place.tally != null) {
            session.tallies.count(place.tally);
        }
        try {
            if (session.mirror != null && !session.mirror.canGoTo(from)) {
                session.mirror = null;
            }
            InputMirror mirror = session.mirror();
            mirror.moveTo(in, from, to, place);
            Object value = step.run(mirror.jackson);
            if (!mirror.isAfterPart()) {
                // A deserializer has read too little or too much, which must not disturb the next part.
                session.mirror = null;
            }
            return value;
        } catch (Exception e) {
            throw session.failure(e, from, place.type);
        }
    }

    /** Asks Jackson for something that needs its context, and no input. */
    static @Nullable Object ask(HandoverTarget target, JsonInput in, int at, Type type, Step step) {
        InputSession session = of(target, in);
        try {
            return step.run(session.mirror().jackson);
        } catch (Exception e) {
            throw session.failure(e, at, type);
        }
    }

    private static InputSession of(HandoverTarget target, JsonInput in) {
        return in.jacksonSession instanceof InputSession known && known.target.equals(target)
                ? known
                : Opening.session(target, in);
    }

    private InputMirror mirror() throws Exception {
        return mirror != null ? mirror : Opening.mirror(this);
    }

    /** What is done once for a document, and would crowd out of the compiled code what is done for each part. */
    @SuppressWarnings("serial")
    private static final class Opening extends OutOfLine {
        static InputSession session(HandoverTarget target, JsonInput in) {
            InputSession session = new InputSession(target, in, null);
            in.jacksonSession = session;
            return session;
        }

        static InputMirror mirror(InputSession session) throws Exception {
            Feed feed = new Feed();
            Dialect.Input jackson =
                    session.target.serving().dialect().input(feed, session.target.view(), session.sharing);
            session.sharing = jackson;
            session.mirror = new InputMirror(
                    jackson, feed, session.trail, session.outer == null ? List.of() : session.outer.levels());
            return session.mirror;
        }
    }

    private RuntimeException failure(Exception thrown, int at, Type type) {
        InputMirror failed = mirror;
        mirror = null;
        JsonDefinitionException definition = target.definitionError(thrown, "read " + type.getTypeName());
        if (definition != null) {
            return definition;
        }
        Dialect.Complaint complaint = target.asked().dialect().complaint(thrown);
        List<String> steps = complaint == null ? List.of() : complaint.steps();
        // Jackson's steps have its own names. The parser has those of the input, unless it has run ahead into a buffer.
        List<String> spelt = failed == null ? steps : failed.stepsInPart();
        return JacksonErrors.at(
                in.place(at),
                spelt.size() == steps.size() ? spelt : steps,
                complaint != null && complaint.aboutSyntax(),
                thrown);
    }

    @Override
    public void leave() {
        tallies.report();
        try {
            if (outer != null) {
                outer.resume();
            } else if (sharing != null) {
                sharing.requireResolved();
            }
            if (mirror != null) {
                mirror.jackson.close();
            }
        } catch (Exception e) {
            throw failure(e, in.pos, Object.class);
        }
    }
}
