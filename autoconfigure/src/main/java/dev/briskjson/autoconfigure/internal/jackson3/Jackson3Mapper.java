package dev.briskjson.autoconfigure.internal.jackson3;

import dev.briskjson.autoconfigure.internal.fallback.FallbackMapper;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.JsonOptions;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.json.JsonMapper;

/** Jackson 3, as the application configured it. */
public final class Jackson3Mapper implements FallbackMapper {
    private static final Pattern PLAIN_NAME = Pattern.compile("[\\w-]{1,64}");

    private final Supplier<JsonMapper> mapper;
    private final Supplier<ModuleSerializers> modules;

    /** The mapper bean is fetched on first use, because its modules may depend on the serializer. */
    public Jackson3Mapper(Supplier<@Nullable JsonMapper> bean) {
        mapper = SingletonSupplier.of(() -> withOwnAnnotations(bean.get()));
        modules = SingletonSupplier.of(() -> new ModuleSerializers(mapper.get()));
    }

    private static JsonMapper withOwnAnnotations(@Nullable JsonMapper bean) {
        if (bean != null && bean.registeredModules().stream().anyMatch(OwnAnnotationsModule.class::isInstance)) {
            return bean;
        }
        JsonMapper.Builder builder =
                bean != null ? bean.rebuild() : JsonMapper.builder().findAndAddModules();
        return builder.addModule(new OwnAnnotationsModule()).build();
    }

    @Override
    public void applyStockDefaults(JsonOptions.Builder options) {
        options.enumsUseToString(true);
    }

    @Override
    public boolean hasMixin(Class<?> type) {
        return mapper.get().serializationConfig().findMixInClassFor(type) != null;
    }

    @Override
    public boolean hasCustomSerializer(Class<?> type) {
        return modules.get().cover(type);
    }

    @Override
    public @Nullable Object read(Reader json, Type type, @Nullable Class<?> view) {
        try {
            ObjectReader reader = mapper.get().readerFor(mapper.get().constructType(type));
            return (view != null ? reader.withView(view) : reader).readValue(json);
        } catch (InvalidDefinitionException e) {
            throw new JsonDefinitionException("Jackson cannot read " + type.getTypeName(), e);
        } catch (JacksonIOException e) {
            throw new UncheckedIOException(e.getCause());
        } catch (JacksonException e) {
            throw readError(e);
        }
    }

    @Override
    public String write(Object value, Type declared, @Nullable Class<?> view) {
        ObjectWriter writer =
                view != null ? mapper.get().writerWithView(view) : mapper.get().writer();
        JavaType type = mapper.get().constructType(declared);
        // As in Spring's converter: a container needs its element type, and a bean goes by its run-time class.
        if ((type.isContainerType() || type.isReferenceType())
                && type.getRawClass().isInstance(value)) {
            writer = writer.forType(type);
        }
        try {
            return writer.writeValueAsString(value);
        } catch (InvalidDefinitionException e) {
            throw new JsonDefinitionException(
                    "Jackson cannot write " + value.getClass().getName(), e);
        } catch (JacksonException e) {
            throw new JsonWriteException(
                    "Jackson failed to write " + value.getClass().getName(), path(e), e);
        }
    }

    @Override
    public @Nullable JsonReadException asReadError(Throwable failure) {
        return failure instanceof JacksonException e && !(e instanceof JacksonIOException) ? readError(e) : null;
    }

    /** Jackson's own message quotes input and names classes, so it stays in the cause. */
    private static JsonReadException readError(JacksonException e) {
        String reason = e instanceof StreamReadException
                ? "the JSON is malformed or out of range"
                : "the value does not have the expected form";
        TokenStreamLocation place = Objects.requireNonNullElse(e.getLocation(), TokenStreamLocation.NA);
        return new JsonReadException(
                reason, path(e), Math.max(1, place.getLineNr()), Math.max(1, place.getColumnNr()), e);
    }

    private static String path(JacksonException e) {
        StringBuilder path = new StringBuilder("$");
        for (JacksonException.Reference step : e.getPath()) {
            String name = step.getPropertyName();
            if (name != null) {
                // A map key is input, and may be long or hostile to a log.
                path.append('.').append(PLAIN_NAME.matcher(name).matches() ? name : "*");
            } else if (step.getIndex() >= 0) {
                path.append('[').append(step.getIndex()).append(']');
            }
        }
        return path.toString();
    }
}
