package dev.briskjson.jackson.internal.v3;

import dev.briskjson.jackson.internal.AskedMapper;
import dev.briskjson.jackson.internal.OwnDecisions;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.settings.MapperSettings;
import dev.briskjson.options.JsonOptions;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Jackson 3, as the application configured it. */
public final class Jackson3Mapper extends AskedMapper {
    private final @Nullable JsonMapper bean;
    private final OwnDecisions decisions;
    private final JsonMapper mapper;

    private Jackson3Mapper(
            @Nullable JsonMapper bean, OwnDecisions decisions, JsonMapper mapper, JsonMapper asked, JsonMapper stock) {
        super(
                new Jackson3Dialect(asked),
                new Jackson3Dialect(stock),
                new MapperSettings(
                        new Jackson3Setup(asked).values(),
                        new Jackson3Setup(stock).values(),
                        new Jackson3Setup(asked).naming()));
        this.bean = bean;
        this.decisions = decisions;
        this.mapper = mapper;
    }

    /** Wraps the mapper bean, if there is one. */
    public static Jackson3Mapper of(@Nullable JsonMapper bean, OwnDecisions decisions) {
        JsonMapper mapper = withOwnAnnotations(bean, decisions);
        return new Jackson3Mapper(bean, decisions, mapper, SharedNamesModule.takenOutOf(mapper), new JsonMapper());
    }

    /** Wraps a mapper, and teaches it nothing. */
    public static Jackson3Mapper asItIs(JsonMapper mapper) {
        return new Jackson3Mapper(mapper, OwnDecisions.ofAnnotations(), mapper, mapper, new JsonMapper());
    }

    public JsonMapper mapper() {
        return mapper;
    }

    public boolean wraps(JsonMapper other) {
        return other.equals(bean);
    }

    public Jackson3Mapper following(JsonMapper other) {
        return of(other, decisions);
    }

    public boolean isOtherThanBean(JsonMapper other) {
        return bean != null && !bean.equals(other);
    }

    private static JsonMapper withOwnAnnotations(@Nullable JsonMapper bean, OwnDecisions decisions) {
        if (bean != null && bean.registeredModules().stream().anyMatch(OwnAnnotationsModule.class::isInstance)) {
            return bean;
        }
        JsonMapper.Builder builder =
                bean != null ? bean.rebuild() : JsonMapper.builder().findAndAddModules();
        return builder.addModule(new OwnAnnotationsModule(decisions)).build();
    }

    @Override
    protected void applyStockDefaults(JsonOptions.Builder options) {
        options.enumsUseToString(true);
    }

    @Override
    protected Dialect dialectOf(Object other) {
        return new Jackson3Dialect((JsonMapper) other);
    }
}
