package dev.briskjson;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.io.Destination;
import dev.briskjson.internal.io.Elements;
import dev.briskjson.internal.io.WriteFailure;
import java.io.OutputStream;
import java.lang.reflect.Type;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators.AbstractSpliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Reads and writes values one at a time, in flat memory. */
record Streams(Documents documents) {

    <T> Stream<@Nullable T> read(Elements elements, Type type) {
        return StreamSupport.stream(new Reading<>(elements, documents.codecs().reader(type)), false);
    }

    void writeLines(Stream<?> values, Type type, OutputStream target) {
        try (values;
                Destination destination = documents.codecs().destination(0, Objects.requireNonNull(target, "stream"))) {
            Codec<Object> codec = documents.codecs().writer(type);
            long[] index = {0};
            values.sequential().forEachOrdered(value -> {
                try {
                    codec.write(destination.out, value);
                    destination.endLine();
                } catch (RuntimeException | StackOverflowError e) {
                    throw WriteFailure.complete(WriteFailure.inElement(e, null, index[0]));
                }
                index[0]++;
            });
        }
    }

    /** Never splits: a parallel stream would read ahead without bound. */
    private final class Reading<T> extends AbstractSpliterator<@Nullable T> {
        private final Elements elements;
        private final Codec<Object> codec;
        private @Nullable Object value;
        private @Nullable RuntimeException failure;
        private boolean ended;

        Reading(Elements elements, Codec<Object> codec) {
            super(Long.MAX_VALUE, ORDERED);
            this.elements = elements;
            this.codec = codec;
        }

        @Override
        @SuppressWarnings({"unchecked", "NullAway"}) // A null in the input is a null in the stream.
        public boolean tryAdvance(Consumer<? super @Nullable T> action) {
            if (failure != null) {
                throw failure;
            }
            try {
                ended = ended || !elements.next(in -> value = documents.readWhole(in, codec));
            } catch (RuntimeException e) {
                failure = e;
                throw e;
            }
            if (!ended) {
                action.accept((T) value);
            }
            return !ended;
        }

        @Override
        public @Nullable Spliterator<@Nullable T> trySplit() {
            return null;
        }
    }
}
