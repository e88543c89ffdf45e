package dev.briskjson.benchmarks.libraries;

import io.github.wycst.wast.json.JSON;
import io.github.wycst.wast.json.options.WriteOption;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** wast has no naming option for reading. */
final class WastMapper implements Mapper {

    private static final WriteOption[] WRITING = {WriteOption.FullProperty, WriteOption.KeepOpenStream};

    @Override
    public @Nullable Object read(byte[] json, Class<?> type) {
        return JSON.parseObject(json, type);
    }

    @Override
    public byte[] write(Object value) {
        return JSON.toJsonBytes(value, StandardCharsets.UTF_8, WRITING);
    }

    @Override
    public void write(Object value, OutputStream out) {
        JSON.writeJsonTo(value, out, StandardCharsets.UTF_8, WRITING);
    }
}
