package dev.briskjson.internal.codegen;

import dev.briskjson.internal.codec.objects.Calls;
import dev.briskjson.internal.codec.objects.Engine;
import dev.briskjson.internal.codec.objects.ObjectCodec;
import dev.briskjson.internal.codec.objects.Plan;
import java.lang.reflect.Member;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Starts every class on shared code, and gives it straight-line code once it has proved hot. Code of its own is slower than
 * shared code until the JIT compiler has been over it, which a class that is used now and then never repays.
 */
public final class TieredEngine implements Engine, Calls.Shortcut {
    /** For tests, which set it to 0 to have the code generated at first use, on the caller's thread. */
    private static final String HOT_AFTER_PROPERTY = "dev.briskjson.internal.hot-after";

    /** Well below the 15 calls after which JDK 17 generates a class for each reflected method. */
    private static final int REFLECTED_CALLS = 8;

    /** The objects of one class that are read, or written, by shared code. */
    final int hotAfter = Integer.getInteger(HOT_AFTER_PROPERTY, 50_000);

    @Override
    public Calls to(List<@Nullable Member> members, boolean setting, Calls general) {
        return new FirstCalls(members, setting, general, Math.min(REFLECTED_CALLS, hotAfter));
    }

    @Override
    public Calls.Shortcut shortcut() {
        return this;
    }

    @Override
    public ObjectCodec codecFor(Plan plan) {
        return new TieredCodec(plan, this);
    }

    /** Has code generated without making the caller wait. If that fails, the shared code serves on. */
    void generate(Class<?> type, Runnable generation) {
        if (hotAfter == 0) {
            generation.run();
            return;
        }
        try {
            Background.THREAD.execute(() -> {
                try {
                    generation.run();
                } catch (RuntimeException | LinkageError | OutOfMemoryError | InternalError e) {
                    warn(type, e);
                }
            });
        } catch (RuntimeException | LinkageError | OutOfMemoryError noThread) {
            warn(type, noThread);
        }
    }

    private static void warn(Class<?> type, Throwable cause) {
        System.getLogger(TieredEngine.class.getName())
                .log(
                        System.Logger.Level.WARNING,
                        "No code was generated for " + type.getName() + "; only speed is lost",
                        cause);
    }

    /** One thread that ends when it is idle, and takes nothing over from the request that happened to start it. */
    private static final class Background {
        static final Executor THREAD =
                new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                    Thread thread = new Thread(null, work, "briskjson-codegen", 0, false);
                    thread.setContextClassLoader(null);
                    thread.setDaemon(true);
                    return thread;
                });

        private Background() {}
    }
}
