package dev.briskjson.models;

import dev.briskjson.error.JsonException;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.core.NestedExceptionUtils;

/** Reduces failures and messages to what they have in common. */
final class Messages {
    private Messages() {}

    /** Our own exception says where and why; the causes below it do not. */
    static String describe(Throwable failure) {
        Throwable telling = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(JsonException.class::isInstance)
                .findFirst()
                .orElseGet(() -> NestedExceptionUtils.getMostSpecificCause(failure));
        return telling.getClass().getSimpleName() + ": "
                + String.valueOf(telling.getMessage()).lines().findFirst().orElse("");
    }

    /** Returns the message without its classes, members, quotations and places. Annotations stay. */
    static String gist(String message) {
        String gist = message.replaceAll(" at \\$.*", "")
                .replaceAll("(?<![@\\w.])([a-z]\\w*\\.){2,}[A-Z][\\w$]*(\\.\\w+(\\(\\))?)?(\\[])*", "…")
                .replaceAll("= (?!Void)\\w+\\.class", "= …")
                .replaceAll("…<[…<>, ?]*>", "…")
                .replaceAll("\"[^\"]*\"|`[^`]*`|(?<!\\w)'[^']*'", "…")
                .replaceAll("…(, …)+", "…");
        return gist.length() > 200 ? gist.substring(0, 200) : gist;
    }
}
