package dev.briskjson.models;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import org.springframework.util.ClassUtils;

/** Makes values of the types that the filler does not look into. */
final class Scalars {
    private static final Map<Class<?>, Function<Scalars, Object>> MAKERS = Map.ofEntries(
            Map.entry(String.class, Scalars::text),
            Map.entry(Boolean.class, s -> !s.blank && s.random.nextBoolean()),
            Map.entry(Character.class, s -> (char) ('a' + s.below(26))),
            Map.entry(Byte.class, s -> (byte) s.below(100)),
            Map.entry(Short.class, s -> (short) s.below(1000)),
            Map.entry(Integer.class, s -> s.below(100_000)),
            Map.entry(Long.class, s -> s.below(100_000) * 100_003L),
            Map.entry(Float.class, s -> s.below(1000) / 10f),
            Map.entry(Double.class, s -> s.below(100_000) / 100d),
            Map.entry(Number.class, s -> s.below(1000)),
            Map.entry(BigInteger.class, s -> BigInteger.valueOf(s.below(1000)).pow(9)),
            Map.entry(BigDecimal.class, s -> BigDecimal.valueOf(s.below(100_000), 2)),
            Map.entry(UUID.class, s -> new UUID(s.random.nextLong(), s.random.nextLong())),
            Map.entry(URI.class, Scalars::uri),
            Map.entry(URL.class, Scalars::url),
            Map.entry(File.class, s -> new File("file" + s.below(100))),
            Map.entry(Locale.class, s -> Locale.CANADA_FRENCH),
            Map.entry(Date.class, s -> Date.from(s.moment().toInstant())),
            Map.entry(Instant.class, s -> s.moment().toInstant()),
            Map.entry(OffsetDateTime.class, Scalars::moment),
            Map.entry(ZonedDateTime.class, s -> s.moment().toZonedDateTime()),
            Map.entry(LocalDateTime.class, s -> s.moment().toLocalDateTime()),
            Map.entry(LocalDate.class, s -> s.moment().toLocalDate()),
            Map.entry(Duration.class, s -> Duration.ofSeconds(s.below(100_000))),
            Map.entry(JsonNode.class, Scalars::tree),
            Map.entry(ObjectNode.class, Scalars::tree),
            Map.entry(Object.class, Scalars::untyped));

    private final Random random;
    private final boolean blank;

    Scalars(Random random, boolean blank) {
        this.random = random;
        this.blank = blank;
    }

    /** Returns null if the type is not one of these. */
    Object of(Class<?> type) {
        Object[] constants = type.getEnumConstants();
        if (constants != null && constants.length > 0) {
            return constants[random.nextInt(constants.length)];
        }
        Function<Scalars, Object> maker = MAKERS.get(ClassUtils.resolvePrimitiveIfNecessary(type));
        return maker == null ? null : maker.apply(this);
    }

    /** Returns a key that is no member's name, and that a naming policy would change. */
    String key() {
        return "Some_Key" + random.nextInt(1000);
    }

    private int below(int bound) {
        return blank ? 0 : random.nextInt(bound);
    }

    private String text() {
        return blank ? "" : List.of("text", "Text", "", "é\"\n😀").get(below(4)) + below(1000);
    }

    private OffsetDateTime moment() {
        return Instant.ofEpochMilli(1_500_000_000_000L + below(Integer.MAX_VALUE) * 10L)
                .atOffset(ZoneOffset.ofHours(below(3)));
    }

    /** The host is an address, because a URL looks up a name to hash itself. */
    private URI uri() {
        return URI.create("http://127.0.0.1/" + below(1000));
    }

    private URL url() {
        try {
            return uri().toURL();
        } catch (MalformedURLException e) {
            throw new IllegalStateException(e);
        }
    }

    private ObjectNode tree() {
        ObjectNode tree = JsonNodeFactory.instance.objectNode();
        return blank ? tree : tree.put(key(), text()).put(key(), below(1000));
    }

    private Object untyped() {
        return switch (below(6)) {
            case 0 -> text();
            case 1 -> below(1000);
            case 2 -> of(Double.class);
            case 3 -> of(Boolean.class);
            case 4 -> new ArrayList<>(List.of(text(), of(Long.class)));
            default -> new LinkedHashMap<>(Map.of(key(), text()));
        };
    }
}
