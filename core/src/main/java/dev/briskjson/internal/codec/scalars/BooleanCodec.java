package dev.briskjson.internal.codec.scalars;

import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.io.BooleanScanner;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.io.StringScanner;

final class BooleanCodec extends PrimitiveCodec<Boolean> {
    BooleanCodec(CodecContext context) {
        super(context);
    }

    @Override
    protected Boolean readValue(JsonInput in) {
        return BooleanScanner.read(in);
    }

    @Override
    public boolean readBoolean(JsonInput in) {
        return !takeNothing(in) && BooleanScanner.read(in);
    }

    @Override
    protected void writeValue(JsonOutput out, Boolean value) {
        out.putBoolean(value);
    }

    @Override
    public void writeBoolean(JsonOutput out, boolean value) {
        out.putBoolean(value);
    }

    @Override
    public Boolean readKey(JsonInput in) {
        int start = in.pos;
        String key = StringScanner.read(in);
        if (!key.equals("true") && !key.equals("false")) {
            throw in.error(start, "expected \"true\" or \"false\" as the key");
        }
        return key.equals("true");
    }

    @Override
    public void writeKey(JsonOutput out, Boolean key) {
        StringPrinter.write(out, key.toString());
    }

    @Override
    public Shape shape() {
        return Shape.Scalar.BOOLEAN;
    }
}
