package dev.briskjson.internal.compiled;

import dev.briskjson.internal.io.ExpectedText;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.text.Words;
import dev.briskjson.spi.generated.Input;
import dev.briskjson.spi.generated.MemberName;
import dev.briskjson.spi.generated.Output;

/**
 * {@code ,"name":} held as words. Each number of words has a class, so that a call site, which only ever meets one name,
 * is compiled with no test of the length. This class itself serves any length.
 */
class WordName implements MemberName {
    final int length;

    /** The words to compare, as {@link ExpectedText} takes them. */
    final long first;

    final long second;
    final long third;
    final long last;

    /** The words to write that differ from those: the first without its comma, and the last without the overlap. */
    final long firstOut;

    final long lastOut;

    private final byte[] text;

    private WordName(byte[] text) {
        this.text = text;
        length = text.length;
        first = ExpectedText.word(text, 0);
        second = ExpectedText.word(text, 1);
        third = ExpectedText.word(text, 2);
        last = ExpectedText.word(text, lastIndex(text));
        firstOut = first ^ ',';
        lastOut = Words.getLong(text, lastIndex(text) * Long.BYTES, length);
    }

    static MemberName of(String name) {
        byte[] text = ExpectedText.of(StringPrinter.label(name));
        return switch (lastIndex(text)) {
            case 0 -> new OneWord(text);
            case 1 -> new TwoWords(text);
            case 2 -> new ThreeWords(text);
            case 3 -> new FourWords(text);
            default -> new WordName(text);
        };
    }

    private static int lastIndex(byte[] text) {
        return (text.length - 1) / Long.BYTES;
    }

    @Override
    public boolean take(Input in, long lead) {
        return lead == first && ExpectedText.takeRest((JsonInput) in, text);
    }

    @Override
    public int write(Output out, int separator) {
        ((JsonOutput) out).put(separator);
        ((JsonOutput) out).put(text, 1, length);
        return ',';
    }

    private static final class OneWord extends WordName {
        private final long mask;

        OneWord(byte[] text) {
            super(text);
            mask = ExpectedText.leadMask(length);
        }

        @Override
        public boolean take(Input in, long lead) {
            return (lead & mask) == first && ExpectedText.takeRest((JsonInput) in, length);
        }

        @Override
        public int write(Output out, int separator) {
            ((JsonOutput) out).put(length, firstOut | separator);
            return ',';
        }
    }

    private static final class TwoWords extends WordName {
        TwoWords(byte[] text) {
            super(text);
        }

        @Override
        public boolean take(Input in, long lead) {
            return lead == first && ExpectedText.takeRest((JsonInput) in, length, last);
        }

        @Override
        public int write(Output out, int separator) {
            ((JsonOutput) out).put(length, firstOut | separator, lastOut);
            return ',';
        }
    }

    private static final class ThreeWords extends WordName {
        ThreeWords(byte[] text) {
            super(text);
        }

        @Override
        public boolean take(Input in, long lead) {
            return lead == first && ExpectedText.takeRest((JsonInput) in, length, second, last);
        }

        @Override
        public int write(Output out, int separator) {
            ((JsonOutput) out).put(length, firstOut | separator, second, lastOut);
            return ',';
        }
    }

    private static final class FourWords extends WordName {
        FourWords(byte[] text) {
            super(text);
        }

        @Override
        public boolean take(Input in, long lead) {
            return lead == first && ExpectedText.takeRest((JsonInput) in, length, second, third, last);
        }

        @Override
        public int write(Output out, int separator) {
            ((JsonOutput) out).put(length, firstOut | separator, second, third, lastOut);
            return ',';
        }
    }
}
