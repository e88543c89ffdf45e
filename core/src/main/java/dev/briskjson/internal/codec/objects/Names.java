package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.InputNames;
import dev.briskjson.internal.codec.unions.Discriminator;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.LaterNames;
import dev.briskjson.internal.io.NameTable;
import dev.briskjson.internal.io.Skipper;
import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.internal.text.OutOfLine;
import dev.briskjson.internal.text.Words;
import dev.briskjson.options.DuplicateMembers;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.UnknownMembers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Knows what each name in an object's input stands for, and deals with those that stand for no member. */
public final class Names {
    /** From {@link #resolve}: no member takes the value, and it has been dealt with. */
    static final int PASSED = -1;

    /** From {@link #resolve}: the name is unknown, and its value is for the extension data. */
    static final int EXTENSION = -2;

    /** The values in the table from here up stand for nested objects. */
    static final int NESTED = 1 << 19;

    /** Those from here up are not members. */
    static final int SKIPPED = 1 << 20;

    static final int COUNT_HINT = SKIPPED + 1;
    static final int DISCRIMINATOR = SKIPPED + 2;

    /** Jackson's discriminator, which is an unknown name when it comes again. */
    static final int TYPE_ID = SKIPPED + 3;

    /** Set in the value of a member that is passed over where it is null. */
    static final int NULL_IS_ABSENT = 1 << 21;

    /** A hint is the sender's word, so it never reserves more than this. */
    private static final int MAX_COUNT_HINT = 64;

    public final boolean refusesDuplicates;

    private final boolean refusesAnyRepeat;
    private final NameTable table;
    private final boolean refusesUnknown;
    final boolean keepsUnknown;
    private final boolean takesEmptyArray;

    /** The members whose other spellings are for the extension data. That would write back what a hidden one was sent. */
    private final IntPredicate keepsSpellings;

    private final List<String> nestedNames;
    private final List<Names> nested = new ArrayList<>();
    private final @Nullable Discriminator discriminator;
    private final List<Set<String>> required;

    Names(NameClaims claims, ClassShape.OfObject shape, @Nullable Discriminator discriminator, JsonOptions options) {
        keepsUnknown = claims.keepsUnknown;
        keepsSpellings = keepsUnknown ? claims::isWritten : route -> false;
        takesEmptyArray = shape.takesEmptyArray(options);
        nestedNames = claims.nestedNames();
        for (String name : nestedNames) {
            nested.add(new Names(claims.nested(name), shape, null, options));
        }
        this.discriminator = discriminator;
        required = claims.required;
        table = new NameTable(
                claims.meanings(), options.caseInsensitive() || shape.matching().anyCase());
        refusesUnknown = shape.unknownMembers() == UnknownMembers.FAIL;
        boolean byOptions = options.duplicateMembers() == DuplicateMembers.FAIL;
        refusesDuplicates = byOptions || shape.matching().refusesRepeats();
        refusesAnyRepeat = byOptions || (refusesDuplicates && refusesUnknown);
    }

    /**
     * Consumes the name whose lead is at the cursor, in the object at {@code brace}. The two masks have a bit for each
     * slot that has come under its exact name, and in another case.
     *
     * @return the slot to read, with {@link NameTable#OTHER_CASE} if that applies, or {@link #PASSED}
     */
    public int resolve(JsonInput in, int brace, long exact, long otherCase) {
        return AtLead.resolve(this, in, brace, exact, otherCase);
    }

    /** Like the other, from the name's quote. It returns every member that comes, with its place in {@code in.nameAt}. */
    int resolve(JsonInput in, int brace) {
        in.nameAt = in.pos;
        int found = table.find(in);
        in.colon();
        return (found & (SKIPPED | NULL_IS_ABSENT | NameTable.OTHER_CASE)) == 0
                ? found
                : resolveUnusual(in, brace, found);
    }

    private int resolveUnusual(JsonInput in, int brace, int found) {
        if (found == NameTable.UNKNOWN && keepsUnknown) {
            return EXTENSION;
        }
        if ((found & SKIPPED) != 0) {
            pass(in, brace, found);
            return PASSED;
        }
        if ((found & NameTable.OTHER_CASE) != 0) {
            in.metOtherCase = true;
            if ((keepsUnknown || in.looksAhead) && !refusesDuplicates && LaterNames.displace(in, brace, table, found)) {
                return displaced(in, found);
            }
        }
        return (found & NULL_IS_ABSENT) != 0 && in.takeNull() ? PASSED : found & ~NULL_IS_ABSENT;
    }

    /** Deals with a name that gives way to another spelling of it. Returns {@link #EXTENSION} or {@link #PASSED}. */
    int displaced(JsonInput in, int found) {
        int route = found & ~(NameTable.OTHER_CASE | NULL_IS_ABSENT);
        if (route >= NESTED ? keepsUnknown : keepsSpellings.test(route)) {
            return EXTENSION;
        }
        Skipper.skip(in);
        return PASSED;
    }

    InputNames described() {
        List<String> read = new ArrayList<>();
        List<String> passed = new ArrayList<>();
        table.names().forEach((name, meaning) -> ((meaning & SKIPPED) == 0 ? read : passed).add(name));
        return new InputNames(read, passed, required, keepsUnknown, table.ignoresCase());
    }

    boolean hasNested() {
        return !nested.isEmpty();
    }

    /** Returns the names in the nested object that is next. Returns null if that is not there, having consumed what stands for it. */
    @Nullable
    Names nested(int meaning, JsonInput in, int brace) {
        if (refusesDuplicates && in.repeats(brace, nestedNames.get(meaning - NESTED))) {
            throw in.duplicate(in.nameAt);
        }
        return in.takeNull() || (takesEmptyArray && in.takeEmptyArray()) ? null : nested.get(meaning - NESTED);
    }

    /** Returns whether a member that may have come before is read, and not {@link #displaced}. */
    boolean admits(JsonInput in, int found, boolean seenExactly, boolean seen) {
        if (seen && refusesDuplicates) {
            throw in.duplicate(in.nameAt);
        }
        return !seenExactly || (found & NameTable.OTHER_CASE) == 0;
    }

    private void pass(JsonInput in, int brace, int found) {
        if (refusesUnknown
                && (found == NameTable.UNKNOWN
                        || (found == TYPE_ID && !refusesAnyRepeat && in.repeats(brace, in.stringAt(in.nameAt))))) {
            throw in.unknownMember(in.nameAt);
        }
        if (refusesAnyRepeat && in.repeats(brace, in.stringAt(in.nameAt))) {
            throw in.duplicate(in.nameAt);
        }
        if (found == DISCRIMINATOR && discriminator != null) {
            discriminator.require(in);
            return;
        }
        int start = in.tokenStart();
        Skipper.skip(in);
        if (found == COUNT_HINT) {
            long values = NumberSyntax.digitValues(in.word(start));
            int digits = Words.firstFlagged(NumberSyntax.nonDigits(values));
            in.countHint = (int) Math.min(NumberSyntax.firstDigits(values, Math.min(digits, 7)), MAX_COUNT_HINT);
        }
    }

    /** Inlined, this would leave no room in a generated reader for the members themselves. */
    @SuppressWarnings("serial")
    private static final class AtLead extends OutOfLine {
        static int resolve(Names names, JsonInput in, int brace, long exact, long otherCase) {
            in.pos++;
            int found = names.resolve(in, brace);
            long seen = exact | otherCase;
            return found < 0 || names.admits(in, found, (exact >>> found & 1) != 0, (seen >>> found & 1) != 0)
                    ? found
                    : names.displaced(in, found);
        }
    }
}
