package dev.briskjson.autoconfigure.internal.shadow;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.internal.text.JsonPath;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Compares what was made of one body. */
public abstract sealed class Comparison permits ReadComparison, WriteComparison {

    private static final Pattern OPTION = Pattern.compile("\\b(read|coerce|numbers|limits|dates)\\.[a-z-]+");

    private static final Pattern MISSING = Pattern.compile("required members? \"([^\"]+)");

    final JsonSerializer serializer;
    final Type type;
    final Places places;

    Comparison(JsonSerializer serializer, Type type) {
        this.serializer = serializer;
        this.type = type;
        places = new Places(serializer);
    }

    /** Returns how the second result differs from the first, which is Jackson's. */
    abstract List<Finding> differences(@Nullable Object jacksons, @Nullable Object other);

    /** Returns the value of the body, if there is one, to tell the classes on a path. */
    abstract @Nullable Object value(Attempt succeeded);

    /** Describes a body that only we refused. The reason never quotes the input, and often names a property. */
    Finding refusedByUs(Exception failure, Attempt jacksons) {
        if (!(failure instanceof JsonReadException error)) {
            String path = failure instanceof JsonWriteException written ? written.path() : JsonPath.ROOT;
            return new Finding(places.along(Places.steps(path), type, value(jacksons)), Kind.REFUSED_BY_US);
        }
        Matcher option = OPTION.matcher(error.reason());
        Matcher missing = MISSING.matcher(error.reason());
        List<Object> steps = new ArrayList<>(Places.steps(error.path()));
        if (missing.find()) {
            steps.add(missing.group(1));
        }
        Place place = places.along(steps, type, value(jacksons));
        return option.find()
                ? new Finding(place, Kind.REFUSED_BY_US, option.group())
                : refusal(steps, place, Kind.REFUSED_BY_US);
    }

    /** Describes a refusal of the value that some steps lead to. */
    Finding refusal(List<Object> steps, Place place, Kind kind) {
        return new Finding(place, kind);
    }

    Finding refusedByJackson(String path, Attempt ours) {
        List<Object> steps = Places.steps(path);
        return refusal(steps, places.along(steps, type, value(ours)), Kind.REFUSED_BY_JACKSON);
    }
}
