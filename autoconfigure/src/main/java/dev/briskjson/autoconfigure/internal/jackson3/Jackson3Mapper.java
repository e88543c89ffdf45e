package dev.briskjson.autoconfigure.internal.jackson3;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.fallback.FallbackMapper;
import dev.briskjson.autoconfigure.internal.fallback.Handlers;
import dev.briskjson.autoconfigure.internal.fallback.JacksonErrors;
import dev.briskjson.autoconfigure.internal.fallback.MapperSettings;
import dev.briskjson.autoconfigure.internal.fallback.OwnRules;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.JsonOptions;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.json.JsonMapper;

/** Jackson 3, as the application configured it. */
public final class Jackson3Mapper implements FallbackMapper {
    private final @Nullable JsonMapper bean;
    private final OwnRules rules;
    private final JsonMapper mapper;
    private final Jackson3Setup setup;
    private final Jackson3Setup stock = new Jackson3Setup(new JsonMapper());
    private final MapperSettings settings;

    /** Wraps the mapper bean, if there is one. */
    public Jackson3Mapper(@Nullable JsonMapper bean, OwnRules rules) {
        this.rules = rules;
        this.bean = bean;
        mapper = withOwnAnnotations(bean, rules);
        setup = new Jackson3Setup(mapper);
        settings = new MapperSettings(setup.values(), stock.values(), setup.naming());
    }

    JsonMapper mapper() {
        return mapper;
    }

    boolean wraps(JsonMapper other) {
        return other.equals(bean);
    }

    Jackson3Mapper following(JsonMapper other) {
        return new Jackson3Mapper(other, rules);
    }

    boolean isOtherThanBean(JsonMapper other) {
        return bean != null && !bean.equals(other);
    }

    private static JsonMapper withOwnAnnotations(@Nullable JsonMapper bean, OwnRules rules) {
        if (bean != null && bean.registeredModules().stream().anyMatch(OwnAnnotationsModule.class::isInstance)) {
            return bean;
        }
        JsonMapper.Builder builder =
                bean != null ? bean.rebuild() : JsonMapper.builder().findAndAddModules();
        return builder.addModule(new OwnAnnotationsModule(rules)).build();
    }

    @Override
    public void applyStockDefaults(JsonOptions.Builder options) {
        options.enumsUseToString(true);
    }

    @Override
    public void addStockForms(JsonSerializer.Builder serializer) {
        // The built-in converters already write what Jackson 3 writes.
    }

    @Override
    public boolean hasMixin(Class<?> type) {
        return mapper.serializationConfig().findMixInClassFor(type) != null;
    }

    @Override
    public boolean hasCustomSerializer(Class<?> type) {
        return Handlers.differ(setup.handlers(type), stock.handlers(type)) || hasCustomKeySerializer(type);
    }

    @Override
    public boolean hasCustomKeySerializer(Class<?> type) {
        return Handlers.differ(setup.keyHandlers(type), stock.keyHandlers(type));
    }

    @Override
    public MapperSettings settings() {
        return settings;
    }

    @Override
    public List<String> writtenNames(Class<?> type) {
        return mapper
                ._serializationContext()
                .lazyIntrospectBeanDescription(mapper.constructType(type))
                .get()
                .findProperties()
                .stream()
                .filter(BeanPropertyDefinition::couldSerialize)
                .map(BeanPropertyDefinition::getName)
                .toList();
    }

    @Override
    public @Nullable Object read(Reader json, Type type, @Nullable Class<?> view) {
        try {
            ObjectReader reader = mapper.readerFor(mapper.constructType(type));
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
        ObjectWriter writer = view != null ? mapper.writerWithView(view) : mapper.writer();
        JavaType type = mapper.constructType(declared);
        // As in Spring's converter: a container needs its element type, and a bean goes by its run-time class.
        if (type.isPrimitive()
                || ((type.isContainerType() || type.isReferenceType())
                        && type.getRawClass().isInstance(value))) {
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

    private static JsonReadException readError(JacksonException e) {
        TokenStreamLocation place = Objects.requireNonNullElse(e.getLocation(), TokenStreamLocation.NA);
        return JacksonErrors.read(e instanceof StreamReadException, path(e), place.getLineNr(), place.getColumnNr(), e);
    }

    private static String path(JacksonException e) {
        return e.getPath().stream()
                .map(step -> JacksonErrors.step(step.getPropertyName(), step.getIndex()))
                .collect(Collectors.joining("", "$", ""));
    }
}
