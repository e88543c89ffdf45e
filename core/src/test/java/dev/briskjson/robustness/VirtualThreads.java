package dev.briskjson.robustness;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Reaches virtual threads from code that is compiled for Java 17. */
final class VirtualThreads {
    private VirtualThreads() {}

    /** Skips the test on a JDK without them. */
    static ExecutorService executor() throws ReflectiveOperationException {
        assumeTrue(Runtime.version().feature() >= 21, "this JDK has no virtual threads");
        return (ExecutorService)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    }
}
