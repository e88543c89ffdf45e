package dev.briskjson.jackson.internal.v3;

import dev.briskjson.jackson.internal.resolved.Interception;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.ser.AnyGetterWriter;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.type.ArrayType;
import tools.jackson.databind.type.CollectionLikeType;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapLikeType;
import tools.jackson.databind.type.MapType;

/** Puts the hooks around Jackson's serializers and properties. It has to run after every other modifier, which expect Jackson's own classes. */
@SuppressWarnings("serial")
final class WritingHooks extends ValueSerializerModifier {
    private final Interception hooks;

    WritingHooks(Interception hooks) {
        this.hooks = hooks;
    }

    /** This is the last step that sees the list, after all have had their say on its members. */
    @Override
    public List<BeanPropertyWriter> orderProperties(
            SerializationConfig config, BeanDescription.Supplier bean, List<BeanPropertyWriter> properties) {
        Type owner = JacksonObject.of(bean.getType()).asType();
        List<BeanPropertyWriter> ruled = new ArrayList<>();
        for (BeanPropertyWriter property : properties) {
            boolean isEntries = JacksonObject.of(property).target() instanceof AnyGetterWriter;
            Interception.Member member = isEntries ? null : hooks.member(owner, property, false);
            ruled.add(member == null ? property : ruled(owner, property, member));
        }
        return ruled;
    }

    private BeanPropertyWriter ruled(Type owner, BeanPropertyWriter property, Interception.Member member) {
        BeanPropertyWriter plain =
                (BeanPropertyWriter) JacksonObject.of(property).target();
        Interception.Writing conversion = member.writing();
        BeanPropertyWriter inner =
                conversion == null ? plain : RuledWriter.converted(plain, new HookedSerializer(conversion, null, null));
        BeanPropertyWriter renamed =
                member.name().equals(property.getName()) ? inner : RuledWriter.renamed(inner, member.name());
        if (renamed == null) {
            hooks.keepsName(owner, property.getName(), plain.getClass().getName() + " writes it");
        }
        return new RuledWriter(
                plain,
                Objects.requireNonNullElse(renamed, inner),
                RuledWriter.conditionOf(property),
                member.omitted(),
                () -> hooks.keepsName(owner, property.getName(), "@JsonUnwrapped gives it a prefix or a suffix"));
    }

    @Override
    public ValueSerializer<?> modifySerializer(
            SerializationConfig config, BeanDescription.Supplier bean, ValueSerializer<?> found) {
        return hooked(bean.getType(), found);
    }

    @Override
    public ValueSerializer<?> modifyArraySerializer(
            SerializationConfig config, ArrayType type, BeanDescription.Supplier bean, ValueSerializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public ValueSerializer<?> modifyCollectionSerializer(
            SerializationConfig config, CollectionType type, BeanDescription.Supplier bean, ValueSerializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public ValueSerializer<?> modifyCollectionLikeSerializer(
            SerializationConfig config,
            CollectionLikeType type,
            BeanDescription.Supplier bean,
            ValueSerializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public ValueSerializer<?> modifyMapSerializer(
            SerializationConfig config, MapType type, BeanDescription.Supplier bean, ValueSerializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public ValueSerializer<?> modifyMapLikeSerializer(
            SerializationConfig config, MapLikeType type, BeanDescription.Supplier bean, ValueSerializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public ValueSerializer<?> modifyEnumSerializer(
            SerializationConfig config, JavaType type, BeanDescription.Supplier bean, ValueSerializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public ValueSerializer<?> modifyKeySerializer(
            SerializationConfig config, JavaType type, BeanDescription.Supplier bean, ValueSerializer<?> found) {
        Interception.Keys hook = hooks.keys(JacksonObject.of(type).asType(), false);
        return hook == null ? found : new HookedKeys.Writer(hook, found);
    }

    private ValueSerializer<?> hooked(JavaType type, ValueSerializer<?> found) {
        Interception.Writing hook = hooks.writing(JacksonObject.of(type).asType(), Jackson3Dialect.holdsObjects(type));
        return hook == null ? found : new HookedSerializer(hook, found, null);
    }
}
