package dev.briskjson.benchmarks.many;

import java.nio.file.Path;
import java.util.List;

/**
 * A column of the table of first requests.
 *
 * @param starter its classes; stock Boot has none
 */
public record Contender(String name, List<Path> starter, List<String> jvmArguments) {
    /** Returns stock Boot, and the starter with each value of {@code briskjson.prepare}. */
    public static List<Contender> standard() {
        return List.of(
                new Contender("stock", List.of(), List.of()),
                preparing("background"),
                preparing("at-start-up"),
                preparing("on-demand"));
    }

    /** Returns the starter of another build, with its defaults. */
    public static Contender of(String name, Build build) {
        return new Contender(name, build.starter(), List.of());
    }

    private static Contender preparing(String when) {
        return new Contender(when, Build.current().starter(), List.of("-Dbriskjson.prepare=" + when));
    }
}
