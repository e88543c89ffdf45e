package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** A stream, written as it is produced and closed afterwards. */
final class StreamCodec extends CollectionCodec {
    StreamCodec(Codec<Object> elements, Function<Object, @Nullable Object> fromList) {
        super(elements, fromList, value -> ((BaseStream<?, ?>) value).iterator());
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        if (value == null) {
            out.putNull();
            return;
        }
        try (BaseStream<?, ?> stream = (BaseStream<?, ?>) value) {
            out.enter(null, '[');
            Appender appender = new Appender(out);
            try {
                // Not through an iterator, which gathers all that a flatMap yields before it hands out any.
                stream.sequential().spliterator().forEachRemaining(appender);
            } catch (RuntimeException e) {
                throw WriteFailure.inElement(e, null, appender.index);
            }
            out.leave(appender.separator, ']');
        }
    }

    private final class Appender implements Consumer<@Nullable Object> {
        private final JsonOutput out;
        private int separator = '[';
        private long index;

        Appender(JsonOutput out) {
            this.out = out;
        }

        @Override
        public void accept(@Nullable Object element) {
            separator = writeElement(out, element, separator);
            index++;
        }
    }
}
