package dev.briskjson.autoconfigure.internal.fallback;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.framework.FrameworkTypes;
import dev.briskjson.autoconfigure.internal.metrics.JsonMeters;
import dev.briskjson.convert.ConverterContext;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import java.io.StringReader;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * Leaves to Jackson what was written for Jackson: whole bodies, which the HTTP converter declines, and single values,
 * for which this is the last registered factory. Each such type is logged once, and counted each time.
 */
public final class Fallback implements JsonConverterFactory {
    private static final Log LOG = LogFactory.getLog(Fallback.class);
    private static final Reason VIEW = new Reason(Reason.Kind.JSON_VIEW, "a @JsonView was chosen for it");
    private static final Reason OWN_MAPPER =
            new Reason(Reason.Kind.FRAMEWORK_TYPE, "it comes with filters or a mapper of its own");

    private final @Nullable FallbackMapper jackson;
    private final JsonMeters meters;
    private final JsonOptions options;
    private final Ownership ownership;
    private final Renames renames;

    private final Map<Handover, Runnable> counters = new ConcurrentHashMap<>();

    private record Handover(Type type, Reason reason) {}

    /** Creates the fallback for a serializer that does not have it yet. Without Jackson, nothing is left to it. */
    public Fallback(
            JsonSerializer configured,
            @Nullable FallbackMapper jackson,
            List<FrameworkTypes> frameworks,
            JsonMeters meters) {
        this.jackson = jackson;
        this.meters = meters;
        this.options = configured.options();
        this.renames = new Renames(configured, jackson);
        ClassInspector inspector = new ClassInspector(jackson, configured);
        this.ownership = new Ownership(inspector, jackson, options, frameworks);
        if (jackson != null) {
            jackson.settings().warn(options);
        }
    }

    /** Returns whether there is a Jackson to leave anything to. */
    public boolean isAvailable() {
        return jackson != null;
    }

    /** Returns null if bodies of this type are ours, and otherwise what to run whenever one is left to Jackson. */
    public @Nullable Runnable forBody(Type type) {
        Reason reason = jackson != null ? safely(type, () -> graph(type).reasonToLeaveWhole()) : null;
        return reason != null ? tally(type, reason) : null;
    }

    /** Our own doubt is no reason to fail a request. A definition error is no doubt: its message has the remedy. */
    private @Nullable Reason safely(Type type, Supplier<@Nullable Reason> asking) {
        try {
            return asking.get();
        } catch (RuntimeException | LinkageError e) {
            if (jackson == null || e instanceof JsonDefinitionException) {
                throw e;
            }
            return new Reason(Reason.Kind.FRAMEWORK_TYPE, "looking at " + type.getTypeName() + " failed with " + e);
        }
    }

    /** Returns what to run for a body that Jackson gets because a view was chosen. */
    public Runnable forView(Type type) {
        return counter(type, VIEW);
    }

    /** Returns what to run for a body that Jackson gets because it comes with filters or a mapper of its own. */
    public Runnable forOwnMapper(Type type) {
        return counter(type, OWN_MAPPER);
    }

    /** Returns a serializer that leaves every value to Jackson, under this {@code @JsonView}. */
    public JsonSerializer underView(Class<?> view) {
        return JsonSerializer.builder()
                .options(options)
                .converterFactory((type, context) -> Stream.class.isAssignableFrom(context.rawType())
                        ? null
                        : new JacksonValues(require(type, VIEW), type, view, tally(type, VIEW)))
                .build();
    }

    /** Returns Jackson's complaint about its input in our form, or null if {@code failure} is no such thing. */
    public @Nullable JsonReadException asReadError(Throwable failure) {
        return jackson != null ? jackson.asReadError(failure) : null;
    }

    @Override
    public @Nullable JsonConverter<?> create(Type type, ConverterContext context) {

        Reason reason = safely(type, () -> reasonForValue(type, context));
        if (reason != null) {
            return jackson != null && jackson.hasCustomKeySerializer(context.rawType())
                    ? new JacksonKeys(leave(type, reason), jackson, context.rawType(), tally(type, reason))
                    : leave(type, reason);
        }
        FrameworkTypes.Writing writing = ownership.writing(context.rawType());
        if (writing != null) {
            return new FrameworkValues(type, writing);
        }
        renames.logOnce(context.rawType());
        return null;
    }

