package dev.briskjson.spi.generated;

import org.jspecify.annotations.Nullable;

/** Reads and writes the value of a member; a primitive without boxing it. */
public interface ValueCodec {
    /** Consumes a value. */
    @Nullable
    Object decode(Input in);

    /** Consumes a boolean. */
    boolean decodeBoolean(Input in);

    /** Consumes an int. */
    int decodeInt(Input in);

    /** Consumes a long. */
    long decodeLong(Input in);

    /** Consumes a float. */
    float decodeFloat(Input in);

    /** Consumes a double. */
    double decodeDouble(Input in);

    /** Writes a value. */
    void encode(Output out, @Nullable Object value);

    /** Writes a boolean. */
    void encodeBoolean(Output out, boolean value);

    /** Writes an int. */
    void encodeInt(Output out, int value);

    /** Writes a long. */
    void encodeLong(Output out, long value);

    /** Writes a float. */
    void encodeFloat(Output out, float value);

    /** Writes a double. */
    void encodeDouble(Output out, double value);
}
