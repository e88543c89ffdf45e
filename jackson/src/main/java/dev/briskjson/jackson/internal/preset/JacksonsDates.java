package dev.briskjson.jackson.internal.preset;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.io.JsonOutput;
import java.time.Instant;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** Writes a {@code Date} as Jackson does: in milliseconds, and with its spelling of UTC. */
@SuppressWarnings("JavaUtilDate")
final class JacksonsDates extends ForwardingCodec.Around {

    private static final long FIRST = Instant.parse("1600-01-01T00:00:00Z").toEpochMilli();
    private static final long END = Instant.parse("+10000-01-01T00:00:00Z").toEpochMilli();

    private final Codec<Object> dates;
    private final Codec<Object> handed;
    private final boolean utcAsOffset;

    /** {@code dates} is our codec for {@code Date}, and {@code handed} takes the years and classes that differ. */
    JacksonsDates(Codec<Object> reader, Codec<Object> dates, Codec<Object> handed, boolean utcAsOffset) {
        super(reader);
        this.dates = dates;
        this.handed = handed;
        this.utcAsOffset = utcAsOffset;
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        if (value instanceof Date date
                && (date.getClass() == Date.class || date.getClass().getName().equals("java.sql.Timestamp"))
                && date.getTime() >= FIRST
                && date.getTime() < END) {
            dates.write(out, new Date(date.getTime()));
            if (utcAsOffset) {
                // The Z and the quote were written last, and so are still in the buffer.
                out.pos -= 2;
                out.putAscii("+00:00\"");
            }
        } else {
            handed.write(out, value);
        }
    }
}
