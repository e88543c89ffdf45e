package dev.briskjson.internal.io;

import dev.briskjson.stream.HeldValue;
import dev.briskjson.stream.JsonReader;
import java.lang.reflect.Type;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A held value: a position in the input, to which the cursor goes back for a while. */
final class HeldSpan implements HeldValue {
    private final TokenReader holder;
    private final JsonInput in;
    private final Binder binder;
    private final int start;
    private final int depthLeft;

    /** The cursor is at the value. {@code isWhole} says that this is all that the holder covers. */
    HeldSpan(TokenReader holder, JsonInput in, Binder binder, boolean isWhole) {
        this.holder = holder;
        this.in = in;
        this.binder = isWhole ? binder : new ForPart(binder);
        start = in.pos;
        depthLeft = in.depthLeft();
    }

    @Override
    public <T> @Nullable T readValue(Class<T> type) {
        return this.<T>readValue((Type) type);
    }

    @Override
    public <T> @Nullable T readValue(Type type) {
        return this.<@Nullable T>read(reader -> reader.<T>readValue(type));
    }

    @Override
    public <T extends @Nullable Object> T read(Function<JsonReader, T> reading) {
        holder.lend();
        int resume = in.pos;
        int depthLeftNow = in.depthLeft();
        in.backTo(start, depthLeft);
        TokenReader reader = new TokenReader(in, binder, TokenReader.Scope.VALUE);
        try {
            return reading.apply(reader);
        } finally {
            reader.close();
            in.backTo(resume, depthLeftNow);
            holder.takeBack();
        }
    }

    /** A converter that asks for its own type in a part of its value is to be called again, and not passed over. */
    private record ForPart(Binder binder) implements Binder {
        @Override
        public @Nullable Object read(JsonInput in, Type type, boolean whole) {
            return binder.read(in, type, false);
        }

        @Override
        public void write(JsonOutput out, @Nullable Object value, Type type, boolean same) {
            binder.write(out, value, type, same);
        }
    }
}
