package dev.briskjson.models;

/** Reduces messages to what they have in common. */
final class Messages {
    private Messages() {}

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
