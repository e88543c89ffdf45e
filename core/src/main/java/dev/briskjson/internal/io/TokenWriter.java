package dev.briskjson.internal.io;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.text.JsonPath;
import dev.briskjson.options.Escape;
import dev.briskjson.stream.JsonWriter;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The {@link JsonWriter} that users see: a {@link JsonOutput} that refuses to break the JSON. It covers one value. */
public final class TokenWriter implements JsonWriter {
    private static final int MAX_HAND_ONS = 256;

    private final JsonOutput out;
    private final Binder binder;
    private final String author;
    private final @Nullable Object subject;
    private final boolean key;

    /** Set if this writer owns the whole document. */
    private final @Nullable Destination destination;

    private final List<Level> levels = new ArrayList<>();
    private boolean done;
    private boolean closed;

    private TokenWriter(
            JsonOutput out,
            Binder binder,
            String author,
            @Nullable Object subject,
            boolean key,
            @Nullable Destination destination) {
        this.out = out;
        this.binder = binder;
        this.author = author;
        this.subject = subject;
        this.key = key;
        this.destination = destination;
    }

    public static TokenWriter forDocument(Destination destination, Binder binder) {
        return new TokenWriter(destination.out, binder, "the caller", null, false, destination);
    }

    /** Opens a writer for the converter that errors call {@code author}. */
    public static TokenWriter forValue(JsonOutput out, Binder binder, String author, @Nullable Object value) {
        return new TokenWriter(out, binder, author, value, false, null);
    }

    public static TokenWriter forKey(JsonOutput out, Binder binder, String author) {
        return new TokenWriter(out, binder, author, null, true, null);
    }

    /** Like {@link TokenReader#of}. */
    public static TokenWriter of(JsonWriter writer) {
        if (writer instanceof TokenWriter tokens) {
            return tokens;
        }
        throw new IllegalArgumentException("the writer must come from a JsonSerializer");
    }

    /** Writes one value through the cursor itself. */
    public JsonWriter produce(Consumer<JsonOutput> writing) {
        beforeValue();
        try {
            writing.accept(out);
        } catch (RuntimeException | StackOverflowError e) {
            // Part of the value may be out, so carrying on would break the JSON.
            closed = true;
            throw located(e);
        }
        return afterValue();
    }

    /** Writes one name through the cursor itself; errors show it as {@code shownAs}. */
    public JsonWriter produceName(String shownAs, Consumer<JsonOutput> writing) {
        Level level = innermost();
        if (closed || (key ? done : (level == null || !level.object || level.name != null))) {
            throw broken("wrote a name where none can stand");
        }
        if (level == null) {
            writing.accept(out);
            done = true;
        } else {
            level.separate(out);
            level.name = shownAs;
            writing.accept(out);
            out.put(':');
        }
        return this;
    }

    /** Returns the path from this writer's value to where it stands now. */
    public String steps() {
        StringBuilder steps = new StringBuilder();
        for (Level level : levels) {
            if (!level.object) {
                steps.append(JsonPath.index(level.finished));
            } else if (level.name != null) {
                steps.append(JsonPath.member(level.name));
            }
        }
        return steps.toString();
    }

    @Override
    public JsonWriter beginObject() {
        return begin('{');
    }

    @Override
    public JsonWriter beginArray() {
        return begin('[');
    }

    private JsonWriter begin(char bracket) {
        beforeValue();
        try {
            out.enter(null, bracket);
        } catch (WriteFailure tooDeep) {
            closed = true;
            throw located(tooDeep);
        }
        levels.add(new Level(bracket));
        return this;
    }

    @Override
    public JsonWriter endObject() {
        return end('}');
    }

    @Override
    public JsonWriter endArray() {
        return end(']');
    }

    private JsonWriter end(char bracket) {
        Level level = innermost();
        if (closed || level == null || level.object != (bracket == '}')) {
            throw broken("closed " + (bracket == '}' ? "an object" : "an array") + " that is not open");
        }
        if (level.name != null) {
            throw broken("wrote a name without a value");
        }
        levels.remove(levels.size() - 1);
        out.leave(level.separator, bracket);
        return afterValue();
    }

    @Override
    public JsonWriter name(String name) {
        return produceName(Objects.requireNonNull(name, "name"), output -> StringPrinter.write(output, name));
    }

