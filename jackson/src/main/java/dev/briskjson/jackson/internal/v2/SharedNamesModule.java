package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategy;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedField;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.briskjson.jackson.internal.SharedNames;
import java.util.function.Function;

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
    public Object getTypeId() {
        return NAME;
    }

    @Override
    public void setupModule(SetupContext context) {
        ObjectMapper mapper = context.getOwner();
        mapper.setAnnotationIntrospectors(
                new Introspector(mapper.getSerializationConfig().getAnnotationIntrospector()),
                new Introspector(mapper.getDeserializationConfig().getAnnotationIntrospector()));
    }

    /** Returns a mapper as it would be without this module. */
    static ObjectMapper takenOutOf(ObjectMapper mapper) {
        return !mapper.getRegisteredModuleIds().contains(NAME)
                ? mapper
                : MapperCopies.of(mapper)
                        .setAnnotationIntrospectors(
                                plain(mapper.getSerializationConfig()), plain(mapper.getDeserializationConfig()));
    }

    /** Ours is a pair, and so is not among the introspectors that the pairs are made of. */
    private static AnnotationIntrospector plain(MapperConfig<?> config) {
        return config.getAnnotationIntrospector().allIntrospectors().stream()
                .reduce(AnnotationIntrospector::pair)
                .orElseThrow();
    }

    private final class Introspector extends NameListsIntrospector {
        Introspector(AnnotationIntrospector usual) {
            super(usual, names::otherNames);
        }

        @Override
        public Object findNamingStrategy(AnnotatedClass type) {
            Object own = super.findNamingStrategy(type);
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
