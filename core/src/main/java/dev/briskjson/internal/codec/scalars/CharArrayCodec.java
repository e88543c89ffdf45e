package dev.briskjson.internal.codec.scalars;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import org.jspecify.annotations.Nullable;

/** A {@code char[]} as a string. It is also read from an array of characters. */
final class CharArrayCodec extends Codec<char[]> {
    private final Codec<Object> strings;
    private final Codec<Object> characters;

    CharArrayCodec(CodecContext context) {
        strings = context.inner(String.class);
        characters = context.inner(char.class);
    }

    @Override
    public char @Nullable [] read(JsonInput in) {
        if (in.peek() != '[') {
            return strings.read(in) instanceof String text ? text.toCharArray() : null;
        }
        StringBuilder text = new StringBuilder();
        for (boolean more = in.enterArray(); more; more = in.nextElement()) {
            text.append(characters.read(in));
        }
        return text.toString().toCharArray();
    }

    @Override
    public void write(JsonOutput out, char @Nullable [] value) {
        strings.write(out, value == null ? null : new String(value));
    }

    @Override
    public Shape shape() {
        return Shape.Scalar.STRING;
    }
}
