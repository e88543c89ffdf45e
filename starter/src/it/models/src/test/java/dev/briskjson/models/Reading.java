package dev.briskjson.models;

import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What an application made of a document.
 *
 * @param failure null if it was read
 */
record Reading(Object value, String failure) {
    private static final Pattern BINDING_REFUSAL =
            Pattern.compile("^UnrecognizedPropertyException|Missing required creator property");

    static Reading of(Application application, String json, Type type, Class<?> view) {
        try {
            return new Reading(application.read(json.getBytes(StandardCharsets.UTF_8), type, view), null);
        } catch (IOException | RuntimeException | StackOverflowError | LinkageError e) {
            return new Reading(null, Messages.describe(e));
        }
    }

    boolean failed() {
        return failure != null;
    }

    /** Of Jackson's failures, only those for an unknown or a missing required member bind the starter. */
    boolean isOracle() {
        return !failed() || BINDING_REFUSAL.matcher(failure).find();
    }

    /** Some messages show an object's identity. */
    boolean failsAs(Reading other) {
        return other.failed()
                && failure.replaceAll("@\\p{XDigit}+", "").equals(other.failure.replaceAll("@\\p{XDigit}+", ""));
    }

    List<Difference> differencesOf(Reading ours) {
        if (failed() == ours.failed()) {
            return FieldComparison.of(value, ours.value);
        }
        String kind = failed()
                ? "accepts "
                        + (failure.startsWith("Unrecognized") ? "an unknown member" : "the lack of a required member")
                : "fails, " + Messages.gist(ours.failure);
        return List.of(Difference.of(kind, "$", this, ours));
    }

    @Override
    public String toString() {
        return failed() ? failure : Fields.show(value);
    }
}
