package dev.briskjson.internal.codec.scalars;

import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.io.StringScanner;

final class CharCodec extends PrimitiveCodec<Character> {
    CharCodec(CodecContext context) {
        super(context);
    }

    @Override
    protected Character readValue(JsonInput in) {
        int start = in.tokenStart();
        String text = StringScanner.read(in, "a string of one character");
        if (text.length() != 1) {
            throw in.error(start, "expected a string of one character but found one of another length");
        }
        return text.charAt(0);
    }

    @Override
    protected void writeValue(JsonOutput out, Character value) {
        StringPrinter.write(out, value.toString());
    }

    @Override
    public Shape shape() {
        return Shape.Scalar.text("char", "", "");
    }
}
