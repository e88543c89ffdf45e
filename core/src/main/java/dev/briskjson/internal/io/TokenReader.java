package dev.briskjson.internal.io;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.stream.HeldValue;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonToken;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@link JsonReader} that users see: a {@link JsonInput} with a check on the order of calls. It covers one value. */
public final class TokenReader implements JsonReader {
    /** What the reader covers. */
    public enum Scope {
        /** A whole input, after which only white space may follow. */
        DOCUMENT,
        /** One value inside a larger input. */
        VALUE,
        /** One name, for a key converter. */
        KEY
    }

    private enum State {
        VALUE,
        NAME,
        AFTER_VALUE,
        /** The cursor has passed the closing bracket, but the caller has not. */
        AT_END,
        DONE
    }

    private final JsonInput in;
    private final Binder binder;
    private final Scope scope;

    /** For each open level, whether it is an object. */
    private final BitSet objects = new BitSet();

    private int depth;
    private State state;
    private int lastToken;

    /** Whether a held value has the cursor. */
    private boolean isLent;

    /** Whether the input may be gone: its buffer goes back to a pool. */
    private boolean isClosed;

    public TokenReader(JsonInput in, Binder binder, Scope scope) {
        this.in = in;
        this.binder = binder;
        this.scope = scope;
        state = scope == Scope.KEY ? State.NAME : State.VALUE;
        lastToken = in.pos;
    }

    /** Returns the reader behind the public interface, which has no other implementation that we can drive. */
    public static TokenReader of(JsonReader reader) {
        if (reader instanceof TokenReader tokens) {
            return tokens;
        }
        throw new IllegalArgumentException("the reader must come from a JsonSerializer");
    }

    /** Returns whether the value has been read to its end. */
    public boolean isDone() {
        return state == State.DONE;
    }

    /** Ends the use of this reader, and of the values that it holds. */
    public void close() {
        isClosed = true;
    }

    /** Gives the cursor to a held value. */
    void lend() {
        requireCursor();
        isLent = true;
    }

    void takeBack() {
        isLent = false;
    }

    private void requireCursor() {
        if (isClosed || isLent) {
            throw new Misuse(
                    isClosed
                            ? "used a reader, or a value that it held, after the call that was given it"
                            : "used a reader while reading a value that it holds");
        }
    }

    /** Consumes one value through the cursor itself. If that fails, the value is still next. */
    public <T extends @Nullable Object> T consume(Function<JsonInput, T> reading) {
        beforeValue();
        int depthLeft = in.depthLeft();
        T value;
        try {
            value = reading.apply(in);
        } catch (JsonReadException e) {
            in.backTo(lastToken, depthLeft);
            if (scope == Scope.DOCUMENT && in.metOtherCase && !in.looksAhead) {
                in.looksAhead = true;
                return consume(reading);
            }
            throw e;
        } catch (StackOverflowError e) {
            if (scope != Scope.DOCUMENT) {
                throw e;
            }
            throw in.stackExhausted();
        }
        afterValue();
        return value;
    }

    /** Consumes one name through the cursor itself. */
    public <T extends @Nullable Object> T consumeName(Function<JsonInput, T> reading) {
        if (advance() != State.NAME) {
            throw misuse("a name");
        }
        lastToken = in.pos;
        T name = reading.apply(in);
        if (scope == Scope.KEY) {
            state = State.DONE;
        } else {
            in.colon();
            state = State.VALUE;
        }
        return name;
    }

    @Override
    public JsonToken peek() {
        return switch (advance()) {
            case NAME -> JsonToken.NAME;
            case AT_END -> inObject() ? JsonToken.END_OBJECT : JsonToken.END_ARRAY;
            case DONE -> JsonToken.END_DOCUMENT;
            case VALUE, AFTER_VALUE -> peekValue();
        };
    }

    private JsonToken peekValue() {
        int first = in.peek();
        int start = in.pos;
        JsonToken token;
        if (first == '{') {
            token = JsonToken.BEGIN_OBJECT;
        } else if (first == '[') {
            token = JsonToken.BEGIN_ARRAY;
        } else if (first == '"') {
            token = JsonToken.STRING;
        } else if (NumberSyntax.startsNumber(first)) {
            token = JsonToken.NUMBER;
        } else if (in.takeNull()) {
            token = JsonToken.NULL;
        } else if (in.takeTrue() || in.takeFalse()) {
            token = JsonToken.BOOLEAN;
        } else {
            throw in.expected("a value");
        }
        in.pos = start;
        return token;
    }

    @Override
    public void beginObject() {
        beforeValue();
        state = in.enterObject() ? State.NAME : State.AT_END;
        objects.set(depth++);
    }

