package dev.briskjson.internal.io;

import dev.briskjson.error.JsonReadException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the mistakes of a document while {@link MistakeSearch} reads it.
 *
 * <p>Each container notes a mistake in one of its parts, passes over that part, and goes on. At its end it throws the last
 * mistake again, so nothing is ever made from faulty parts, and the container above knows that the mistake has been noted.
 */
public final class Mistakes {
    private final JsonInput in;
    private final int most;
    final List<JsonReadException> found = new ArrayList<>();

    /** Whether the list is full, or a syntax error has made the rest unreadable. */
    private boolean ended;

    /** The container that failed last. Passing over it again at each level would not be linear. */
    private int failedFrom = -1;

    private int failedTo;

    Mistakes(JsonInput in, int most) {
        this.in = in;
        this.most = most;
    }

    /** Reads the array that is next. {@code element} consumes one value. */
    public void readElements(Runnable element) {
        int before = found.size();
        int start = in.tokenStart();
        for (boolean more = in.enterArray(); more; more = in.nextElement()) {
            attempt(element, false);
        }
        settle(before, start);
    }

    /** Reads the object that is next, past any mistakes if those are being gathered. {@code member} consumes a name and its value. */
    public static void readMembers(JsonInput in, Runnable member) {
        if (in.mistakes != null) {
            in.mistakes.readMembers(member);
            return;
        }
        for (boolean more = in.enterObject(); more; more = in.nextMember()) {
            member.run();
        }
    }

    /** Reads the object that is next. */
    public void readMembers(Runnable member) {
        readMembers(in.openObject(), member, () -> null);
    }

    /** Reads the object that has been opened. {@code lacking} gives the mistake that only shows at its end, or null. */
    public void readMembers(int brace, Runnable member, Supplier<@Nullable JsonReadException> lacking) {
        int before = found.size();
        for (boolean more = in.enterMembers(); more; more = in.nextMember()) {
            attempt(member, true);
        }
        JsonReadException last = lacking.get();
        if (last != null) {
            note(last);
        }
        settle(before, brace);
    }

    void attempt(Runnable part, boolean named) {
        int start = in.tokenStart();
        int depthLeft = in.depthLeft();
        try {
            part.run();
        } catch (JsonReadException e) {
            note(e);
            if (!ended) {
                in.backTo(start, depthLeft);
                passOver(named);
            }
            if (ended) {
                throw e;
            }
        }
    }

    private void passOver(boolean named) {
        try {
            if (named) {
                StringScanner.skip(in);
                in.colon();
            }
            Skipper.skip(in);
        } catch (JsonReadException syntax) {
            if (syntax.line() != last().line() || syntax.column() != last().column()) {
                note(syntax);
            }
            ended = true;
        }
    }

    /** Consumes the container at the cursor if it is the one that failed last. */
    boolean passFailed() {
        boolean isFailed = in.pos == failedFrom;
        in.pos = isFailed ? failedTo : in.pos;
        return isFailed;
    }

    private void settle(int before, int start) {
        if (found.size() > before) {
            failedFrom = start;
            failedTo = in.pos;
            throw last();
        }
    }

    @SuppressWarnings("ReferenceEquality")
    void note(JsonReadException mistake) {
        if (!ended && (found.isEmpty() || last() != mistake)) {
            found.add(mistake);
            ended = found.size() == most;
        }
    }

    private JsonReadException last() {
        return found.get(found.size() - 1);
    }
}
