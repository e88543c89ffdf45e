package dev.briskjson.autoconfigure.internal.jackson2;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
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
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Jackson 2, as the application configured it. */
public final class Jackson2Mapper implements FallbackMapper {

    private final @Nullable ObjectMapper bean;
    private final OwnRules rules;
    private final ObjectMapper mapper;
    private final Jackson2State state;
    private final Jackson2Setup setup;
    private final Jackson2Setup stock = new Jackson2Setup(Jackson2Setup.stockMapper());
    private final MapperSettings settings;

    /** Wraps the mapper bean, if there is one. */
    public Jackson2Mapper(@Nullable ObjectMapper bean, OwnRules rules) {
        this.bean = bean;
        this.rules = rules;
        mapper = bean != null ? bean : Jackson2Setup.stockMapper().findAndRegisterModules();
        OwnAnnotationsModule module = new OwnAnnotationsModule(rules);
        if (!mapper.getRegisteredModuleIds().contains(module.getTypeId())) {
            mapper.registerModule(module);
        }
        state = new Jackson2State(mapper);
        setup = new Jackson2Setup(mapper);
        settings = new MapperSettings(setup.values(), stock.values(), setup.naming());
    }

    /** Returns whether this still stands for that mapper, as it is set up now. */
    boolean describes(ObjectMapper other) {
        return state.isStateOf(other);
    }

    Jackson2Mapper following(ObjectMapper other) {
        return new Jackson2Mapper(other, rules);
    }

    boolean isOtherThanBean(ObjectMapper other) {
        return bean != null && !bean.equals(other);
    }

    @Override
    public void applyStockDefaults(JsonOptions.Builder options) {
        options.coerceNullAsDefault(true);
    }

    @Override
    public void addStockForms(JsonSerializer.Builder serializer) {
        serializer.converterFactory(new Jackson2Forms());
    }

    @Override
    public MapperSettings settings() {
        return settings;
    }

    @Override
    public boolean hasMixin(Class<?> type) {
        return mapper.findMixInClassFor(type) != null;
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
    public List<String> writtenNames(Class<?> type) {
        return mapper.getSerializationConfig().introspect(mapper.constructType(type)).findProperties().stream()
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
        } catch (JsonProcessingException e) {
            throw readError(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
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
        } catch (JsonProcessingException e) {
            throw new JsonWriteException(
                    "Jackson failed to write " + value.getClass().getName(), path(e), e);
        }
    }

    @Override
    public @Nullable JsonReadException asReadError(Throwable failure) {
        return failure instanceof JsonProcessingException e ? readError(e) : null;
    }

    private static JsonReadException readError(JsonProcessingException e) {
        JsonLocation place = Objects.requireNonNullElse(e.getLocation(), JsonLocation.NA);
        return JacksonErrors.read(e instanceof StreamReadException, path(e), place.getLineNr(), place.getColumnNr(), e);
    }

    private static String path(JsonProcessingException e) {
        return e instanceof JsonMappingException mapping
                ? mapping.getPath().stream()
                        .map(step -> JacksonErrors.step(step.getFieldName(), step.getIndex()))
                        .collect(Collectors.joining("", "$", ""))
                : "$";
    }
}
