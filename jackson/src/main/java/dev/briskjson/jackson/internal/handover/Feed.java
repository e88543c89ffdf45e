package dev.briskjson.jackson.internal.handover;

import java.io.InputStream;
import java.util.Arrays;

/** Gives a parser one part at a time, straight from our buffer, behind the text that leads there. */
final class Feed extends InputStream {
    /** Jackson reads so many bytes to tell the encoding. */
    private static final int OPENING = 4;

    /**
     * How much input beyond a part a parser gets at first. It has to drop that if the next part does not follow. The longer it goes
     * straight on, the more it gets.
     */
    private static final int FIRST_PIECE = 512;

    private byte[] lead = new byte[128];
    private int leadAt;
    private int leadEnd;
    private byte[] value = lead;
    private int from;
    private int to;
    private int valueEnd;

    /** The space ends a number. The bracket is only for a deserializer that reads past its value. */
    private final byte[] tail = {' ', ' '};

    private int tailAt = tail.length;

    Feed() {
        Arrays.fill(lead, 0, OPENING, (byte) ' ');
        leadEnd = OPENING;
    }

    void clear() {
        leadAt = 0;
        leadEnd = 0;
    }

    void lead(int oneByte) {
        makeRoom(1);
        lead[leadEnd++] = (byte) oneByte;
    }

    void lead(byte[] bytes, int start, int end) {
        makeRoom(end - start);
        System.arraycopy(bytes, start, lead, leadEnd, end - start);
        leadEnd += end - start;
    }

    /** With {@code goesOn}, the input that follows the value comes too. */
    void offer(InputSession.Span span, char closing, boolean goesOn) {
        value = span.in().bytes;
        from = span.from();
        to = goesOn ? span.in().limit : span.to();
        valueEnd = span.to();
        tail[1] = (byte) closing;
        tailAt = 0;
    }

    boolean isUsedUpExactly() {
        return from == to && tailAt < tail.length;
    }

    private void makeRoom(int count) {
        if (leadEnd + count > lead.length) {
            lead = Arrays.copyOf(lead, 2 * (leadEnd + count));
        }
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        int count = Math.min(length, leadEnd - leadAt);
        System.arraycopy(lead, leadAt, target, offset, count);
        leadAt += count;
        // That is the rest of the value or, past its end, as much again as the parser has had since.
        int more = Math.min(Math.min(length - count, to - from), Math.abs(valueEnd - from) + FIRST_PIECE);
        System.arraycopy(value, from, target, offset + count, more);
        from += more;
        count += more;
        if (from == to && tailAt < tail.length && count < length) {
            target[offset + count++] = tail[tailAt++];
        }
        return count == 0 && length > 0 ? -1 : count;
    }
}
