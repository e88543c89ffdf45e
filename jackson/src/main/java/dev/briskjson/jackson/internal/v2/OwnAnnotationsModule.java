package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.CreatorProperty;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.jackson.internal.OwnDecisions;
import dev.briskjson.jackson.internal.OwnDecisions.Rule;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Teaches Jackson 2 the names and the hidden members that our annotations and the contract customizers decided. An
 * introspector sees only the class that declares a member, so two modifiers add what a subclass says about it.
 */
public final class OwnAnnotationsModule extends com.fasterxml.jackson.databind.Module {
    private final OwnDecisions decisions;

    public OwnAnnotationsModule(OwnDecisions decisions) {
        this.decisions = decisions;
    }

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
        context.addBeanSerializerModifier(new Writing());
        context.addBeanDeserializerModifier(new Reading());
    }

    private Rule rule(Annotated annotated) {
        return annotated instanceof AnnotatedMember member ? rule(member.getDeclaringClass(), member) : Rule.NONE;
    }

    private Rule rule(Class<?> owner, @Nullable AnnotatedMember member) {
        Member reflected = member == null ? null : member.getMember();
        return member instanceof AnnotatedParameter parameter && reflected instanceof Executable creator
                ? decisions.ofParameter(owner, creator, parameter.getIndex())
                : decisions.of(owner, reflected);
    }

    private final class Introspector extends NopAnnotationIntrospector {
        @Override
        public boolean hasIgnoreMarker(AnnotatedMember member) {
            return rule(member).hidesEntirely();
        }

        @Override
        public JsonProperty.@Nullable Access findPropertyAccess(Annotated member) {
            return rule(member).access();
        }

        @Override
        public @Nullable Boolean hasAnyGetter(Annotated member) {
            return rule(member).hidesFromWriting() ? Boolean.FALSE : null;
        }

        @Override
        public @Nullable PropertyName findNameForSerialization(Annotated member) {
            return propertyName(rule(member).nameForWriting());
        }

        @Override
        public @Nullable PropertyName findNameForDeserialization(Annotated member) {
            Rule rule = rule(member);
            return propertyName(member instanceof AnnotatedParameter ? rule.name() : rule.nameForReading());
        }

        @Override
        public @Nullable List<PropertyName> findPropertyAliases(Annotated member) {
            List<String> aliases = member instanceof AnnotatedMember each
                    ? decisions.aliases(each.getDeclaringClass(), rule(member))
                    : List.of();
            return aliases.isEmpty()
                    ? null
                    : aliases.stream().map(PropertyName::construct).toList();
        }

        @Override
        public String[] findEnumValues(
                MapperConfig<?> config, AnnotatedClass type, Enum<?>[] constants, String[] names) {
            return decisions.renameConstants(type.getRawType(), constants, names);
        }

        private static @Nullable PropertyName propertyName(@Nullable String name) {
            return name == null ? null : PropertyName.construct(name);
        }
    }

    private final class Writing extends BeanSerializerModifier {
        @Override
        public List<BeanPropertyWriter> changeProperties(
                SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> properties) {
            List<BeanPropertyWriter> changed = new ArrayList<>();
            for (BeanPropertyWriter property : properties) {
                Rule rule = rule(bean.getBeanClass(), property.getMember());
                String name = rule.nameInPlaceOf(property.getName());
                if (!rule.hidesFromWriting()) {
                    BeanPropertyWriter plain =
                            (BeanPropertyWriter) JacksonObject.of(property).target();
                    BeanPropertyWriter named = name == null ? plain : RuledWriter.renamed(plain, name);
                    if (named == null) {
                        throw Definitions.error(
                                bean.getBeanClass().getName() + "." + property.getName(),
                                "it cannot be renamed, since "
                                        + plain.getClass().getName() + " writes it; name it with @JsonProperty");
                    }
                    Predicate<Object> condition = RuledWriter.conditionOf(property)
                            .and(owner -> !rule.isConditional() || rule.allowsWriting(owner));
                    changed.add(
                            rule.isConditional() || property instanceof RuledWriter
                                    ? new RuledWriter(named, named, condition, null, () -> {})
                                    : named);
                }
            }
            return changed;
        }
    }

    private final class Reading extends BeanDeserializerModifier {
        @Override
        public BeanDeserializerBuilder updateBuilder(
                DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder builder) {
            List<SettableBeanProperty> properties = new ArrayList<>();
            builder.getProperties().forEachRemaining(properties::add);
            AnnotatedMethod build = builder.getBuildMethod();
            for (SettableBeanProperty property : properties) {
                Class<?> owner = build == null ? bean.getBeanClass() : build.getRawReturnType();
                Rule rule =
                        build == null ? rule(owner, property.getMember()) : decisions.named(owner, property.getName());
                rule = rule.member() == null ? decisions.named(owner, property.getName()) : rule;
                String name = rule.nameInPlaceOf(property.getName());
                if (rule.hidesFromReading()) {
                    property.markAsIgnorable();
                    builder.removeProperty(property.getFullName());
                    builder.addIgnorable(property.getName());
                } else if (name != null && !(property instanceof CreatorProperty)) {
                    builder.removeProperty(property.getFullName());
                    builder.addOrReplaceProperty(property.withSimpleName(name), true);
                }
            }
            return builder;
        }
    }
}
