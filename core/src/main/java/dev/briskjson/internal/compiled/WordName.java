package dev.briskjson.internal.compiled;

import dev.briskjson.internal.converters.objects.NamedWriter;
import dev.briskjson.internal.io.ExpectedText;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.text.Words;
import dev.briskjson.spi.generated.Input;
import dev.briskjson.spi.generated.MemberName;
import dev.briskjson.spi.generated.Output;

/**
 * {@code "name":} held as words. Each number of words has a class, so that a call site, which only ever meets one name,
 * is compiled with no test of the length. This class itself serves any length.
 */
class WordName implements MemberName {
    final int length;

    /** The words to compare. The last ends with the text, and overlaps the one before. */
    final long first;

    final long second;
    final long last;

    /** The words to write, whose lowest byte is left free for the separator. */
    final long out0;

    final long out1;
    final long out2;
    final long out3;

    private final byte[] text;

    private WordName(byte[] text) {
        this.text = text;
        length = text.length;
        first = Words.getLong(text, 0, length);
        second = word(text, 8);
        last = word(text, Math.max(0, length - 8));
        out0 = first << 8;
        out1 = word(text, 7);
        out2 = word(text, 15);
        out3 = word(text, 23);
    }

    static MemberName of(String name) {
        byte[] text = NamedWriter.label(name);
        // Writing takes a byte more than reading, so a text that fills its words goes to the next class.
        return switch (text.length / Long.BYTES) {
            case 0 -> new OneWord(text);
            case 1 -> new TwoWords(text);
            case 2 -> new ThreeWords(text);
            case 3 -> new FourWords(text);
            default -> new WordName(text);
        };
    }

    private static long word(byte[] text, int at) {
        return at < text.length ? Words.getLong(text, at, text.length) : 0;
    }

    @Override
    public boolean take(Input in) {
        return ExpectedText.take((JsonInput) in, text);
    }

    @Override
    public int write(Output out, int separator) {
        ((JsonOutput) out).put(separator);
        ((JsonOutput) out).put(text);
        return ',';
    }

    private static final class OneWord extends WordName {
        OneWord(byte[] text) {
            super(text);
        }

        @Override
        public boolean take(Input in) {
            return ExpectedText.take((JsonInput) in, length, first);
        }

        @Override
        public int write(Output out, int separator) {
            ((JsonOutput) out).put(length + 1, out0 | separator);
            return ',';
        }
    }

    private static final class TwoWords extends WordName {
        TwoWords(byte[] text) {
            super(text);
        }

        @Override
        public boolean take(Input in) {
            return ExpectedText.take((JsonInput) in, length, first, last);
        }

        @Override
        public int write(Output out, int separator) {
            ((JsonOutput) out).put(length + 1, out0 | separator, out1);
            return ',';
        }
    }

    private static final class ThreeWords extends WordName {
        ThreeWords(byte[] text) {
            super(text);
        }

        @Override
        public boolean take(Input in) {
            return ExpectedText.take((JsonInput) in, length, first, second, last);
        }

        @Override
        public int write(Output out, int separator) {
            ((JsonOutput) out).put(length + 1, out0 | separator, out1, out2);
            return ',';
        }
    }

    private static final class FourWords extends WordName {
        private final long third;

        FourWords(byte[] text) {
            super(text);
            third = word(text, 16);
        }

        @Override
        public boolean take(Input in) {
            return ExpectedText.take((JsonInput) in, length, first, second, third, last);
        }

        @Override
        public int write(Output out, int separator) {
            ((JsonOutput) out).put(length + 1, out0 | separator, out1, out2, out3);
            return ',';
        }
    }
}
