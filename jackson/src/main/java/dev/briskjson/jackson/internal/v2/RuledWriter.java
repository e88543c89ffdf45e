package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.AnyGetterWriter;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.briskjson.jackson.internal.resolved.RuledProperty;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One of Jackson's properties under our conditions. Jackson knows it by its old name, whichever it is written under. */
@SuppressWarnings("serial")
final class RuledWriter extends BeanPropertyWriter implements RuledProperty {
    private final BeanPropertyWriter known;
    private final BeanPropertyWriter inner;
    private final Predicate<Object> allowsOwner;
    private final @Nullable Predicate<@Nullable Object> omitted;
    private final Runnable onOldName;
    private volatile boolean isResolved;

    /**
     * @param inner writes it: {@code known} itself, or a copy under our name
     * @param onOldName is run if it gets a prefix. Jackson would not read our name behind that, so the old one comes back.
     */
    RuledWriter(
            BeanPropertyWriter known,
            BeanPropertyWriter inner,
            Predicate<Object> allowsOwner,
            @Nullable Predicate<@Nullable Object> omitted,
            Runnable onOldName) {
        super(known);
        this.known = known;
        this.inner = inner;
        this.allowsOwner = allowsOwner;
        this.omitted = omitted;
        this.onOldName = onOldName;
    }

    /** Returns a copy of a property under another name, or null if its class cannot be copied. */
    static @Nullable BeanPropertyWriter renamed(BeanPropertyWriter property, String name) {
        try {
            BeanPropertyWriter renamed = property.rename(new Renaming(name));
            // A subclass that does not say how it is copied may lose what it does.
            return renamed.getClass() == property.getClass() && !property.isUnwrapping() ? renamed : null;
        } catch (IllegalStateException e) {
            return null;
        }
    }

    /** Returns a copy of a property whose values all go to one serializer. */
    static BeanPropertyWriter converted(BeanPropertyWriter property, JsonSerializer<Object> serializer) {
        return new Converted(property, property.getFullName(), serializer);
    }

    /** Returns the conditions on the owner that are around a property already. */
    static Predicate<Object> conditionOf(Object property) {
        return property instanceof RuledWriter ruled ? ruled.allowsOwner.and(conditionOf(ruled.inner)) : owner -> true;
    }

    @Override
    public Object inner() {
        return inner;
    }

    @Override
    public BeanPropertyWriter rename(NameTransformer renaming) {
        if (renaming.transform(getName()).equals(getName())) {
            return this;
        } else if (!inner.getName().equals(getName())) {
            onOldName.run();
        }
        BeanPropertyWriter both = inner.rename(new Renaming(renaming.transform(getName())));
        return new RuledWriter(both, both, allowsOwner, omitted, onOldName);
    }

    @Override
    public boolean isUnwrapping() {
        return known.isUnwrapping();
    }

    @Override
    public void fixAccess(SerializationConfig config) {
        super.fixAccess(config);
        inner.fixAccess(config);
    }

    @Override
    public boolean hasSerializer() {
        return inner.hasSerializer();
    }

    @Override
    public boolean hasNullSerializer() {
        return inner.hasNullSerializer();
    }

    @Override
    public @Nullable JsonSerializer<Object> getSerializer() {
        return inner.getSerializer();
    }

    @Override
    public void assignSerializer(JsonSerializer<Object> serializer) {
        inner.assignSerializer(serializer);
    }

    @Override
    public void assignNullSerializer(JsonSerializer<Object> serializer) {
        inner.assignNullSerializer(serializer);
    }

    @Override
    public void assignTypeSerializer(TypeSerializer typing) {
        inner.assignTypeSerializer(typing);
    }

    @Override
    public void setNonTrivialBaseType(JavaType type) {
        inner.setNonTrivialBaseType(type);
    }

    @Override
    public void serializeAsField(Object bean, JsonGenerator out, SerializerProvider context) throws Exception {
        if (!isResolved && inner instanceof AnyGetterWriter entries) {
            // Jackson finds these by their class.
            entries.resolve(context);
            isResolved = true;
        }
        if (allowsOwner.test(bean) && (omitted == null || !omitted.test(inner.get(bean)))) {
            inner.serializeAsField(bean, out, context);
        }
    }

    @Override
    public void serializeAsElement(Object bean, JsonGenerator out, SerializerProvider context) throws Exception {
        if (allowsOwner.test(bean)) {
            inner.serializeAsElement(bean, out, context);
        } else {
            out.writeNull();
        }
    }

    @SuppressWarnings("serial")
    private static final class Converted extends BeanPropertyWriter {
        Converted(BeanPropertyWriter base, PropertyName name, JsonSerializer<Object> serializer) {
            super(base, name);
            _serializer = serializer;
            _typeSerializer = null;
            _nullSerializer = base.willSuppressNulls() ? null : serializer;
        }

        @Override
        protected BeanPropertyWriter _new(PropertyName name) {
            return new Converted(this, name, _serializer);
        }
    }

    private static final class Renaming extends NameTransformer {
        private final String name;

        Renaming(String name) {
            this.name = name;
        }

        @Override
        public String transform(String old) {
            return name;
        }

        @Override
        public @Nullable String reverse(String transformed) {
            return null;
        }
    }
}