    private JacksonValues leave(Type type, Reason reason) {
        return new JacksonValues(require(type, reason), type, null, tally(type, reason));
    }

    private @Nullable Reason reasonForValue(Type type, ConverterContext context) {
        Class<?> raw = context.rawType();
        Reason own = ownership.of(raw).reason();
        if (!raw.isArray() && !ClassInspector.isJdk(raw)) {
            if (own != null || ownership.writing(raw) != null) {
                return own;
            }
            return graph(type).reasonToLeaveWhole();
        }
        // Containers stay ours and their elements go singly, but only Jackson knows how it spells a key.
        boolean holdsOthers = raw == Object.class || Map.class.isAssignableFrom(raw);
        if (own != null && !(holdsOthers && own.kind() == Reason.Kind.MAPPER_SETTING)) {
            boolean number = Number.class.isAssignableFrom(ClassUtils.resolvePrimitiveIfNecessary(raw));
            // A member's own form comes before its type's.
            return context.hasFormat() || (number && context.hasNumberHandling()) ? null : own;
        }
        return Map.class.isAssignableFrom(raw) && type instanceof ParameterizedType map
                ? keyReason(map.getActualTypeArguments()[0])
                : null;
    }

    /** Jackson does not use the serializer of a JDK type, such as one for all strings, on keys. */
    private @Nullable Reason keyReason(Type key) {
        return key instanceof Class<?> plain && ClassInspector.isJdk(plain)
                ? null
                : graph(key).reasonToLeaveWhole();
    }

    private TypeGraph graph(Type type) {
        return TypeGraph.of(type, ownership::of);
    }

    private FallbackMapper require(Type type, Reason reason) {
        if (jackson == null) {
            throw new JsonDefinitionException(type.getTypeName() + " needs Jackson, because " + reason.explanation()
                    + ". Put Jackson on the class path, or use the annotations of dev.briskjson.annotation.");
        }
        return jackson;
    }

    /** Neither logs nor registers a meter until a value really goes to Jackson. */
    private Runnable tally(Type type, Reason reason) {
        Supplier<Runnable> counter = SingletonSupplier.of(() -> counter(type, reason));
        return () -> counter.get().run();
    }

    private Runnable counter(Type type, Reason reason) {
        return counters.computeIfAbsent(new Handover(type, reason), first -> {
            LOG.info(type.getTypeName() + " is left to Jackson, because " + reason.explanation()
                    + ". It follows Jackson's settings, not briskjson.* or Brisk JSON's converters and contracts.");
            return meters.fallbackCounter(type, reason.tag());
        });
    }

    private record JacksonValues(
            FallbackMapper jackson, Type type, @Nullable Class<?> view, Runnable tally)
            implements JsonConverter<Object> {
        @Override
        public @Nullable Object read(JsonReader reader) {
            tally.run();
            String json = reader.nextRaw();
            try {
                return jackson.read(new StringReader(json), type, view);
            } catch (JsonReadException e) {
                throw reader.error(e.reason(), e);
            }
        }

        @Override
        public void write(JsonWriter writer, Object value) {
            tally.run();
            writer.rawValue(jackson.write(value, type, view));
        }
    }

    private final class FrameworkValues implements JsonConverter<Object> {
        private final Type type;
        private final FrameworkTypes.Writing writing;

        FrameworkValues(Type type, FrameworkTypes.Writing writing) {
            this.type = type;
            this.writing = writing;
        }

        @Override
        public @Nullable Object read(JsonReader reader) {
            return leave(type, new Reason(Reason.Kind.FRAMEWORK_TYPE, "Brisk JSON only writes this framework type"))
                    .read(reader);
        }

        @Override
        public void write(JsonWriter writer, Object value) {
            writing.action().accept(writer, value);
        }
    }
}
