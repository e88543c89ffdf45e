package dev.briskjson.autoconfigure.internal.web;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.http.ConverterPlacement;
import dev.briskjson.spi.MemberView;
import dev.briskjson.tree.JsonKind;
import dev.briskjson.tree.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalGenericConverter;

/**
 * Reads an enum in a query parameter, path variable or header by its declared name, or as a body spells it. It never asks
 * a creator or a fall-back constant, which would turn a wrong parameter into a valid one.
 */
public final class EnumParameterConverter implements ConditionalGenericConverter {
    private final Supplier<JsonSerializer> json;
    private final ConverterPlacement placement;
    private final Map<Class<?>, Spellings> spellings = new ConcurrentHashMap<>();

    private record Spellings(Map<String, Object> exact, Map<String, Object> anyCase, String allowed) {}

    /** The serializer is fetched on first use. */
    public EnumParameterConverter(Supplier<JsonSerializer> json, ConverterPlacement placement) {
        this.json = json;
        this.placement = placement;
    }

    @Override
    public Set<ConvertiblePair> getConvertibleTypes() {
        return Set.of(new ConvertiblePair(String.class, Enum.class));
    }

    @Override
    public boolean matches(TypeDescriptor sourceType, TypeDescriptor targetType) {
        return !placement.otherLibraryServes();
    }

    @Override
    public @Nullable Object convert(@Nullable Object source, TypeDescriptor sourceType, TypeDescriptor targetType) {
        if (!(source instanceof String given) || given.isEmpty()) {
            return null;
        }
        String text = given.trim();
        // A constant with a body has a class of its own.
        Class<?> type = targetType.getType().isEnum()
                ? targetType.getType()
                : targetType.getType().getSuperclass();
        if (type == null || !type.isEnum()) {
            throw new IllegalArgumentException(targetType + " is not a concrete enum type");
        }
        for (Object constant : type.getEnumConstants()) {
            if (((Enum<?>) constant).name().equals(text)) {
                return constant;
            }
        }
        Spellings known = spellings.computeIfAbsent(type, this::spell);
        Object constant = known.exact().getOrDefault(text, known.anyCase().get(text));
        if (constant == null) {
            throw new IllegalArgumentException("expected one of " + known.allowed() + " but found another value");
        }
        return constant;
    }

    private Spellings spell(Class<?> type) {
        JsonSerializer serializer = json.get();
        Map<String, Object> exact = new LinkedHashMap<>();
        List<MemberView> members = serializer.view(type).members();
        for (Object constant : type.getEnumConstants()) {
            JsonNode written = serializer.toNode(constant, type);
            if (written.kind() == JsonKind.STRING || written.kind() == JsonKind.NUMBER) {
                exact.putIfAbsent(
                        written.kind() == JsonKind.STRING ? written.asString() : written.toString(), constant);
            }
            for (MemberView member : members) {
                if (member.javaName().equals(((Enum<?>) constant).name())) {
                    exact.putIfAbsent(member.name(), constant);
                    member.aliases().forEach(alias -> exact.putIfAbsent(alias, constant));
                }
            }
        }
        Map<String, Object> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        if (serializer.options().caseInsensitive()) {
            exact.forEach(anyCase::putIfAbsent);
        }
        return new Spellings(exact, anyCase, String.join(", ", exact.keySet()));
    }
}
