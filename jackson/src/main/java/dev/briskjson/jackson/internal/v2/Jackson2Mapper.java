package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.briskjson.JsonSerializer;
import dev.briskjson.jackson.internal.AskedMapper;
import dev.briskjson.jackson.internal.OwnDecisions;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.settings.MapperSettings;
import dev.briskjson.options.JsonOptions;
import org.jspecify.annotations.Nullable;

/** Jackson 2, as the application configured it. */
public final class Jackson2Mapper extends AskedMapper {
    private final @Nullable ObjectMapper bean;
    private final OwnDecisions decisions;
    private final ObjectMapper mapper;
    private final Jackson2State state;

    private Jackson2Mapper(
            @Nullable ObjectMapper bean,
            OwnDecisions decisions,
            ObjectMapper mapper,
            ObjectMapper asked,
            ObjectMapper stock) {
        super(
                new Jackson2Dialect(asked),
                new Jackson2Dialect(stock),
                new MapperSettings(
                        new Jackson2Setup(asked).values(),
                        new Jackson2Setup(stock).values(),
                        new Jackson2Setup(asked).naming()));
        this.bean = bean;
        this.mapper = mapper;
        this.decisions = decisions;
        state = new Jackson2State(mapper);
    }

    /** Wraps the mapper bean, if there is one. */
    public static Jackson2Mapper of(@Nullable ObjectMapper bean, OwnDecisions decisions) {
        ObjectMapper mapper = bean != null ? bean : likeBoots();
        OwnAnnotationsModule module = new OwnAnnotationsModule(decisions);
        if (!mapper.getRegisteredModuleIds().contains(module.getTypeId())) {
            mapper.registerModule(module);
        }
        return new Jackson2Mapper(
                bean, decisions, mapper, SharedNamesModule.takenOutOf(mapper), Jackson2Setup.stockMapper());
    }

    /** Returns a mapper like the one that Boot 3 builds by default. */
    public static ObjectMapper likeBoots() {
        return Jackson2Setup.stockMapper().findAndRegisterModules();
    }

    /** Wraps a copy of a mapper as it is now, and teaches it nothing. */
    public static Jackson2Mapper asItIs(ObjectMapper given) {
        ObjectMapper mapper = MapperCopies.of(given);
        return new Jackson2Mapper(mapper, OwnDecisions.ofAnnotations(), mapper, mapper, Jackson2Setup.stockMapper());
    }

    /** Wraps a copy of the mapper bean, which itself stays as it is. */
    public static Jackson2Mapper ofCopy(@Nullable ObjectMapper bean, OwnDecisions decisions) {
        return of(bean == null ? null : MapperCopies.of(bean), decisions);
    }

    /** Returns the mapper that we have made, if the application has none. */
    public @Nullable ObjectMapper ownMapper() {
        return bean == null ? mapper : null;
    }

    /** Returns the mapper that this stands for. */
    public ObjectMapper followed() {
        return mapper;
    }

    /** Returns whether this still stands for that mapper, as it is set up now. */
    public boolean describes(ObjectMapper other) {
        return state.isStateOf(other);
    }

    public Jackson2Mapper following(ObjectMapper other) {
        other.clearCaches();
        return of(other, decisions);
    }

    @Override
    public void forgetResolved() {
        mapper.clearCaches();
    }

    public boolean isOtherThanBean(ObjectMapper other) {
        return bean != null && !bean.equals(other);
    }

    @Override
    protected void applyStockDefaults(JsonOptions.Builder options) {
        options.coerceNullAsDefault(true);
    }

    @Override
    protected void addStockForms(JsonSerializer.Builder serializer) {
        serializer.converterFactory(new Jackson2Forms());
    }

    @Override
    protected Dialect dialectOf(Object other) {
        return new Jackson2Dialect((ObjectMapper) other);
    }
}
