package dev.briskjson.benchmarks.libraries;

import java.io.OutputStream;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.module.blackbird.BlackbirdModule;
import tools.jackson.module.kotlin.KotlinModule;

final class JacksonMapper implements Mapper {

    private final JsonMapper json;

    private JacksonMapper(JsonMapper.Builder builder, Naming naming) {
        if (naming == Naming.SNAKE_CASE) {
            builder.propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
        }
        json = builder.enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER, StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
    }

    static Mapper plain(Naming naming) {
        return new JacksonMapper(JsonMapper.builder(), naming);
    }

    static Mapper withBlackbird(Naming naming) {
        return new JacksonMapper(JsonMapper.builder().addModule(new BlackbirdModule()), naming);
    }

    @Override
    public @Nullable Object read(byte[] bytes, Class<?> type) {
        return json.readValue(bytes, type);
    }

    @Override
    public Mapper forKotlin() {
        return new JacksonMapper(json.rebuild().addModule(WithKotlin.module()), Naming.CAMEL_CASE);
    }

    /** Apart, since the other runs do not have the module on their class path. */
    private static final class WithKotlin {
        private WithKotlin() {}

        static JacksonModule module() {
            return new KotlinModule.Builder().build();
        }
    }

    @Override
    public BiConsumer<byte[], Object> patcher(Class<?> type, Class<?> nested) {
        JsonMapper merging = json.rebuild()
                .withConfigOverride(nested, override -> override.setMergeable(true))
                .build();
        return (patch, bean) -> merging.readerForUpdating(bean).readValue(patch);
    }

    @Override
    public Object readTree(byte[] bytes) {
        return json.readTree(bytes);
    }

    @Override
    public byte[] write(Object value) {
        return json.writeValueAsBytes(value);
    }

    @Override
    public void write(Object value, OutputStream out) {
        json.writeValue(out, value);
    }
}
