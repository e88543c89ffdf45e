package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.briskjson.JsonSerializer;
import dev.briskjson.jackson.internal.AskedMapper;
import dev.briskjson.jackson.internal.OwnDecisions;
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
            @Nullable ObjectMapper bean, OwnDecisions decisions, ObjectMapper mapper, ObjectMapper stock) {
        super(
                new Jackson2Dialect(mapper),
                new Jackson2Dialect(stock),
                new MapperSettings(
                        new Jackson2Setup(mapper).values(),
                        new Jackson2Setup(stock).values(),
                        new Jackson2Setup(mapper).naming()));
        this.bean = bean;
        this.mapper = mapper;
        this.decisions = decisions;
        state = new Jackson2State(mapper);
    }

    /** Wraps the mapper bean, if there is one. */
    public static Jackson2Mapper of(@Nullable ObjectMapper bean, OwnDecisions decisions) {
        ObjectMapper mapper = bean != null ? bean : Jackson2Setup.stockMapper().findAndRegisterModules();
        OwnAnnotationsModule module = new OwnAnnotationsModule(decisions);
        if (!mapper.getRegisteredModuleIds().contains(module.getTypeId())) {
            mapper.registerModule(module);
        }
        return new Jackson2Mapper(bean, decisions, mapper, Jackson2Setup.stockMapper());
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
}
