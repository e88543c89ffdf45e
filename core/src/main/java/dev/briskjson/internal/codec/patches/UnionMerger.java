package dev.briskjson.internal.codec.patches;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.codec.unions.UnionCodec;
import dev.briskjson.internal.codec.unions.UnionShape;
import dev.briskjson.internal.contract.Tagging;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.Mistakes;
import dev.briskjson.internal.io.OverLimit;
import dev.briskjson.internal.io.Skipper;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.UnknownMembers;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Merges into a union. A tag that names the present value's class changes nothing, and another tag has the value replaced by one
 * that is made from the patch alone. Without a tag, the patch is read for each class, and the present value chooses.
 */
final class UnionMerger implements Merger {
    private static final int MISSING = -1;

    private final UnionCodec union;
    private final UnionShape shape;
    private final Tagging tagging;
    private final Map<Class<?>, PatchedValue> contents = new LinkedHashMap<>();

    /** Where the parts of one object stand. */
    private static final class Found {
        UnionShape.@Nullable Variant variant;
        int tagAt = MISSING;
        int contentAt = MISSING;

        /** Whether it has no form that merges, so that the union's codec has to take or refuse it. */
        boolean isOdd;
    }

    UnionMerger(UnionCodec union, Mergers mergers) {
        this.union = union;
        shape = (UnionShape) union.shape();
        tagging = shape.family().tagging();
        shape.variants().forEach(variant -> contents.putIfAbsent(variant.type(), mergers.place(variant.bare())));
    }

    @Override
    public Change read(JsonInput in) {
        int brace = in.tokenStart();
        int at = in.keptPosition();
        Found found = scan(in);
        int end = in.pos;
        UnionShape.Variant variant = found.variant;
        if (found.isOdd || (variant != null && shape.family().standsForWhole(variant.type()) && tagging.wraps())) {
            in.pos = brace;
            return new Change.Replacement(union, at, union.read(in));
        }
        Change change = new Change.Unchanged(union, at);
        if (found.contentAt != MISSING) {
            in.pos = found.contentAt;
            if (tagging.wraps()) {
                in.descend();
            }
            change = variant == null
                    ? forEachClass(in, at, end - brace)
                    : Objects.requireNonNull(contents.get(variant.type())).read(in);
            if (tagging.wraps()) {
                in.ascend();
            }
        }
        in.pos = end;
        return variant == null ? change : new Tagged(variant.type(), change, found.tagAt);
    }

    /** Consumes the object. */
    private Found scan(JsonInput in) {
        Found found = new Found();
        found.contentAt = tagging.wraps() ? MISSING : in.pos;
        boolean removes = false;
        for (boolean more = in.enterObject(); more; more = in.nextMember()) {
            int nameAt = in.pos;
            if (tagging.place() == Tagging.Place.AROUND) {
                UnionShape.Variant named = union.readTag(in);
                in.colon();
                // RFC 7396 switches the class by removing one name and adding another.
                removes |= in.peek() == 'n';
                if (in.peek() != 'n') {
                    found.isOdd |= found.variant != null;
                    found.variant = named;
                    found.contentAt = in.pos;
                }
                Skipper.lookPast(in);
                continue;
            }
            String name = StringScanner.read(in);
            in.colon();
            if (tagging.hasProperty() && matches(name, tagging.property(), in)) {
                found.isOdd |= found.variant != null;
                found.tagAt = in.keptPosition();
                found.variant = union.readTag(in);
                continue;
            } else if (tagging.place() == Tagging.Place.BESIDE && matches(name, tagging.content(), in)) {
                found.isOdd |= in.peek() == 'n' || found.contentAt != MISSING;
                found.contentAt = in.pos;
            } else if (tagging.wraps() && in.options.unknownMembers() == UnknownMembers.FAIL) {
                throw in.unknownMember(nameAt);
            }
            Skipper.lookPast(in);
        }
        found.isOdd |= tagging.place() == Tagging.Place.PAIR || (removes && found.variant == null);
        return found;
    }

