package dev.briskjson.jackson.internal.v3;

import dev.briskjson.jackson.internal.resolved.Interception;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.bean.BuilderBasedDeserializer;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedMethod;
import tools.jackson.databind.type.ArrayType;
import tools.jackson.databind.type.CollectionLikeType;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapLikeType;
import tools.jackson.databind.type.MapType;
import tools.jackson.databind.type.ReferenceType;

/** Puts the hooks around Jackson's deserializers and properties. It has to run after every other modifier, which expect Jackson's own classes. */
@SuppressWarnings("serial")
final class ReadingHooks extends ValueDeserializerModifier {
    private final Interception hooks;

    /** Jackson takes aliases only from the introspector, which sees a member without the class that inherits it. */
    private final Map<Annotated, List<String>> aliases = new ConcurrentHashMap<>();

    /** What each builder makes. Jackson describes the builder where it has made the deserializer for that. */
    private final Map<JavaType, JavaType> built = new ConcurrentHashMap<>();

    ReadingHooks(Interception hooks) {
        this.hooks = hooks;
    }

    List<String> aliasesOf(Annotated member) {
        return aliases.getOrDefault(member, List.of());
    }

    @Override
    public BeanDeserializerBuilder updateBuilder(
            DeserializationConfig config, BeanDescription.Supplier bean, BeanDeserializerBuilder builder) {
        AnnotatedMethod build = builder.getBuildMethod();
        built.compute(bean.getType(), (type, before) -> build == null ? null : build.getType());
        Type owner = JacksonObject.of(build == null ? bean.getType() : build.getType())
                .asType();
        List<SettableBeanProperty> properties = new ArrayList<>();
        builder.getProperties().forEachRemaining(properties::add);
        Set<String> read = new HashSet<>();
        for (SettableBeanProperty property : properties) {
            Interception.Member member = property.getMember() == null ? null : hooks.member(owner, property, true);
            read.add(property.getName());
            if (member != null) {
                read.addAll(member.aliases());
                aliases.put(property.getMember(), member.aliases());
                convert(config, builder, property, member.reading());
            }
        }
        // What is hidden or only written is passed over under our name as under Jackson's.
        Set<String> passed = new HashSet<>(bean.get().getIgnoredPropertyNames());
        bean.get().findProperties().stream()
                .filter(each -> builder.hasIgnorable(each.getName()))
                .forEach(each -> passed.add(each.getName()));
        hooks.otherNames(passed).stream().filter(name -> !read.contains(name)).forEach(builder::addIgnorable);
        return builder;
    }

    private static void convert(
            DeserializationConfig config,
            BeanDeserializerBuilder builder,
            SettableBeanProperty property,
            Interception.@Nullable Reading conversion) {
        if (conversion == null) {
            return;
        }
        SettableBeanProperty converted =
                property.withValueDeserializer(new HookedDeserializer(conversion, property.getType(), null, null));
        builder.addOrReplaceProperty(converted, true);
        // The creator has its own array of them, which Jackson too changes in place.
        SettableBeanProperty[] parameters = builder.getValueInstantiator() == null
                ? null
                : builder.getValueInstantiator().getFromObjectArguments(config);
        for (int i = 0; parameters != null && i < parameters.length; i++) {
            parameters[i] = property.equals(parameters[i]) ? converted : parameters[i];
        }
    }

    @Override
    public ValueDeserializer<?> modifyDeserializer(
            DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> found) {
        return hooked(
                found instanceof BuilderBasedDeserializer
                        ? (JavaType) JacksonObject.of(found).part("_targetType").target()
                        : built.getOrDefault(bean.getType(), bean.getType()),
                found);
    }

    @Override
    public ValueDeserializer<?> modifyArrayDeserializer(
            DeserializationConfig config, ArrayType type, BeanDescription.Supplier bean, ValueDeserializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public ValueDeserializer<?> modifyCollectionDeserializer(
            DeserializationConfig config,
            CollectionType type,
            BeanDescription.Supplier bean,
            ValueDeserializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public ValueDeserializer<?> modifyCollectionLikeDeserializer(
            DeserializationConfig config,
            CollectionLikeType type,
            BeanDescription.Supplier bean,
            ValueDeserializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public ValueDeserializer<?> modifyMapDeserializer(
            DeserializationConfig config, MapType type, BeanDescription.Supplier bean, ValueDeserializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public ValueDeserializer<?> modifyMapLikeDeserializer(
            DeserializationConfig config, MapLikeType type, BeanDescription.Supplier bean, ValueDeserializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public ValueDeserializer<?> modifyEnumDeserializer(
            DeserializationConfig config, JavaType type, BeanDescription.Supplier bean, ValueDeserializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public ValueDeserializer<?> modifyReferenceDeserializer(
            DeserializationConfig config,
            ReferenceType type,
            BeanDescription.Supplier bean,
            ValueDeserializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public KeyDeserializer modifyKeyDeserializer(DeserializationConfig config, JavaType type, KeyDeserializer found) {
        Interception.Keys hook = hooks.keys(JacksonObject.of(type).asType(), true);
        return hook == null ? found : new HookedKeys.Reader(hook, found);
    }

    private ValueDeserializer<?> hooked(JavaType type, ValueDeserializer<?> found) {
        Interception.Reading limit = hooks.numberLimit(type.getRawClass());
        Interception.Reading elements = type.isCollectionLikeType() && !CountedSet.isCounted(type)
                ? hooks.elementLimit(type.getRawClass(), type.getContentType().getRawClass())
                : null;
        ValueDeserializer<?> limited = limit != null
                ? new HookedDeserializer(limit, type, found, null)
                : elements != null ? new CountedSet(elements, type, found) : found;
        Interception.Reading hook = hooks.reading(JacksonObject.of(type).asType(), Jackson3Dialect.holdsObjects(type));
        return hook == null ? limited : new HookedDeserializer(hook, type, limited, null);
    }
}
