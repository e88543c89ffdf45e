package dev.briskjson.internal.codec.time;

import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.NumberPrinter;
import dev.briskjson.internal.text.IntegerPrinter;

/** Puts quotes around what a printer writes straight into the output's buffer. */
final class Quotes {
    private Quotes() {}

    /** Makes room, writes the opening quote and returns where the text goes. Read {@code out.bytes} after. */
    static int open(JsonOutput out) {
        int at = out.reserve(JsonOutput.SCALAR_ROOM);
        out.bytes[at] = '"';
        return at + 1;
    }

    static void close(JsonOutput out, int end) {
        out.bytes[end] = '"';
        out.pos = end + 1;
    }

    static void writeInteger(JsonOutput out, long value, boolean quoted) {
        if (quoted) {
            int at = open(out);
            close(out, IntegerPrinter.print(value, out.bytes, at));
        } else {
            NumberPrinter.write(out, value);
        }
    }
}
