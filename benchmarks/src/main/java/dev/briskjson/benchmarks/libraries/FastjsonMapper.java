package dev.briskjson.benchmarks.libraries;

import com.alibaba.fastjson2.JSON;
import com.alibaba.fastjson2.JSONFactory;
import com.alibaba.fastjson2.JSONReader;
import com.alibaba.fastjson2.JSONWriter;
import com.alibaba.fastjson2.PropertyNamingStrategy;
import com.alibaba.fastjson2.reader.ObjectReaderProvider;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

final class FastjsonMapper implements Mapper {

    private final JSONReader.Context reading;
    private final JSONWriter.Context writing = JSONFactory.createWriteContext(JSONWriter.Feature.WriteNulls);

    FastjsonMapper(Naming naming) {
        ObjectReaderProvider readers = new ObjectReaderProvider();
        if (naming == Naming.SNAKE_CASE) {
            readers.setNamingStrategy(PropertyNamingStrategy.SnakeCase);
        }
        reading = JSONFactory.createReadContext(readers);
    }

    @Override
    public @Nullable Object read(byte[] json, Class<?> type) {
        return JSON.parseObject(json, type, reading);
    }

    @Override
    public Object readTree(byte[] json) {
        return JSON.parseObject(json);
    }

    @Override
    public byte[] write(Object value) {
        return JSON.toJSONBytes(value, StandardCharsets.UTF_8, writing);
    }

    @Override
    public void write(Object value, OutputStream out) {
        JSON.writeTo(out, value, writing);
    }
}