    @Override
    public void beginArray() {
        beforeValue();
        state = in.enterArray() ? State.VALUE : State.AT_END;
        objects.clear(depth++);
    }

    @Override
    public void endObject() {
        end(true, "the end of the object");
    }

    @Override
    public void endArray() {
        end(false, "the end of the array");
    }

    private void end(boolean object, String what) {
        State next = advance();
        if (depth == 0 || inObject() != object || (object && next == State.VALUE)) {
            throw new Misuse("asked for " + what + " where none can stand");
        }
        if (next != State.AT_END) {
            throw object ? in.error(in.pos, "expected " + what + " but found another member") : in.expected(what);
        }
        lastToken = in.pos - 1;
        depth--;
        afterValue();
    }

    @Override
    public boolean hasNext() {
        State next = advance();
        return next == State.VALUE || next == State.NAME;
    }

    @Override
    public String nextName() {
        return consumeName(StringScanner::read);
    }

    @Override
    public String nextString() {
        return consume(StringScanner::readCoerced);
    }

    @Override
    public boolean nextBoolean() {
        return consume(BooleanScanner::read);
    }

    @Override
    public void nextNull() {
        beforeValue();
        if (!in.takeNull()) {
            throw in.expected("null");
        }
        afterValue();
    }

    @Override
    public int nextInt() {
        return (int) nextInteger(false, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    @Override
    public long nextLong() {
        return nextInteger(true, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    private long nextInteger(boolean beyondJavaScript, long min, long max) {
        return consume(input -> NumberScanner.readLong(input, numberRules(beyondJavaScript), min, max));
    }

    @Override
    public double nextDouble() {
        return consume(input -> NumberScanner.readDouble(input, numberRules(false)));
    }

    @Override
    public BigDecimal nextBigDecimal() {
        return consume(input -> NumberScanner.readDecimal(input, numberRules(false)));
    }

    private NumberRules numberRules(boolean beyondJavaScript) {
        return in.peek() == '"' ? NumberRules.of(in.options, beyondJavaScript) : NumberRules.STRICT;
    }

    @Override
    public String nextRaw() {
        int end = skip();
        return in.text(lastToken, end);
    }

    @Override
    public void skipValue() {
        skip();
    }

    @Override
    public HeldValue hold() {
        return consume(input -> {
            HeldValue held = new HeldSpan(this, input, binder, depth == 0);
            Skipper.lookPast(input);
            return held;
        });
    }

    /** Returns the end of the value; the cursor may move on from there to check the end of the input. */
    private int skip() {
        return consume(input -> {
            Skipper.skip(input);
            return input.pos;
        });
    }

    @Override
    public <T> @Nullable T readValue(Class<T> type) {
        return this.<T>readValue((Type) type);
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> @Nullable T readValue(Type type) {
        return (T) this.<@Nullable Object>consume(input -> binder.read(input, type, depth == 0));
    }

    @Override
    public JsonReadException error(String reason) {
        return in.error(lastToken, reason);
    }

    @Override
    public JsonReadException error(String reason, Throwable cause) {
        return in.error(lastToken, reason, cause);
    }

    private State advance() {
        requireCursor();
        if (state == State.AFTER_VALUE) {
            if (inObject()) {
                state = in.nextMember() ? State.NAME : State.AT_END;
            } else {
                state = in.nextElement() ? State.VALUE : State.AT_END;
            }
        }
        return state;
    }

    private void beforeValue() {
        if (advance() != State.VALUE) {
            throw misuse("a value");
        }
        lastToken = in.tokenStart();
    }

    private void afterValue() {
        state = depth == 0 ? State.DONE : State.AFTER_VALUE;
        if (depth == 0 && scope == Scope.DOCUMENT) {
            in.requireEnd();
        }
    }

    private boolean inObject() {
        return objects.get(depth - 1);
    }

    /** Running out of members or elements is the input's fault; anything else is the caller's. */
    private RuntimeException misuse(String wanted) {
        if (state == State.AT_END && inObject() == wanted.equals("a name")) {
            String container = inObject() ? "object" : "array";
            return in.error(in.pos - 1, "expected " + wanted + " but found the end of the " + container);
        }
        return new Misuse(
                state == State.DONE
                        ? "read past the end of its value"
                        : "asked for " + wanted + " where none can stand");
    }

    /** Calls in an order that no JSON could satisfy. */
    public static final class Misuse extends IllegalStateException {
        private final String deed;

        Misuse(String deed) {
            super("the caller " + deed);
            this.deed = deed;
        }

        /** Returns what the caller did, to follow its name in a sentence. */
        public String deed() {
            return deed;
        }
    }
}
