package dev.briskjson.jackson.internal.handover;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.io.JacksonSession;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.Skipper;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.jackson.internal.JacksonErrors;
import dev.briskjson.jackson.internal.resolved.Dialect;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Jackson's parser and context for one document, so that object ids hold across its parts. The parser sees an endless
 * object, to which each part is added as a member.
 */
final class InputSession implements JacksonSession {
    private static final int DEPTH_OF_PARTS = 2;

    /** Each has a first member, for the next comma to follow. The first is long enough for Jackson to tell the encoding. */
    private static final byte[] OPENING = "[{\"\\u0000\":0 ".getBytes(StandardCharsets.US_ASCII);

    private static final byte[] REOPENING = "},{\"\\u0000\":0 ".getBytes(StandardCharsets.US_ASCII);

    private final HandoverTarget target;
    private final JsonInput in;
    private final Feed feed = new Feed();
    private final Tally.Batch tallies = new Tally.Batch();
    private Dialect.@Nullable Input jackson;

    private InputSession(HandoverTarget target, JsonInput in) {
        this.target = target;
        this.in = in;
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

    /** Returns what stands before a value of this name. */
    static byte[] lead(String name) {
        return ("," + new String(StringPrinter.quoted(name), StandardCharsets.UTF_8) + ":")
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Has Jackson read a value. */
    static @Nullable Object read(
            HandoverTarget target, Span span, byte[] lead, Type type, @Nullable Tally tally, Step step) {
        InputSession session = of(target, span.in());
        if (tally != null) {
            session.tallies.count(tally);
        }
        try {
            Dialect.Input jackson = session.parser();
            if (jackson.refusesRepeatedNames()) {
                session.feed.offer(REOPENING);
                jackson.advance(4);
            }
            session.feed.offer(lead, span);
            jackson.advance(2);
            Object value = step.run(jackson);
            if (jackson.depth() != DEPTH_OF_PARTS || !session.feed.isUsedUpExactly()) {
                // A deserializer has read too little or too much, which must not disturb the next part.
                session.jackson = null;
            }
            return value;
        } catch (Exception e) {
            session.jackson = null;
            throw session.failure(e, span.from(), type);
        }
    }

    /** Asks Jackson for something that needs its context, and no input. */
    static @Nullable Object ask(HandoverTarget target, JsonInput in, int at, Type type, Step step) {
        InputSession session = of(target, in);
        try {
            return step.run(session.parser());
        } catch (Exception e) {
            throw session.failure(e, at, type);
        }
    }

    private static InputSession of(HandoverTarget target, JsonInput in) {
        if (in.jacksonSession instanceof InputSession known && known.target.equals(target)) {
            return known;
        }
        InputSession session = new InputSession(target, in);
        in.jacksonSession = session;
        return session;
    }

    private Dialect.Input parser() throws Exception {
        Dialect.Input known = jackson;
        if (known == null) {
            feed.offer(OPENING);
            known = target.dialect().input(feed, target.view());
            known.advance(4);
            jackson = known;
        }
        return known;
    }

    private RuntimeException failure(Exception thrown, int at, Type type) {
        JsonDefinitionException definition = target.definitionError(thrown, "read " + type.getTypeName());
        if (definition != null) {
            return definition;
        }
        Dialect.Complaint complaint = target.dialect().complaint(thrown);
        JsonReadException outer = in.error(at, JacksonErrors.reason(complaint != null && complaint.aboutSyntax()));
        String inner = complaint == null ? "" : String.join("", complaint.steps());
        return new JsonReadException(outer.reason(), outer.path() + inner, outer.line(), outer.column(), thrown);
    }

    @Override
    public void leave() {
        tallies.report();
        try {
            if (jackson != null) {
                jackson.requireResolved();
                jackson.close();
            }
        } catch (Exception e) {
            throw failure(e, in.pos, Object.class);
        }
    }

    /** Gives the parser one part at a time, straight from our buffer. */
    private static final class Feed extends InputStream {
        /** The space ends a number. The brace is only for a deserializer that reads past its value. */
        private static final byte[] TAIL = {' ', '}'};

        private byte[] lead = OPENING;
        private int leadAt;
        private byte[] value = OPENING;
        private int from;
        private int to;
        private int tailAt;

        void offer(byte[] text) {
            lead = text;
            leadAt = 0;
            from = to;
            tailAt = TAIL.length;
        }

        boolean isUsedUpExactly() {
            return from == to && tailAt < TAIL.length;
        }

        void offer(byte[] before, Span span) {
            lead = before;
            leadAt = 0;
            value = span.in().bytes;
            from = span.from();
            to = span.to();
            tailAt = 0;
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] target, int offset, int length) {
            int count = Math.min(length, lead.length - leadAt);
            System.arraycopy(lead, leadAt, target, offset, count);
            leadAt += count;
            int more = Math.min(length - count, to - from);
            System.arraycopy(value, from, target, offset + count, more);
            from += more;
            count += more;
            if (tailAt < TAIL.length && count < length) {
                target[offset + count++] = TAIL[tailAt++];
            }
            return count == 0 && length > 0 ? -1 : count;
        }
    }
}
