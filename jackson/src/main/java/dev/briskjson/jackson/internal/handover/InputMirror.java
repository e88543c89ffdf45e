package dev.briskjson.jackson.internal.handover;

import dev.briskjson.internal.io.ExpectedText;
import dev.briskjson.internal.io.InputTrail;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.text.OutOfLine;
import dev.briskjson.internal.text.ShortText;
import dev.briskjson.jackson.internal.JacksonErrors;
import dev.briskjson.jackson.internal.resolved.ClosedField;
import dev.briskjson.jackson.internal.resolved.Dialect;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A parser that sees of a document only the parts, and the names and brackets that lead to them. Jackson's code so finds the true
 * names, path and enclosing objects.
 */
final class InputMirror {
    private static final Pattern PLAIN_NAME = Pattern.compile("[\\w@$.-]{1,64}");

    final Dialect.Input jackson;
    private final Feed feed;
    private final InputTrail trail;

    /** The levels of another parser that stand around our input. */
    private final List<Dialect.Level> outer;

    private final int outerDepth;

    /** Where the brackets stand that the parser has open. */
    private int[] opened = new int[8];

    private int depth;

    /** Where the last part started, or -1, and where it ended. */
    private int last = -1;

    private int lastEnd;

    /** The index of the last part in our input's level, and in the parser's. */
    private int lastIndex;

    private int parsersIndex;

    /** Whether the parser has the input beyond the last part, so that it can go straight on to the next member or element. */
    private boolean readsAhead;

    private final boolean canReadAhead;

    InputMirror(Dialect.Input jackson, Feed feed, InputTrail trail, List<Dialect.Level> outer) {
        this.jackson = jackson;
        this.feed = feed;
        this.trail = trail;
        this.outer = outer;
        outerDepth = outer.size();
        canReadAhead = jackson.readsStraightFrom(feed);
    }

    /** Returns whether the parser can be given a part. It cannot take back a root, or a name if it refuses repeats. */
    boolean canGoTo(int from) {
        return from > last || (depth > 0 && !jackson.refusesRepeatedNames());
    }

    /** Leaves the parser at the first token of a part. */
    void moveTo(JsonInput in, int from, int to, HandedPlace place) throws Exception {
        HandedPlace.UsualName usual = place.usualName;
        if (readsAhead && trail.movedToNextMember(from, to, usual == null ? null : usual.lead())) {
            passName(place);
            lastIndex++;
            parsersIndex++;
        } else {
            Further.move(this, new InputSession.Span(in, from, to), place);
        }
        last = from;
        lastEnd = to;
    }

    private void passName(HandedPlace place) throws Exception {
        HandedPlace.UsualName usual = place.usualName;
        if (usual != null) {
            jackson.passName(usual.inJacksonsForm());
        } else {
            jackson.advance(1);
            // The sender chooses a map's keys, so only a harmless name is kept.
            String sent = jackson.text();
            String name = PLAIN_NAME.matcher(sent).matches() ? sent : "";
            place.usualName = new HandedPlace.UsualName(
                    jackson.nameToExpect(name), ShortText.of(ExpectedText.of(StringPrinter.label(name))));
            jackson.advance(1);
        }
    }

    /** Keeps the longer moves out of the compiled code for the step to the next member. */
    @SuppressWarnings("serial")
    private static final class Further extends OutOfLine {
        static void move(InputMirror mirror, InputSession.Span span, HandedPlace place) throws Exception {
            mirror.moveFurther(span, place);
        }
    }

    private void moveFurther(InputSession.Span span, HandedPlace place) throws Exception {
        int wanted = trail.moveTo(span.from(), span.to());
        InputTrail.Level level = wanted == 0 ? null : trail.level(wanted - 1);
        if (readsAhead && level != null && opened[depth - 1] == level.bracket && level.index == lastIndex + 1) {
            jackson.advance(level.isArray ? 1 : 2);
        } else {
            jumpTo(span, wanted, place);
        }
        lastIndex = level == null ? 0 : level.index;
        parsersIndex = jackson.index();
    }

