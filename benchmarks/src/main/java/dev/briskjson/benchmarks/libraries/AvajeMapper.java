package dev.briskjson.benchmarks.libraries;

import dev.briskjson.benchmarks.model.Builds;
import dev.briskjson.benchmarks.model.Canada;
import dev.briskjson.benchmarks.model.Citm;
import dev.briskjson.benchmarks.model.Order;
import dev.briskjson.benchmarks.model.People;
import dev.briskjson.benchmarks.model.Plugins;
import dev.briskjson.benchmarks.model.Twitter;
import io.avaje.jsonb.Json;
import io.avaje.jsonb.Jsonb;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StreamUtils;

/** Its processor generates the code for the plain models, and for no others. */
@Json.Import({Order.class, People.class, Twitter.class, Citm.class, Canada.class, Builds.class, Plugins.class})
final class AvajeMapper implements Mapper {
    private final Jsonb json =
            Jsonb.builder().serializeNulls(true).serializeEmpty(true).build();

    @Override
    public @Nullable Object read(byte[] bytes, Class<?> type) {
        return json.type(type).fromJson(bytes);
    }

    @Override
    public byte[] write(Object value) {
        return json.toJsonBytes(value);
    }

    @Override
    public void write(Object value, OutputStream out) {
        json.toJson(value, StreamUtils.nonClosing(out));
    }
}
