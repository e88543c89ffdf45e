package dev.briskjson.benchmarks.libraries;

import dev.briskjson.JsonSerializer;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.tree.JsonDocument;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.tree.JsonTree;
import dev.briskjson.value.MergePatch;
import java.io.OutputStream;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Brisk JSON under the web preset, as the starter sets it up. */
final class BriskMapper implements Mapper {

    private final JsonSerializer json;

    private BriskMapper(JsonOptions.Builder options, Naming naming, boolean compiled) {
        if (naming == Naming.SNAKE_CASE) {
            options.propertyNaming(NamingPolicy.SNAKE_CASE);
        }
        json = JsonSerializer.builder()
                .options(options.build())
                .useGeneratedClasses(compiled)
                .build();
    }

    static Mapper generated(Naming naming) {
        return new BriskMapper(JsonOptions.web().toBuilder(), naming, false);
    }

    static Mapper compiled(Naming naming) {
        return new BriskMapper(JsonOptions.web().toBuilder(), naming, true);
    }

    static Mapper reflective(Naming naming) {
        return new BriskMapper(JsonOptions.web().toBuilder().codeGeneration(false), naming, false);
    }

    @Override
    public @Nullable Object read(byte[] bytes, Class<?> type) {
        return json.deserialize(bytes, type);
    }

    @Override
    public BiConsumer<byte[], Object> patcher(Class<?> type, Class<?> nested) {
        Type patches = Types.parameterized(MergePatch.class, type);
        return (patch, bean) -> Objects.requireNonNull(json.<MergePatch<Object>>deserialize(patch, patches))
                .applyTo(bean);
    }

    @Override
    public Object readTree(byte[] bytes) {
        return JsonNode.parse(bytes, json.options());
    }

    @Override
    public Object readDocument(byte[] bytes) {
        return JsonDocument.parse(bytes, json.options()).root();
    }

    /** Asks for every value, since a document that is written whole only repeats its input. */
    @Override
    public byte[] writeTree(Object tree) {
        return json.serializeToBytes(values((JsonTree<?>) tree));
    }

    private static @Nullable Object values(JsonTree<?> tree) {
        return switch (tree.kind()) {
            case OBJECT -> {
                Map<String, @Nullable Object> members = new LinkedHashMap<>();
                tree.members().keySet().forEach(name -> members.put(name, values(tree.get(name))));
                yield members;
            }
            case ARRAY -> {
                List<@Nullable Object> elements = new ArrayList<>();
                tree.elements().forEach(element -> elements.add(values(element)));
                yield elements;
            }
            case STRING -> tree.asString();
            case NUMBER -> tree.asBigDecimal();
            case BOOLEAN -> tree.asBoolean();
            case NULL -> null;
        };
    }

    @Override
    public byte[] write(Object value) {
        return json.serializeToBytes(value);
    }

    @Override
    public void write(Object value, OutputStream out) {
        json.serialize(value, out);
    }
}
