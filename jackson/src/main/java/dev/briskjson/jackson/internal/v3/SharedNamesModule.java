package dev.briskjson.jackson.internal.v3;

import dev.briskjson.jackson.internal.SharedNames;
import java.util.List;
import java.util.function.Function;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.PropertyNamingStrategy;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.AnnotatedMethod;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** Gives a mapper our names for members and constants. */
@SuppressWarnings("serial")
public final class SharedNamesModule extends SimpleModule {
    private static final String NAME = "briskjson-shared-names";

    private final SharedNames names;

    public SharedNamesModule(SharedNames names) {
        super(NAME);
        this.names = names;
    }

    @Override
    public void setupModule(SetupContext context) {
        MapperBuilder<?, ?> builder = (MapperBuilder<?, ?>) context.getOwner();
        builder.annotationIntrospector(new Introspector(builder.annotationIntrospector()));
    }

    /** Returns a mapper as it would be without this module. */
    static JsonMapper takenOutOf(JsonMapper mapper) {
        List<JacksonModule> others = mapper.registeredModules().stream()
                .filter(module -> !(module instanceof SharedNamesModule))
                .toList();
        return others.size() == mapper.registeredModules().size()
                ? mapper
                : mapper.rebuild().removeAllModules().addModules(others).build();
    }

    private final class Introspector extends NameListsIntrospector {
        Introspector(AnnotationIntrospector usual) {
            super(usual, names::otherNames);
        }

        @Override
        public Object findNamingStrategy(MapperConfig<?> config, AnnotatedClass type) {
            Object own = super.findNamingStrategy(config, type);
            return own != null ? own : new Strategy(type.getRawType());
        }

        @Override
        public String[] findEnumValues(
                MapperConfig<?> config, AnnotatedClass type, Enum<?>[] constants, String[] given) {
            return names.constants(constants, super.findEnumValues(config, type, constants, given));
        }
    }

    private final class Strategy extends PropertyNamingStrategy {
        private final Class<?> owner;

        Strategy(Class<?> owner) {
            this.owner = owner;
        }

        @Override
        public String nameForField(MapperConfig<?> config, AnnotatedField field, String implicit) {
            return name(config, implicit, usual -> usual.nameForField(config, field, implicit));
        }

        @Override
        public String nameForGetterMethod(MapperConfig<?> config, AnnotatedMethod getter, String implicit) {
            return name(config, implicit, usual -> usual.nameForGetterMethod(config, getter, implicit));
        }

        @Override
        public String nameForSetterMethod(MapperConfig<?> config, AnnotatedMethod setter, String implicit) {
            return name(config, implicit, usual -> usual.nameForSetterMethod(config, setter, implicit));
        }

        @Override
        public String nameForConstructorParameter(
                MapperConfig<?> config, AnnotatedParameter parameter, String implicit) {
            return name(config, implicit, usual -> usual.nameForConstructorParameter(config, parameter, implicit));
        }

        private String name(
                MapperConfig<?> config, String implicit, Function<PropertyNamingStrategy, String> byMapper) {
            PropertyNamingStrategy usual = config.getPropertyNamingStrategy();
            String ours = names.member(owner, implicit, usual != null);
            return ours != null ? ours : usual == null ? implicit : byMapper.apply(usual);
        }
    }
}
