package dev.briskjson.autoconfigure.internal.jackson3;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.autoconfigure.internal.fallback.OwnAnnotations;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.Version;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;

/** Teaches Jackson the names and the hidden members that our annotations declare. */
public final class OwnAnnotationsModule extends JacksonModule {
    @Override
    public String getModuleName() {
        return "briskjson-annotations";
    }

    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    @Override
    public void setupModule(SetupContext context) {
        context.insertAnnotationIntrospector(new Introspector());
        context.addSerializerModifier(new InheritedMembers());
    }

    private static JsonIgnore.When ignored(Class<?> owner, AnnotatedMember member) {
        AnnotatedElement part = OwnAnnotations.areOn(owner) ? partOf(member) : null;
        return part == null ? JsonIgnore.When.NEVER : new OwnAnnotations(owner, part).ignored();
    }

    /** Returns null for constructors and static factories, which are no members. */
    private static @Nullable AnnotatedElement partOf(AnnotatedMember member) {
        Member reflected = member.getMember();
        if (member instanceof AnnotatedParameter parameter) {
            return ((Executable) reflected).getParameters()[parameter.getIndex()];
        }
        boolean instanceMember = (reflected instanceof Field || reflected instanceof Method)
                && !Modifier.isStatic(reflected.getModifiers());
        return instanceMember ? (AnnotatedElement) reflected : null;
    }

    /** An introspector sees only the class that declares a member, but a subclass may be the one that hides it. */
    private static final class InheritedMembers extends ValueSerializerModifier {
        @Override
        public List<BeanPropertyWriter> changeProperties(
                SerializationConfig config, BeanDescription.Supplier bean, List<BeanPropertyWriter> properties) {
            properties.removeIf(property -> {
                JsonIgnore.When ignored = ignored(bean.getBeanClass(), property.getMember());
                return ignored == JsonIgnore.When.ALWAYS || ignored == JsonIgnore.When.WRITING;
            });
            return properties;
        }
    }

    private static final class Introspector extends NopAnnotationIntrospector {
        @Override
        public boolean hasIgnoreMarker(MapperConfig<?> config, AnnotatedMember member) {
            return ignored(member.getDeclaringClass(), member) == JsonIgnore.When.ALWAYS;
        }

        @Override
        public JsonProperty.@Nullable Access findPropertyAccess(MapperConfig<?> config, Annotated annotated) {
            if (!(annotated instanceof AnnotatedMember member)) {
                return null;
            }
            return switch (ignored(member.getDeclaringClass(), member)) {
                case READING -> JsonProperty.Access.READ_ONLY;
                case WRITING -> JsonProperty.Access.WRITE_ONLY;
                default -> null;
            };
        }

        @Override
        public @Nullable PropertyName findNameForSerialization(MapperConfig<?> config, Annotated member) {
            return name(member);
        }

        @Override
        public @Nullable PropertyName findNameForDeserialization(MapperConfig<?> config, Annotated member) {
            return name(member);
        }

        @Override
        public @Nullable List<PropertyName> findPropertyAliases(MapperConfig<?> config, Annotated member) {
            JsonName name = member.getAnnotation(JsonName.class);
            return name == null || name.aliases().length == 0
                    ? null
                    : Stream.of(name.aliases()).map(PropertyName::construct).toList();
        }

        @Override
        public String[] findEnumValues(
                MapperConfig<?> config, AnnotatedClass type, Enum<?>[] constants, String[] names) {
            Map<String, String> declared = new HashMap<>();
            type.fields().forEach(field -> {
                PropertyName name = name(field);
                if (name != null) {
                    declared.put(field.getName(), name.getSimpleName());
                }
            });
            for (int i = 0; i < constants.length; i++) {
                names[i] = declared.getOrDefault(constants[i].name(), names[i]);
            }
            return names;
        }

        private static @Nullable PropertyName name(Annotated member) {
            JsonName name = member.getAnnotation(JsonName.class);
            return name == null || name.value().isEmpty() ? null : PropertyName.construct(name.value());
        }
    }
}
