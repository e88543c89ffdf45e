package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.scalars.StringCodec;
import dev.briskjson.internal.contract.Omitted;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.text.Words;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Writes the members of a class in a loop that all classes share, so that it is compiled early and stays in the processor's
 * caches. What it needs for an ordinary member is in a few flat arrays.
 */
final class WriteTable {
    private static final int WORDS_PER_LABEL = 4;

    // A step is the length of its label, or one of the first two, with any of the flags.
    private static final int BY_WRITER = 0;
    private static final int BY_VALUE = 1;
    private static final int LENGTH_BITS = 0xFF;
    private static final int OMITS_NULL = 1 << 8;
    private static final int ASKS_OF_NULL = 1 << 9;
    private static final int ASKS_OF_OTHERS = 1 << 10;

    /** Only a null is written here, since the member still waits for its first value. */
    private static final int WAITS = 1 << 11;

    private final int[] steps;
    private final long[] labels;
    private final @Nullable Codec<?>[] codecs;
    private final List<@Nullable Predicate<@Nullable Object>> omitted = new ArrayList<>();
    final List<MemberWriter> writers;
    final Calls getters;

    /** {@code known} are the getters of an earlier table for the same members, or null. */
    WriteTable(List<MemberWriter> writers, Calls.Shortcut shortcut, @Nullable Calls known) {
        this.writers = writers;
        steps = new int[writers.size()];
        labels = new long[steps.length * WORDS_PER_LABEL];
        codecs = new Codec<?>[steps.length];
        @Nullable Getter[] general = new Getter[steps.length];
        List<@Nullable Member> members = new ArrayList<>();
        for (int i = 0; i < steps.length; i++) {
            MemberWriter writer = writers.get(i);
            Getter getter = writer instanceof ValueWriter byValue ? byValue.sureGetter() : null;
            general[i] = getter;
            members.add(getter == null ? null : getter.getterMember());
            MemberWriter plain = writer instanceof WaitingWriter waiting ? waiting.early : writer;
            omitted.add(plain instanceof NamedWriter named ? named.omitted : null);
            if (plain instanceof NamedWriter named
                    && named.isStraight()
                    && named.label.length < WORDS_PER_LABEL * Long.BYTES) {
                addStraight(i, named);
                steps[i] |= writer instanceof WaitingWriter ? WAITS : 0;
            } else {
                steps[i] = getter == null ? BY_WRITER : BY_VALUE;
            }
        }
        getters = known != null
                ? known
                : shortcut.to(members, false, new Calls() {
                    @Override
                    public @Nullable Object call(int number, Object target, @Nullable Object value) throws Throwable {
                        return Objects.requireNonNull(general[number]).get(target);
                    }
                });
    }

    private void addStraight(int index, NamedWriter member) {
        byte[] text = member.afterSeparator();
        for (int word = 0; word < WORDS_PER_LABEL; word++) {
            labels[index * WORDS_PER_LABEL + word] = Words.getLong(text, word * Long.BYTES, text.length);
        }
        codecs[index] = member.codec;
        steps[index] = text.length;
        if (member.omitted instanceof Omitted known) {
            steps[index] |= (known.nulls() ? OMITS_NULL : 0) | (known.others() == null ? 0 : ASKS_OF_OTHERS);
        } else if (member.omitted != null) {
            steps[index] |= ASKS_OF_NULL | ASKS_OF_OTHERS;
        }
    }

    /** Does what each of the writers would. */
    int write(JsonOutput out, Object owner, int separator) {
        for (int i = 0; i < steps.length; i++) {
            int step = steps[i];
            if (step == BY_WRITER) {
                separator = writers.get(i).write(out, owner, separator);
                continue;
            }
            try {
                Object value = getters.call(i, owner, null);
                if (step == BY_VALUE || ((step & WAITS) != 0 && value != null)) {
                    separator = ((ValueWriter) writers.get(i)).writeValue(out, owner, value, separator);
                } else if (!omits(i, step, value)) {
                    Codec<?> codec = startMember(out, i, separator);
                    if (codec instanceof StringCodec strings) {
                        strings.write(out, (String) value);
                    } else {
                        codec.erased().write(out, value);
                    }
                    separator = ',';
                }
            } catch (Throwable thrown) {
                throw ((ValueWriter) writers.get(i)).failure(thrown, owner);
            }
        }
        return separator;
    }

    /** Writes the label and returns the value's codec. Within the loop, it would take stack at each level of a document. */
    private Codec<?> startMember(JsonOutput out, int index, int separator) {
        int at = index * WORDS_PER_LABEL;
        out.put(steps[index] & LENGTH_BITS, labels[at] | separator, labels[at + 1], labels[at + 2], labels[at + 3]);
        return Objects.requireNonNull(codecs[index]);
    }

    private boolean omits(int index, int step, @Nullable Object value) {
        return (step & (value == null ? ASKS_OF_NULL : ASKS_OF_OTHERS)) != 0
                ? Objects.requireNonNull(omitted.get(index)).test(value)
                : value == null && (step & OMITS_NULL) != 0;
    }
}