    private void jumpTo(InputSession.Span span, int wanted, HandedPlace place) throws Exception {
        int kept = 0;
        while (kept < depth && kept < wanted && opened[kept] == trail.level(kept).bracket) {
            kept++;
        }
        List<Dialect.Level> around = last < 0 ? outer : List.of();
        if (!readsAhead || !followsLastPart(kept, wanted)) {
            if (readsAhead) {
                jackson.dropUnread();
            }
            readsAhead = canReadAhead && wanted > 0;
            writeLead(span, around, kept, wanted);
        }
        if (opened.length < wanted) {
            opened = Arrays.copyOf(opened, 2 * wanted);
        }
        jackson.advance(depth - kept);
        for (int i = 0; i < around.size(); i++) {
            jackson.advance(1);
            if (i > 0) {
                count(around.get(i - 1).isArray(), around.get(i - 1).index());
            }
            jackson.owner(around.get(i).owner());
            jackson.advance(around.get(i).isArray() ? 0 : 1);
        }
        if (kept == 0) {
            jackson.advance(1);
            if (!around.isEmpty()) {
                count(
                        around.get(around.size() - 1).isArray(),
                        around.get(around.size() - 1).index());
            }
        }
        for (int i = Math.max(kept - 1, 0); i < wanted; i++) {
            InputTrail.Level level = trail.level(i);
            if (i >= kept) {
                opened[i] = level.bracket;
                jackson.owner(trail.owner(level));
            }
            if (level.isArray || i < wanted - 1) {
                jackson.advance(level.isArray ? 1 : 2);
            } else {
                passName(place);
            }
            count(level.isArray, level.index);
        }
        depth = wanted;
    }

    /** Returns whether no value stands between the last part and this one, as from the end of an object to the start of the next. */
    private boolean followsLastPart(int kept, int wanted) {
        // There is room for the closing brackets and a comma, and for nothing else.
        boolean follows = kept > 0 && trail.level(kept - 1).step == lastEnd + (depth - kept) + 1;
        for (int i = kept; follows && i < wanted; i++) {
            follows = trail.level(i).index == 0;
        }
        return follows;
    }

    /** Returns whether a deserializer has read its value, and no more. */
    boolean isAfterPart() {
        return readsAhead
                ? jackson.isAtEndOf(outerDepth + depth, parsersIndex)
                : jackson.depth() == outerDepth + depth && feed.isUsedUpExactly();
    }

    /** Returns the path from the part to where the parser stands. */
    List<String> stepsInPart() {
        return jackson.levels().stream()
                .skip((long) outerDepth + depth)
                .map(level -> JacksonErrors.step(level.name(), level.index()))
                .toList();
    }

    private void writeLead(InputSession.Span span, List<Dialect.Level> around, int kept, int wanted) {
        byte[] bytes = span.in().bytes;
        feed.clear();
        for (int i = depth - 1; i >= kept; i--) {
            feed.lead(bytes[opened[i]] == '[' ? ']' : '}');
        }
        for (Dialect.Level level : around) {
            feed.lead(level.isArray() ? '[' : '{');
            if (!level.isArray()) {
                byte[] name = StringPrinter.quoted(Objects.requireNonNullElse(level.name(), ""));
                feed.lead(name, 0, name.length);
                feed.lead(':');
            }
        }
        for (int i = Math.max(kept - 1, 0); i < wanted; i++) {
            InputTrail.Level level = trail.level(i);
            feed.lead(i < kept ? ',' : bytes[level.bracket]);
            if (!level.isArray) {
                feed.lead(bytes, level.nameFrom, level.nameTo);
                feed.lead(':');
            }
        }
        feed.offer(span, wanted == 0 ? ' ' : trail.level(wanted - 1).isArray ? ']' : '}', readsAhead);
    }

    /** The parser has not seen the elements before the current one. */
    private void count(boolean inArray, int index) {
        if (inArray && index > 0 && jackson.index() != index) {
            ClosedField.INDEX.set(jackson.level(), index);
        }
    }
}
