package dev.briskjson.mvc;

import dev.briskjson.mvc.everyday.EverydayApplication;
import java.util.List;
import org.junit.jupiter.api.Tag;

/** The tests that share one pair of applications, and so make up the short run. Boot's shutdown hook stops the pair. */
@Tag("short")
abstract class OnEverydayApplication {
    static final Twins twins = new Twins(List.of("briskjson.http.buffer-limit=256KB"), EverydayApplication.class);
}
