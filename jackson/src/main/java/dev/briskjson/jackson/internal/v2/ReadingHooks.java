package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.BuilderBasedDeserializer;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.type.ArrayType;
import com.fasterxml.jackson.databind.type.CollectionLikeType;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapLikeType;
import com.fasterxml.jackson.databind.type.MapType;
import com.fasterxml.jackson.databind.type.ReferenceType;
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

/** Puts the hooks around Jackson's deserializers and properties. It has to run after every other modifier, which expect Jackson's own classes. */
@SuppressWarnings("serial")
final class ReadingHooks extends BeanDeserializerModifier {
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
            DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder builder) {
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
        Set<String> passed = new HashSet<>(bean.getIgnoredPropertyNames());
        bean.findProperties().stream()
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
    public JsonDeserializer<?> modifyDeserializer(
            DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> found) {
        return hooked(
                found instanceof BuilderBasedDeserializer
                        ? (JavaType) JacksonObject.of(found).part("_targetType").target()
                        : built.getOrDefault(bean.getType(), bean.getType()),
                found);
    }

    @Override
    public JsonDeserializer<?> modifyArrayDeserializer(
            DeserializationConfig config, ArrayType type, BeanDescription bean, JsonDeserializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public JsonDeserializer<?> modifyCollectionDeserializer(
            DeserializationConfig config, CollectionType type, BeanDescription bean, JsonDeserializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public JsonDeserializer<?> modifyCollectionLikeDeserializer(
            DeserializationConfig config, CollectionLikeType type, BeanDescription bean, JsonDeserializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public JsonDeserializer<?> modifyMapDeserializer(
            DeserializationConfig config, MapType type, BeanDescription bean, JsonDeserializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public JsonDeserializer<?> modifyMapLikeDeserializer(
            DeserializationConfig config, MapLikeType type, BeanDescription bean, JsonDeserializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public JsonDeserializer<?> modifyEnumDeserializer(
            DeserializationConfig config, JavaType type, BeanDescription bean, JsonDeserializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public JsonDeserializer<?> modifyReferenceDeserializer(
            DeserializationConfig config, ReferenceType type, BeanDescription bean, JsonDeserializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public KeyDeserializer modifyKeyDeserializer(DeserializationConfig config, JavaType type, KeyDeserializer found) {
        Interception.Keys hook = hooks.keys(JacksonObject.of(type).asType(), true);
        return hook == null ? found : new HookedKeys.Reader(hook, found);
    }

    private JsonDeserializer<?> hooked(JavaType type, JsonDeserializer<?> found) {
        Interception.Reading limit = hooks.numberLimit(type.getRawClass());
        Interception.Reading elements = type.isCollectionLikeType() && !CountedSet.isCounted(type)
                ? hooks.elementLimit(type.getRawClass(), type.getContentType().getRawClass())
                : null;
        JsonDeserializer<?> limited = limit != null
                ? new HookedDeserializer(limit, type, found, null)
                : elements != null ? new CountedSet(elements, type, found) : found;
        Interception.Reading hook = hooks.reading(JacksonObject.of(type).asType(), Jackson2Dialect.holdsObjects(type));
        return hook == null ? limited : new HookedDeserializer(hook, type, limited, null);
    }
}
