package dev.briskjson.internal.io;

import dev.briskjson.internal.text.JsonPath;
import dev.briskjson.options.JsonOptions;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;

/** The elements of an array, which may stand inside an envelope. */
final class ArrayElements extends Elements {
    private final Envelope envelope;
    private final int depth;

    /** Whether one value stood in the place of the array. */
    private boolean single;

    ArrayElements(InputStream stream, List<String> pointer, JsonOptions options) {
        super(stream, options);
        envelope = new Envelope(window, extents, pointer, options);
        depth = pointer.size() + 1;
    }

    @Override
    boolean read(Consumer<JsonInput> reading) {
        boolean first = isAtFirst();
        if (first) {
            envelope.enter();
        }
        window.reportAs(envelope.path());
        if (single) {
            return end(0);
        }
        int separator = extents.nextToken();
        if (!first && separator == ']') {
            return end(1);
        }
        if (first
                && separator != '['
                && separator != 'n'
                && separator != Window.END
                && options.coerceSingleValueAsList()) {
            single = true;
            startElement(envelope.path());
            window.reportAs(envelope.path());
            return hand(extents.valueLength(true), depth, reading);
        }
        if (separator != (first ? '[' : ',')) {
            throw window.expected(first ? "an array" : "',' or ']'", !first || depth > 1);
        }
        window.consume(1);
        startElement(envelope.path());
        int start = extents.nextToken();
        if (start == ']' && (first || options.allowTrailingCommas())) {
            return end(1);
        } else if (start == ']') {
            throw window.error("expected a value but found " + Findings.TRAILING_COMMA);
        }
        int length = extents.valueLength(true);
        // A number that the input ends in may be the start of a longer one.
        if (!Extents.isClosed(start) && window.at(length) == Window.END) {
            window.consume(length);
            throw window.expected("',' or ']'", true);
        }
        return hand(length, depth, reading);
    }

    private boolean end(int brackets) {
        window.consume(brackets);
        envelope.leave();
        window.reportAs(JsonPath.ROOT);
        if (extents.nextToken() != Window.END) {
            throw window.expected("the end of the input", true);
        }
        return false;
    }
}
