package dev.briskjson.internal.codec.lookup;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import org.jspecify.annotations.Nullable;

/** The converter that an application's factory is given. Each direction is looked up when it is first used. */
final class BothDirections extends ForwardingCodec {
    private final StandIn reader;
    private final StandIn writer;

    /** Whether it was asked for while a reader was being made. That direction answers the questions. */
    private final boolean forReading;

    BothDirections(Lookup lookup, Request request) {
        reader = new StandIn(() -> lookup.codec(request.directed(true)));
        writer = new StandIn(() -> lookup.codec(request.directed(false)));
        forReading = request.reading();
    }

    @Override
    protected Codec<Object> delegate() {
        return (forReading ? reader : writer).delegate();
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        return reader.read(in);
    }

    @Override
    public @Nullable Object readKey(JsonInput in) {
        return reader.readKey(in);
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        writer.write(out, value);
    }

    @Override
    public void writeKey(JsonOutput out, Object key) {
        writer.writeKey(out, key);
    }
}
