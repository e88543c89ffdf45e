package dev.briskjson.internal.io;

import dev.briskjson.internal.text.Utf8;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Hands UTF-8 to a {@link Writer}, holding back a character that a buffer's end has cut in two. */
public final class WriterStream extends OutputStream {
    private final Writer writer;
    private byte[] held = {};

    public WriterStream(Writer writer) {
        this.writer = writer;
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        byte[] all = Arrays.copyOf(held, held.length + length);
        System.arraycopy(bytes, offset, all, held.length, length);
        int lead = all.length - 1;
        while (lead > 0 && Utf8.isContinuation(all[lead])) {
            lead--;
        }
        boolean cut = lead >= 0 && all[lead] < 0 && lead + Utf8.length(all[lead]) > all.length;
        int end = cut ? lead : all.length;
        writer.write(new String(all, 0, end, StandardCharsets.UTF_8));
        held = Arrays.copyOfRange(all, end, all.length);
    }

    @Override
    public void flush() throws IOException {
        writer.flush();
    }
}
