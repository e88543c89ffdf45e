package dev.briskjson.benchmarks.many;

/** A line of Spring Boot. */
public enum Boot {
    THREE("3"),
    FOUR("4");

    private final String number;

    Boot(String number) {
        this.number = number;
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return number;
    }
}
