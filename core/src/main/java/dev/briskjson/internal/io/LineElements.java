package dev.briskjson.internal.io;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.text.JsonPath;
import dev.briskjson.options.JsonOptions;
import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The values of NDJSON. */
final class LineElements extends Elements {
    private final @Nullable Consumer<? super JsonReadException> onError;

    LineElements(InputStream stream, @Nullable Consumer<? super JsonReadException> onError, JsonOptions options) {
        super(stream, options);
        this.onError = onError;
    }

    @Override
    boolean read(Consumer<JsonInput> reading) {
        while (true) {
            startElement(JsonPath.ROOT);
            try {
                return readLine(reading);
            } catch (JsonReadException e) {
                if (onError == null || window.isUndecodable()) {
                    throw e;
                }
                onError.accept(e);
                passLine();
            }
        }
    }

    private boolean readLine(Consumer<JsonInput> reading) {
        while (window.at(0) != Window.END) {
            int length = 0;
            for (int b = window.at(0); b != '\n' && b != Window.END; b = window.at(length)) {
                length = window.pastPlainText(length + 1);
            }
            boolean more = window.at(length) != Window.END;
            boolean found = window.consume(length, in -> {
                in.isLine = true;
                boolean blank = in.tokenStart() >= in.limit;
                if (!blank) {
                    reading.accept(in);
                }
                return !blank;
            });
            window.consume(more ? 1 : 0);
            if (found) {
                return true;
            }
        }
        return false;
    }

    /** Holds none of the line, which may be too long for that. */
    private void passLine() {
        for (int b = window.at(0); b != '\n' && b != Window.END; b = window.at(0)) {
            window.consume(window.pastPlainText(1));
        }
    }
}