    private static boolean matches(String name, String wanted, JsonInput in) {
        return in.options.caseInsensitive() ? name.equalsIgnoreCase(wanted) : name.equals(wanted);
    }

    /** A mistake can wait for the target only if some other class takes the whole patch. */
    private Change forEachClass(JsonInput in, int at, int size) {
        int start = in.tokenStart();
        int depthLeft = in.depthLeft();
        Map<Class<?>, Change> changes = new LinkedHashMap<>();
        Map<Class<?>, JsonReadException> mistakes = new LinkedHashMap<>();
        Mistakes gathering = in.mistakes;
        in.mistakes = null;
        try {
            for (Map.Entry<Class<?>, PatchedValue> each : contents.entrySet()) {
                // Unions inside unions multiply the readings, and placing a mistake takes a scan of its own.
                if (!in.allowance().covers(size + (mistakes.isEmpty() ? 0L : at))) {
                    throw in.overLimit(start, "too many objects of the patch do not name their kind");
                }
                in.backTo(start, depthLeft);
                try {
                    changes.put(each.getKey(), each.getValue().read(in));
                } catch (JsonReadException e) {
                    if (OverLimit.isBehind(e)) {
                        throw e;
                    }
                    mistakes.put(each.getKey(), e);
                }
            }
        } finally {
            in.mistakes = gathering;
        }
        in.backTo(start, depthLeft);
        boolean fitsSome = changes.values().stream().anyMatch(change -> !change.passesOver());
        if (!fitsSome && !mistakes.isEmpty()) {
            // The class that got furthest is most likely the one that was meant.
            throw Collections.max(
                    mistakes.values(),
                    Comparator.comparingLong(JsonReadException::line).thenComparingLong(JsonReadException::column));
        }
        return new Untagged(changes, mistakes, fitsSome, at);
    }

    /** Returns the class of the union that a value counts as, or null. */
    private @Nullable Class<?> classOf(@Nullable Object value) {
        return value == null
                ? null
                : Types.hierarchy(Beans.behindProxy(value).getClass()).stream()
                        .filter(contents::containsKey)
                        .findFirst()
                        .orElse(null);
    }

    private final class Tagged implements Change {
        private final Class<?> named;
        private final Change content;
        private final int tagAt;

        Tagged(Class<?> named, Change content, int tagAt) {
            this.named = named;
            this.content = content;
            this.tagAt = tagAt;
        }

        @Override
        public @Nullable Object applied(@Nullable Object current, Patching patching) {
            int outer = patching.in().tagAt;
            patching.in().tagAt = tagAt;
            Object value = content.applied(classOf(current) == named ? current : null, patching);
            patching.in().tagAt = outer;
            return value;
        }

        @Override
        public Sent sent() {
            return content.sent();
        }
    }

    private final class Untagged implements Change {
        private final Map<Class<?>, Change> changes;
        private final Map<Class<?>, JsonReadException> mistakes;
        private final boolean fitsSome;
        private final int at;

        Untagged(Map<Class<?>, Change> changes, Map<Class<?>, JsonReadException> mistakes, boolean fitsSome, int at) {
            this.changes = changes;
            this.mistakes = mistakes;
            this.fitsSome = fitsSome;
            this.at = at;
        }

        /** In a union that has no tags, names that only another class reads are what changes the class. */
        @Override
        public @Nullable Object applied(@Nullable Object current, Patching patching) {
            Class<?> present = classOf(current);
            Change change = changes.get(present);
            JsonReadException mistake = mistakes.get(present);
            if (tagging.hasProperty() && mistake != null) {
                throw new JsonReadException(mistake.errors());
            }
            return change == null || (!tagging.hasProperty() && change.passesOver() && fitsSome)
                    ? patching.read(union, at)
                    : change.applied(current, patching);
        }

        @Override
        public Sent sent() {
            return new Sent.Several(changes.values().stream().map(Change::sent).toList());
        }
    }
}
