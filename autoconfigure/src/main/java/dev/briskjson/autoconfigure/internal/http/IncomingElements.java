package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.autoconfigure.internal.metrics.JsonMeters.BodyMeter;
import dev.briskjson.error.JsonTooLargeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The elements of a body, read as the handler consumes them. The body is metered once, without the handler's time. */
public final class IncomingElements implements Spliterator<@Nullable Object> {

    private final Spliterator<?> source;
    private final CountingInput input;
    private final BodyMeter meter;
    private final UnaryOperator<RuntimeException> translation;
    private final AtomicBoolean metered = new AtomicBoolean();
    private @Nullable Object element;
    private long nanos;

    IncomingElements(
            Stream<?> source, CountingInput input, BodyMeter meter, UnaryOperator<RuntimeException> translation) {
        this.source = source.spliterator();
        this.input = input;
        this.meter = meter;
        this.translation = translation;
    }

    Stream<?> stream() {
        return StreamSupport.stream(this, false).onClose(() -> end(true));
    }

    /** Reads to the end, which has to come within {@code sizeLimit} bytes. */
    public List<@Nullable Object> readAll(long sizeLimit) {
        List<@Nullable Object> all = new ArrayList<>();
        while (tryAdvance(all::add)) {
            if (input.count() > sizeLimit) {
                end(false);
                throw translation.apply(new JsonTooLargeException(sizeLimit, "$", 1, 1));
            }
        }
        return all;
    }

    void end(boolean succeeded) {
        if (metered.compareAndSet(false, true)) {
            meter.record(succeeded, nanos, input.count());
        }
    }

    @Override
    public boolean tryAdvance(Consumer<? super @Nullable Object> action) {
        long start = System.nanoTime();
        boolean found;
        try {
            // The action runs outside, because what the handler throws is no fault of the input.
            found = source.tryAdvance(next -> element = next);
        } catch (RuntimeException e) {
            nanos += System.nanoTime() - start;
            end(false);
            throw translation.apply(e);
        }
        nanos += System.nanoTime() - start;
        if (found) {
            action.accept(element);
        } else {
            end(true);
        }
        return found;
    }

    @Override
    public @Nullable Spliterator<@Nullable Object> trySplit() {
        return null;
    }

    @Override
    public long estimateSize() {
        return Long.MAX_VALUE;
    }

    @Override
    public int characteristics() {
        return ORDERED;
    }
}
