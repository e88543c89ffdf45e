package dev.briskjson.internal.codec.scalars;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.internal.text.OutOfLine;
import org.jspecify.annotations.Nullable;

/** Loops that meet many codecs test for this one, which spares the commonest values a virtual call. */
public final class StringCodec extends Codec<String> {
    @Override
    public @Nullable String read(JsonInput in) {
        return Reading.read(in);
    }

    @Override
    public void write(JsonOutput out, @Nullable String value) {
        if (value == null) {
            out.putNull();
        } else {
            StringPrinter.write(out, value);
        }
    }

    @Override
    public boolean writesPlainStrings() {
        return true;
    }

    @Override
    public boolean supportsKeys() {
        return true;
    }

    @Override
    public String readKey(JsonInput in) {
        return StringScanner.readText(in);
    }

    @Override
    public void writeKey(JsonOutput out, String key) {
        StringPrinter.write(out, key);
    }

    /** Making a String takes too much code to repeat for each member of a generated reader. */
    @SuppressWarnings("serial")
    private static final class Reading extends OutOfLine {
        static @Nullable String read(JsonInput in) {
            if (in.peek() == '"') {
                return StringScanner.readText(in);
            }
            return in.takeNull() ? null : StringScanner.readCoerced(in);
        }
    }

    @Override
    public Shape shape() {
        return Shape.Scalar.STRING;
    }
}