    @Override
    public JsonWriter value(@Nullable String value) {
        return value == null ? nullValue() : produce(output -> StringPrinter.write(output, value));
    }

    @Override
    public JsonWriter value(boolean value) {
        return produce(output -> output.putBoolean(value));
    }

    @Override
    public JsonWriter value(long value) {
        return produce(output -> NumberPrinter.write(output, value));
    }

    @Override
    public JsonWriter value(float value) {
        return produce(output -> NumberPrinter.write(output, value, output.options.namedFloats()));
    }

    @Override
    public JsonWriter value(double value) {
        return produce(output -> NumberPrinter.write(output, value, output.options.namedFloats()));
    }

    @Override
    public JsonWriter value(@Nullable BigDecimal value) {
        return value == null ? nullValue() : produce(output -> NumberPrinter.write(output, value));
    }

    @Override
    public JsonWriter nullValue() {
        return produce(JsonOutput::putNull);
    }

    @Override
    public JsonWriter rawValue(String json) {
        byte[] text = Encodings.toUtf8(json);
        try {
            JsonInput in = new JsonInput(text, 0, text.length, out.options, Place.START);
            Skipper.skip(in);
            in.requireEnd();
        } catch (JsonReadException e) {
            throw broken("wrote raw text that is not one JSON value (" + e.getMessage() + ")");
        }
        return produce(output -> new Restyler(output, 0, Escape.MINIMAL).write(text, 0, text.length));
    }

    @Override
    public JsonWriter writeValue(@Nullable Object value) {
        return writeValue(value, Object.class);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public JsonWriter writeValue(@Nullable Object value, Type type) {
        out.handOns = out.handedOnAt == out.pos && levels.isEmpty() ? out.handOns + 1 : 0;
        out.handedOnAt = out.pos;
        if (out.handOns > MAX_HAND_ONS) {
            throw broken(
                    "passes its value back to the serializer without end; create the converter in a JsonConverterFactory and write through context.next()");
        }
        try {
            return produce(output -> binder.write(output, value, type, destination == null && value == subject));
        } finally {
            out.handOns = 0;
        }
    }

    @Override
    public void flush() {
        if (!closed) {
            out.flush();
        }
    }

    @Override
    public void close() {
        if (closed) {
            return;
        }
        try {
            requireComplete();
            if (destination != null) {
                out.flush();
            }
        } finally {
            closed = true;
            if (destination != null) {
                destination.close();
            }
        }
    }

    /** Checks that exactly one whole value has been written. */
    public void requireComplete() {
        Level level = innermost();
        if (level != null) {
            throw broken("left " + (level.object ? "an object" : "an array") + " open");
        }
        if (!done) {
            throw broken(key ? "wrote no name" : "wrote no value");
        }
    }

    private void beforeValue() {
        Level level = innermost();
        if (key) {
            throw broken("wrote a value where a map key needs name()");
        } else if (done) {
            throw broken("wrote more than one value");
        } else if (closed) {
            throw broken("went on writing after a failure");
        } else if (level != null && !level.object) {
            level.separate(out);
        } else if (level != null && level.name == null) {
            throw broken("wrote a value without a name");
        }
    }

    private JsonWriter afterValue() {
        Level level = innermost();
        if (level == null) {
            done = true;
        } else {
            level.name = null;
            level.finished++;
        }
        return this;
    }

    private @Nullable Level innermost() {
        return levels.isEmpty() ? null : levels.get(levels.size() - 1);
    }

    private RuntimeException broken(String deed) {
        return located(WriteFailure.of(author + " " + deed));
    }

    /** Inside a converter, whoever called it adds the steps. */
    private RuntimeException located(Throwable thrown) {
        return destination == null
                ? WriteFailure.inStep(thrown, null, "")
                : WriteFailure.complete(WriteFailure.inStep(thrown, null, steps()));
    }

    /** An open array or object. */
    private static final class Level {
        private final boolean object;
        private int separator;
        private long finished;

        /** The member whose value is due or under way. */
        private @Nullable String name;

        Level(char bracket) {
            object = bracket == '{';
            separator = bracket;
        }

        void separate(JsonOutput out) {
            out.put(separator);
            separator = ',';
        }
    }
}
