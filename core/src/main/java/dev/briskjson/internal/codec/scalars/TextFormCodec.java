package dev.briskjson.internal.codec.scalars;

import dev.briskjson.internal.codec.ScalarCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.io.StringScanner;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.function.Function;

/** A type that is parsed from a string and printed as one. */
class TextFormCodec<T> extends ScalarCodec<T> {
    /** Throws if the text is not of the form. */
    interface Parser<T> {
        T parse(String text) throws IOException, URISyntaxException;
    }

    private final String form;
    private final Parser<T> parser;
    private final Function<T, String> printer;

    TextFormCodec(String form, Parser<T> parser, Function<T, String> printer) {
        this.form = form;
        this.parser = parser;
        this.printer = printer;
    }

    @Override
    protected final T readValue(JsonInput in) {
        int start = in.pos;
        return parse(StringScanner.read(in, form), in, start);
    }

    T parse(String text, JsonInput in, int start) {
        try {
            return parser.parse(text);
        } catch (IOException | URISyntaxException | RuntimeException e) {
            throw in.error(start, "expected " + form + " but found another string", e);
        }
    }

    @Override
    protected final void writeValue(JsonOutput out, T value) {
        StringPrinter.write(out, printer.apply(value));
    }

    @Override
    public Shape shape() {
        return Shape.Scalar.text(
                declaredClass() == URI.class ? "uri-reference" : declaredClass() == URL.class ? "uri" : "", "", form);
    }
}
