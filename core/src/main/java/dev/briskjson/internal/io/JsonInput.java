package dev.briskjson.internal.io;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.text.Words;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.spi.generated.Input;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over UTF-8 JSON in one array: white space, punctuation, literals, depth and errors. It keeps no grammar
 * state, since the code that drives it is the grammar.
 *
 * <p>If the text stops before the array does, a zero byte follows it. No token can hold one, so scanning stops there
 * without comparing against {@link #limit}.
 */
public final class JsonInput implements Input {
    /** The first two bytes of a lead at a name. */
    static final int NAME_LEAD = ',' | '"' << 8;

    private static final int NULL = (int) Words.of("null");
    private static final int TRUE = (int) Words.of("true");
    private static final long FALSE = Words.of("false");

    private static final int ORDINARY_DEPTH = 64;
    private static final long[] NO_WORDS = {};

    public final byte[] bytes;
    public final int limit;
    public final JsonOptions options;

    /** The next byte to read. */
    public int pos;

    /** Where the key of the element being read stands, for {@code @JsonKeyedBy}. */
    public int keyAt;

    /** Where the tag stands beside the value that is being read, or -1. */
    public int tagAt = -1;

    /** Where the name stands that was looked up last. */
    public int nameAt;

    /** Scratch space for the elements of a primitive array. */
    public long[] scratchWords = NO_WORDS;

    /** Whether all that a setter or creator throws is the input's fault. */
    public boolean blamesInput;

    /** Set once a part of the document has been handed to another library. */
    public @Nullable JacksonSession jacksonSession;

    /** The size that a count hint promised for the next collection, or 0. */
    public int countHint;

    /** Set only in a second reading, in which each container goes on past the mistakes in it. */
    public @Nullable Mistakes mistakes;

    /** Whether a member has come in another case, and so may have been one that an exactly spelt name should have displaced. */
    public boolean metOtherCase;

    /** Whether each such member is first checked for that. */
    public boolean looksAhead;

    final int maxNumberLength;

    /** Whether the text is one line of NDJSON. */
    boolean isLine;

    /** The power of ten of the decimal that was scanned last. */
    int exponent;

    /** Scratch space for strings that are not plain ASCII. */
    char @Nullable [] chars;

    @Nullable
    SkippedSpans skipped;

    @Nullable
    SeenKeys seenKeys;

    @Nullable
    LaterNames laterNames;

    final int start;

    /** Set while the start of a document is read. */
    @Nullable
    Prefix prefix;

    @Nullable
    Owners owners;

    private final Place origin;
    private int depthLeft;
    private @Nullable Locator locator;
    private @Nullable Allowance allowance;
    private @Nullable KeptText kept;

    /** By the position of their object's brace. */
    private @Nullable NavigableMap<Integer, Set<String>> unboundNames;

    /** Opens a cursor on text that has been through {@link Inputs}; {@code origin} is the place of {@code start}. */
    public JsonInput(byte[] bytes, int start, int limit, JsonOptions options, Place origin) {
        this.bytes = bytes;
        this.start = start;
        this.limit = limit;
        this.options = options;
        this.origin = origin;
        pos = start;
        depthLeft = options.maxDepth();
        maxNumberLength = options.maxNumberLength();
    }

    /** Returns a new cursor at the start of the same text. */
    JsonInput again(int depthLeftThen) {
        JsonInput again = new JsonInput(bytes, start, limit, options, origin);
        again.depthLeft = depthLeftThen;
        again.isLine = isLine;
        again.blamesInput = blamesInput;
        return again;
    }

    /** Returns the position of the next token in {@link #kept()}. */
    public int keptPosition() {
        return tokenStart() - start;
    }

    /** Returns what opens cursors on a copy of the text, which outlives the buffer. One document is copied once. */
    public Supplier<JsonInput> kept() {
        if (kept == null) {
            kept = new KeptText(Arrays.copyOfRange(bytes, start, limit), options, origin, blamesInput);
        }
        return kept;
    }

    /** Skips white space and returns the next byte without consuming it, or 0 at the end. */
    public int peek() {
        int next = byteAt(pos);
        return next > ' ' ? next : peekPastSpace(next);
    }

    /** The one space after a colon is passed here, since it is too short to be worth a call. */
    private int peekPastSpace(int first) {
        int next = byteAt(pos + 1);
        if (first == ' ' && next > ' ') {
            pos++;
            return next;
        }
        return Whitespace.peek(this);
    }

    @Override
    public int position() {
        return pos;
    }

    /** Skips white space and returns the position of the next token. */
    public int tokenStart() {
        peek();
        return pos;
    }

    /** Returns the signed byte at a position, or 0 past the array. */
    public int byteAt(int at) {
        return at < bytes.length ? bytes[at] : 0;
    }

    /** Returns the eight bytes at a position, with zeros past the array. */
    public long word(int at) {
        return Words.getPadded(bytes, at);
    }

    /** Consumes a null if one is next. */
    public boolean takeNull() {
        if (peek() == 'n' && (int) word(pos) == NULL) {
            pos += 4;
            return true;
        }
        return false;
    }

    /** Consumes a true if one stands right at the cursor. */
    public boolean takeTrue() {
        if ((int) word(pos) == TRUE) {
            pos += 4;
            return true;
        }
        return false;
    }

    /** Consumes a false if one stands right at the cursor. */
    public boolean takeFalse() {
        if ((word(pos) & Words.firstBytes(5)) == FALSE) {
            pos += 5;
            return true;
        }
        return false;
    }

    /** Consumes an empty string if one is next and {@code coerce.empty-string-as-null} is on. */
    public boolean takeEmptyStringAsNull() {
        if (peek() == '"' && byteAt(pos + 1) == '"' && options.coerceEmptyStringAsNull()) {
            pos += 2;
            return true;
        }
        return false;
    }

    /** Consumes a null, or an empty string that stands for one, if that is next. */
    public boolean takeNullOrEmpty() {
        int next = peek();
        return next == 'n' ? takeNull() : next == '"' && takeEmptyStringAsNull();
    }

    /** Consumes an empty array if one is next. */
    public boolean takeEmptyArray() {
        if (peek() != '[') {
            return false;
        }
        int bracket = pos++;
        boolean empty = peek() == ']';
        pos = empty ? pos + 1 : bracket;
        return empty;
    }

    /** Consumes the start of an array and returns whether an element follows; if none does, also the end. */
    public boolean enterArray() {
        if (peek() != '[') {
            throw expected("an array");
        }
        descend();
        pos++;
        if (peek() != ']') {
            return true;
        }
        close();
        return false;
    }

    /** After an element, consumes a comma and returns true, or the end of the array and returns false. */
    public boolean nextElement() {
        int next = peek();
        if (next == ',') {
            pos++;
            return true;
        }
        if (next != ']') {
            throw expected("',' or ']'");
        }
        close();
        return false;
    }

    /** Consumes the start of an object and returns whether the cursor is at a name; if not, the end is consumed too. */
    public boolean enterObject() {
        openObject();
        return enterMembers();
    }

    /** Does the rest of {@link #enterObject()} after {@link #openObject()}. */
    public boolean enterMembers() {
        if (byteAt(pos + 1) == '"') {
            pos++;
            return true;
        }
        return nameOrClose(Whitespace.toFirstName(this));
    }

    /** After a member, moves to the next name and returns true, or consumes the end of the object and returns false. */
    public boolean nextMember() {
        int next = byteAt(pos);
        if (next == ',' && byteAt(pos + 1) == '"') {
            pos++;
            return true;
        }
        return nameOrClose(next != '}' && Whitespace.toNextName(this));
    }

    private boolean nameOrClose(boolean atName) {
        if (!atName) {
            close();
        }
        return atName;
    }

    /** Counts the object that is next as entered, and returns the position of its brace, where the cursor stays. */
    public int openObject() {
        if (peek() != '{') {
            throw expected("an object");
        }
        descend();
        return pos;
    }

    /** Like {@link #nextLead()}, from an object's opening brace. */
    @Override
    public long firstLead() {
        long lead = word(pos) ^ ('{' ^ ',');
        return (short) lead == NAME_LEAD ? lead : Whitespace.firstLead(this);
    }

    /**
     * Moves from the end of a member's value to the byte before the next name, and returns the lead: the word there as
     * compact JSON has it, starting with {@code ,"}. One comparison of it rules out most names. At the closing brace the
     * cursor stops, and the lead starts with the brace.
     */
    @Override
    public long nextLead() {
        if (pos <= bytes.length - Long.BYTES) {
            long lead = Words.getLong(bytes, pos);
            if ((short) lead == NAME_LEAD || isEnd(lead)) {
                return lead;
            }
        }
        return Whitespace.nextLead(this);
    }

    @Override
    public boolean isEnd(long lead) {
        return (byte) lead == '}';
    }

    /** From where a lead has left the cursor, does what {@link #nextMember()} does. */
    public boolean leaveLead() {
        boolean atName = byteAt(pos) != '}';
        pos += atName ? 1 : 0;
        return nameOrClose(atName);
    }

    /** Consumes the closing bracket at the cursor. */
    @Override
    public void close() {
        pos++;
        depthLeft++;
    }

    /** Consumes the colon after a name. */
    public void colon() {
        if (peek() != ':') {
            throw expected("':'");
        }
        pos++;
    }

    /** Goes back to the start of the object that the cursor is in, as if it had not been entered. */
    public void rewindTo(int brace) {
        pos = brace;
        depthLeft++;
    }

    /** Returns whether the cursor is deeper than ordinary documents get. */
    public boolean isDeep() {
        return options.maxDepth() - depthLeft > ORDINARY_DEPTH;
    }

    /** Returns whether the object at a position has not all arrived yet, as only in the start of a document. */
    public boolean isUnfinished(int brace) {
        return prefix != null && prefix.isUnfinished(brace);
    }

    /** Returns the error for an unfinished object whose kind is not settled yet, which has it left out. */
    public JsonReadException notYet(int brace) {
        return error(brace, "the kind of the object is not known yet");
    }

    public int depthLeft() {
        return depthLeft;
    }

    /** Goes back to the start of a value that could not be read, as if nobody had tried. */
    public void backTo(int valueAt, int depthLeftThen) {
        pos = valueAt;
        depthLeft = depthLeftThen;
        if (unboundNames != null) {
            unboundNames.tailMap(valueAt).clear();
        }
    }

    /** Continues the depth count and the allowance of the input that this one stands in. */
    public void nestIn(JsonInput outer) {
        depthLeft = outer.depthLeft;
        allowance = outer.allowance();
        blamesInput = outer.blamesInput;
        looksAhead = outer.looksAhead;
        descend();
    }

    /** Counts one more level, for a value whose enclosing array is not part of this input. */
    public void descend() {
        if (--depthLeft < 0) {
            throw tooDeep();
        }
    }

    /** Takes back {@link #descend()}. */
    public void ascend() {
        depthLeft++;
    }

    /** Checks that nothing but white space is left. */
    public void requireEnd() {
        int end = pos;
        if (tokenStart() < limit) {
            if (isLine && text(end, pos).contains("\r")) {
                throw error(pos, "expected a line feed but found a carriage return without one");
            }
            throw expected(isLine ? "a line feed" : "the end of the input");
        }
        leaveJackson();
    }

    /** Ends Jackson's work on the document, if it had any. */
    public void leaveJackson() {
        JacksonSession leaving = jacksonSession;
        if (leaving != null) {
            jacksonSession = null;
            leaving.leave();
        }
    }

    /** Notes the object that the members after {@code brace} are read into, for Jackson's deserializers inside it. */
    public void noteOwner(Object owner, int brace) {
        if (owners == null) {
            owners = new Owners();
        }
        owners.note(options.maxDepth() - depthLeft, owner, brace);
    }

    /** Spends the allowance of a larger document that this input was copied from. */
    public void spend(Allowance shared) {
        allowance = shared;
    }

    /** Notes a name that no member takes, and returns whether the object at {@code brace} has had it before. */
    public boolean repeats(int brace, String name) {
        if (unboundNames == null) {
            unboundNames = new TreeMap<>();
        }
        // The objects inside this one are over.
        unboundNames.tailMap(brace, false).clear();
        return !unboundNames.computeIfAbsent(brace, first -> new HashSet<>()).add(name);
    }

    /** Returns what this document may still spend on work that is not linear. */
    public Allowance allowance() {
        if (allowance == null) {
            allowance = new Allowance(limit - start);
        }
        return allowance;
    }

    /** Returns the input between two positions, which must have been checked. */
    public String text(int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }

    /** Returns the string whose quote stands at a position. The cursor stays. */
    public String stringAt(int quote) {
        int resume = pos;
        pos = quote;
        String text = StringScanner.read(this);
        pos = resume;
        return text;
    }

    /** Returns the error for a next token that is not {@code what}. */
    public JsonReadException expected(String what) {
        int at = tokenStart();
        if (prefix != null) {
            prefix.noteMisfit(at, what);
        }
        return error(at, "expected " + what + " but found " + Findings.describe(bytes, start, at, limit, options));
    }

    /** Returns an error for the first token from {@code at} on. The reason must not quote the input. */
    public JsonReadException error(int at, String reason) {
        return place(at).error(reason, null);
    }

    public JsonReadException error(int at, String reason, @Nullable Throwable cause) {
        return place(at).error(reason, cause);
    }

    /** Returns the error for input that would cost too much. */
    public JsonReadException overLimit(int at, String reason) {
        return error(at, reason, new OverLimit());
    }

    /** Returns the error for a member or key that came before, under {@code read.duplicate-members: fail}. */
    public JsonReadException duplicate(int nameAt) {
        return error(nameAt, "the member appears twice (read.duplicate-members)");
    }

    /** Returns the error for a name that nothing takes, under {@code read.unknown-members: fail}. */
    public JsonReadException unknownMember(int nameAt) {
        return error(nameAt, "the member is not known (read.unknown-members)");
    }

    /** Reads other text in the place of the value at {@code at}, which is also where any error in it stands. */
    public @Nullable Object readInPlace(int at, String json, Function<JsonInput, @Nullable Object> reading) {
        byte[] text = json.getBytes(StandardCharsets.UTF_8);
        JsonInput other = new JsonInput(text, 0, text.length, options, Place.START);
        other.blamesInput = blamesInput;
        try {
            return reading.apply(other);
        } catch (JsonReadException e) {
            throw error(at, e.reason(), e.getCause());
        }
    }

    /** Returns the error for nesting that the limit allows but the thread's stack does not. */
    public JsonReadException stackExhausted() {
        return overLimit(pos, "the input is nested too deeply for the stack; lower limits.max-depth");
    }

    /** Returns the place of the first token from {@code at} on. */
    public Place place(int at) {
        int resume = pos;
        pos = at;
        int token = Math.min(tokenStart(), limit);
        pos = resume;
        if (prefix != null) {
            prefix.errorAt = token;
        }
        if (locator == null) {
            locator = new Locator(bytes, start, limit, origin);
        }
        return locator.locate(token);
    }

    private JsonReadException tooDeep() {
        return overLimit(pos, Findings.tooDeep(options));
    }
}
