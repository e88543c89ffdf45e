package dev.briskjson.internal.io;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.JsonOptions;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The start of a document that is still arriving. It is closed with the brackets that it lacks, and read by the usual codecs. Where an
 * unfinished value cannot be made yet, that is cut off and the rest is read again.
 *
 * <p>An unfinished string ends in a byte that no string may have. Only the readers of text pass it, so the start of a date, a number or
 * an enum's name is never taken for a value.
 */
public final class Prefix {
    private static final byte UNFINISHED = 1;

    private final byte[] bytes;
    private final JsonOptions options;
    private final List<PrefixScan.Open> open;

    /** Where the sender's text ends in the present attempt. */
    private int end;

    /** Where the latest error stands, and the latest value of a kind that its type is never read from. */
    int errorAt;

    private int misfitAt;

    private Prefix(byte[] bytes, PrefixScan scan, JsonOptions options) {
        this.bytes = bytes;
        this.options = options;
        open = scan.open;
        end = scan.end;
    }

    /** Returns null if the text is a whole document or can never be one, so that the usual reading has the answer. */
    public static @Nullable Prefix of(String text, JsonOptions options) {
        if (text.length() > Inputs.sizeLimit(options)) {
            return null;
        }
        boolean halvesPair = !text.isEmpty() && Character.isHighSurrogate(text.charAt(text.length() - 1));
        // What stands in for the half is the start of an escape, which is left out inside a string and refused anywhere
        // else.
        byte[] bytes = Encodings.toUtf8(halvesPair ? text.substring(0, text.length() - 1) + '\\' : text);
        PrefixScan scan = new PrefixScan(bytes, options);
        return bytes.length <= Inputs.sizeLimit(options) && scan.isCutOff() ? new Prefix(bytes, scan, options) : null;
    }

    /** Returns null if nothing can be made yet. */
    public @Nullable Object read(Function<JsonInput, @Nullable Object> reading) {
        // What a reading leaves out has to be well formed too.
        if (end > 0) {
            Skipper.skip(closed());
        }
        while (end > 0) {
            JsonInput in = closed();
            try {
                Object value = reading.apply(in);
                in.requireEnd();
                return value;
            } catch (JsonReadException e) {
                int level = unfinishedAtError();
                if (level < 0 || e.getCause() instanceof OverLimit) {
                    throw e;
                }
                end = open.get(level).before();
                open.subList(level, open.size()).clear();
            } catch (StackOverflowError e) {
                throw in.stackExhausted();
            }
        }
        return null;
    }

    private JsonInput closed() {
        byte[] text = Arrays.copyOf(bytes, end + open.size() + 2);
        int size = end;
        for (int level = open.size() - 1; level >= 0; level--) {
            int first = bytes[open.get(level).start()];
            if (first == '"') {
                text[size++] = UNFINISHED;
            }
            text[size++] = (byte) (first == '"' ? '"' : first == '{' ? '}' : ']');
        }
        text[size] = 0;
        JsonInput in = Inputs.utf8(text, size, options);
        in.prefix = this;
        // This has the shared code read every class, and that asks before it misses a member.
        in.mistakes = new Mistakes(in, 1);
        in.looksAhead = true;
        in.blamesInput = true;
        errorAt = Integer.MAX_VALUE;
        misfitAt = -1;
        return in;
    }

    /** Returns the level of the unfinished value that the latest error is about, or -1 if further text could not mend that error. */
    private int unfinishedAtError() {
        int level = errorAt >= end ? open.size() - 1 : levelOf(errorAt);
        return errorAt == misfitAt ? -1 : level;
    }

    private int levelOf(int start) {
        int level = open.size() - 1;
        while (level >= 0 && open.get(level).start() != start) {
            level--;
        }
        return level;
    }

    /** Notes that something else was expected at a position. An unfinished string may yet become a number, a boolean or a date. */
    void noteMisfit(int at, String expected) {
        boolean isContainer = expected.equals("an object") || expected.equals("an array");
        misfitAt = at < end && (bytes[at] != '"' || isContainer) ? at : misfitAt;
    }

    boolean isUnfinished(int start) {
        return start >= end || levelOf(start) >= 0;
    }

    /** Returns whether a position is where the text stops inside a string. */
    boolean cutsStringAt(int at) {
        return at == end && !open.isEmpty() && bytes[open.get(open.size() - 1).start()] == '"';
    }
}
