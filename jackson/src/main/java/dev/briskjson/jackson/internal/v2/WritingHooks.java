package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.ser.AnyGetterWriter;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.type.ArrayType;
import com.fasterxml.jackson.databind.type.CollectionLikeType;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapLikeType;
import com.fasterxml.jackson.databind.type.MapType;
import dev.briskjson.jackson.internal.resolved.Interception;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Puts the hooks around Jackson's serializers and properties. It has to run after every other modifier, which expect Jackson's own classes. */
@SuppressWarnings("serial")
final class WritingHooks extends BeanSerializerModifier {
    private final Interception hooks;

    WritingHooks(Interception hooks) {
        this.hooks = hooks;
    }

    /** This is the last step that sees the list, after all have had their say on its members. */
    @Override
    public List<BeanPropertyWriter> orderProperties(
            SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> properties) {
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
    public JsonSerializer<?> modifySerializer(
            SerializationConfig config, BeanDescription bean, JsonSerializer<?> found) {
        return hooked(bean.getType(), found);
    }

    @Override
    public JsonSerializer<?> modifyArraySerializer(
            SerializationConfig config, ArrayType type, BeanDescription bean, JsonSerializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public JsonSerializer<?> modifyCollectionSerializer(
            SerializationConfig config, CollectionType type, BeanDescription bean, JsonSerializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public JsonSerializer<?> modifyCollectionLikeSerializer(
            SerializationConfig config, CollectionLikeType type, BeanDescription bean, JsonSerializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public JsonSerializer<?> modifyMapSerializer(
            SerializationConfig config, MapType type, BeanDescription bean, JsonSerializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public JsonSerializer<?> modifyMapLikeSerializer(
            SerializationConfig config, MapLikeType type, BeanDescription bean, JsonSerializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public JsonSerializer<?> modifyEnumSerializer(
            SerializationConfig config, JavaType type, BeanDescription bean, JsonSerializer<?> found) {
        return hooked(type, found);
    }

    @Override
    public JsonSerializer<?> modifyKeySerializer(
            SerializationConfig config, JavaType type, BeanDescription bean, JsonSerializer<?> found) {
        Interception.Keys hook = hooks.keys(JacksonObject.of(type).asType(), false);
        return hook == null ? found : new HookedKeys.Writer(hook, found);
    }

    private JsonSerializer<?> hooked(JavaType type, JsonSerializer<?> found) {
        Interception.Writing hook = hooks.writing(JacksonObject.of(type).asType(), Jackson2Dialect.holdsObjects(type));
        return hook == null ? found : new HookedSerializer(hook, found, null);
    }
}
