package dev.briskjson.benchmarks.libraries;

import java.io.OutputStream;
import org.apache.fory.json.ForyJson;
import org.apache.fory.json.PropertyNamingStrategy;
import org.jspecify.annotations.Nullable;

final class ForyMapper implements Mapper {

    /** Above Fory's default, so that it keeps its buffer after the largest document too. */
    private static final int KEPT_BUFFER_BYTES = 8 << 20;

    private final ForyJson json;

    ForyMapper(Naming naming) {
        json = ForyJson.builder()
                .writeNullFields(true)
                .withAsyncCompilation(false)
                .withBufferSizeLimitBytes(KEPT_BUFFER_BYTES)
                .withPropertyNamingStrategy(
                        naming == Naming.SNAKE_CASE
                                ? PropertyNamingStrategy.SNAKE_CASE
                                : PropertyNamingStrategy.LOWER_CAMEL_CASE)
                .build();
    }

    @Override
    public @Nullable Object read(byte[] bytes, Class<?> type) {
        return json.fromJson(bytes, type);
    }

    @Override
    public byte[] write(Object value) {
        return json.toJsonBytes(value);
    }

    @Override
    public void write(Object value, OutputStream out) {
        json.writeJsonTo(value, out);
    }
}
