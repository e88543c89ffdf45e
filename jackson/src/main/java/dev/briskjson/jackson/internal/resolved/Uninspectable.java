package dev.briskjson.jackson.internal.resolved;

import org.jspecify.annotations.Nullable;

/**
 * Says that we cannot tell what Jackson would do: its module is not open to us, or it has fields that we do not know. Unlike
 * {@link NotRecognised}, this is never the application's own choice, so no rule of the application may be lost by it.
 */
@SuppressWarnings("serial")
public final class Uninspectable extends RuntimeException {
    private static final String OTHER_VERSION =
            "use the version of Jackson that Spring Boot manages, or a newer Brisk JSON";

    public final String remedy;

    private Uninspectable(String message, String remedy, @Nullable Throwable cause) {
        super(message, cause, false, false);
        this.remedy = remedy;
    }

    /** The message is a clause for the log. */
    public static Uninspectable unknownJackson(String message, @Nullable Throwable cause) {
        return new Uninspectable(message, OTHER_VERSION, cause);
    }

    static Uninspectable closed(Class<?> type) {
        Module ours = Uninspectable.class.getModule();
        return new Uninspectable(
                "the module " + type.getModule().getName() + " is not open to Brisk JSON",
                "put Jackson on the class path, or open every one of its packages, as in --add-opens "
                        + type.getModule().getName() + "/" + type.getPackageName() + "="
                        + (ours.isNamed() ? ours.getName() : "ALL-UNNAMED"),
                null);
    }
}
