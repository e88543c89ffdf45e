package shop;

import java.util.Set;
import java.util.TreeSet;

/** Notes who calls the model's constructors and accessors, which shows the code that reads and writes it. */
public final class Callers {
    public static final Set<String> SEEN = new TreeSet<>();

    private Callers() {}

    static void note() {
        StackWalker.getInstance()
                .walk(frames -> frames.skip(2).findFirst())
                .ifPresent(caller -> SEEN.add(caller.getClassName() + "." + caller.getMethodName()));
    }
}
