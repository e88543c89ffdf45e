package dev.briskjson.benchmarks.many;

/** What one JVM reports. Each is for one class or one body, and less is better. */
public enum Figure {
    FIRST_TIME("first use, µs"),
    FIRST_METASPACE("first use, KB of metaspace"),
    EARLY_READ("read, uses 2 to 100, µs"),
    EARLY_WRITE("write, uses 2 to 100, µs"),
    LATER_READ("read, uses 101 to 2,000, µs"),
    LATER_READ_UNSIZED("of those, the half without a Content-Length"),
    LATER_WRITE("write, uses 101 to 2,000, µs");

    static final int EARLY_USES = 100;
    public static final int ALL_USES = 2000;

    private final String title;

    Figure(String title) {
        this.title = title;
    }

    public boolean isOfFirstUse() {
        return this == FIRST_TIME || this == FIRST_METASPACE;
    }

    public String title() {
        return title;
    }
}
