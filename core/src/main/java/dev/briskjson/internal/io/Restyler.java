package dev.briskjson.internal.io;

import dev.briskjson.internal.text.Utf8;
import dev.briskjson.internal.text.Words;
import dev.briskjson.options.Escape;
import java.io.OutputStream;

/**
 * Lays out valid JSON as it streams past: drops its white space, indents it, and escapes more characters. Doing this
 * behind the converters keeps both options off the path of compact output.
 */
public final class Restyler extends OutputStream {
    private final JsonOutput out;
    private final int indent;
    private final Escape escape;

    private int depth;
    private boolean justOpened;
    private boolean inString;
    private boolean afterBackslash;

    /** The bytes so far of a character outside ASCII, first byte lowest. */
    private int sequence;

    private int sequenceLength;

    public Restyler(JsonOutput out, int indent, Escape escape) {
        this.out = out;
        this.indent = indent;
        this.escape = escape;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            write(bytes[i]);
        }
    }

    @Override
    public void write(int anyByte) {
        if (inString) {
            writeInString(anyByte & 0xFF);
        } else if (anyByte > ' ') {
            writeOutsideString(anyByte);
        }
    }

    @Override
    public void flush() {
        out.flush();
    }

    private void writeOutsideString(int b) {
        boolean closes = b == '}' || b == ']';
        depth -= closes ? 1 : 0;
        // An empty object or array stays on one line.
        if (closes != justOpened) {
            newLine();
        }
        out.put(b);
        justOpened = b == '{' || b == '[';
        depth += justOpened ? 1 : 0;
        inString = b == '"';
        if (b == ',') {
            newLine();
        } else if (b == ':' && indent > 0) {
            out.put(' ');
        }
    }

    private void writeInString(int b) {
        if (b >= 0x80 && escape != Escape.MINIMAL) {
            continueSequence(b);
        } else if (escape == Escape.HTML && (b == '<' || b == '>' || b == '&' || b == '\'')) {
            writeEscape((char) b);
        } else {
            out.put(b);
            inString = afterBackslash || b != '"';
            afterBackslash = !afterBackslash && b == '\\';
        }
    }

    private void continueSequence(int b) {
        sequence |= b << (8 * sequenceLength++);
        if (sequenceLength < Utf8.length(sequence & 0xFF)) {
            return;
        }
        int point = Utf8.decode(sequence);
        if (escape == Escape.ASCII || point == 0x2028 || point == 0x2029) {
            for (char unit : Character.toChars(point)) {
                writeEscape(unit);
            }
        } else {
            out.put(sequenceLength, sequence);
        }
        sequence = 0;
        sequenceLength = 0;
    }

    private void writeEscape(char unit) {
        int at = out.reserve(6);
        out.pos = Utf8.escape(unit, out.bytes, at);
    }

    private void newLine() {
        if (indent > 0) {
            out.put('\n');
            for (long left = (long) depth * indent; left > 0; left -= Long.BYTES) {
                out.put((int) Math.min(left, Long.BYTES), Words.ONES * ' ');
            }
        }
    }
}
