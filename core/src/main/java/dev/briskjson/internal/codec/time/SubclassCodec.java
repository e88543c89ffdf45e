package dev.briskjson.internal.codec.time;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ScalarCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;

/** A subclass of Date, Calendar, TimeZone or ZoneId: written as its base class is, but impossible to create. */
final class SubclassCodec extends ScalarCodec<Object> {
    private final Class<?> type;
    private final Class<?> base;
    private final Codec<Object> baseCodec;

    SubclassCodec(Class<?> type, Class<?> base, Codec<?> baseCodec) {
        this.type = type;
        this.base = base;
        this.baseCodec = baseCodec.erased();
    }

    @Override
    public boolean follows(StylePart part) {
        return baseCodec.follows(part);
    }

    @Override
    protected Object readValue(JsonInput in) {
        throw new JsonDefinitionException(
                type.getName() + " cannot be read; declare it as " + base.getName() + " or register a converter");
    }

    @Override
    protected void writeValue(JsonOutput out, Object value) {
        baseCodec.write(out, value);
    }

    @Override
    public void writeKey(JsonOutput out, Object key) {
        baseCodec.writeKey(out, key);
    }

    @Override
    public Shape shape() {
        return baseCodec.shape();
    }
}
