package dev.briskjson.jackson.internal.v3;

import dev.briskjson.jackson.internal.resolved.Interception;
import java.util.Collections;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.PropertyWriter;
import tools.jackson.databind.util.NameTransformer;

/** One of Jackson's serializers behind a hook. Whatever Jackson derives from it, such as an unwrapping one, is the shell alone. */
@SuppressWarnings("unchecked")
final class HookedSerializer extends ValueSerializer<Object> implements Interception.Around {
    private final Interception.Writing hook;
    private final boolean isSole;
    private @Nullable ValueSerializer<Object> shell;

    /** What the annotation on a class names as its serializer, until Jackson has made that. */
    private @Nullable Named named;

    record Named(Annotated place, Object definition) {}

    HookedSerializer(Interception.Writing hook, @Nullable ValueSerializer<?> shell, @Nullable Named named) {
        this.hook = hook;
        this.shell = (ValueSerializer<Object>) shell;
        this.named = named;
        isSole = hook.isSole();
    }

    @Override
    public @Nullable Object shell() {
        return shell;
    }

    @Override
    public void resolve(SerializationContext context) {
        if (named != null) {
            shell = context.serializerInstance(named.place(), named.definition());
            named = null;
        } else if (shell != null) {
            shell.resolve(context);
        }
    }

    @Override
    public ValueSerializer<?> createContextual(SerializationContext context, @Nullable BeanProperty property) {
        return new HookedSerializer(
                hook.in(property),
                shell == null ? null : context.handleSecondaryContextualization(shell, property),
                null);
    }

    @Override
    public void serialize(@Nullable Object value, JsonGenerator out, SerializationContext context) {
        if (!wrote(value, null, out, context)) {
            Objects.requireNonNull(shell).serialize(value, out, context);
        }
    }

    @Override
    public void serializeWithType(
            Object value, JsonGenerator out, SerializationContext context, TypeSerializer typing) {
        if (!wrote(value, typing, out, context)) {
            Objects.requireNonNull(shell).serializeWithType(value, out, context, typing);
        }
    }

    private boolean wrote(
            @Nullable Object value, @Nullable TypeSerializer typing, JsonGenerator out, SerializationContext context) {
        try {
            return hook.wrote(value, typing, new Jackson3Output(out, context));
        } catch (Exception e) {
            throw Jackson3Dialect.passedOn(e);
        }
    }

    @Override
    public boolean isEmpty(SerializationContext context, @Nullable Object value) {
        return (isSole || shell == null) ? hook.isEmpty(value) : shell.isEmpty(context, value);
    }

    @Override
    public ValueSerializer<Object> unwrappingSerializer(NameTransformer renaming) {
        ValueSerializer<Object> unwrapping = isSole || shell == null ? this : shell.unwrappingSerializer(renaming);
        return unwrapping.isUnwrappingSerializer() ? unwrapping : this;
    }

    @Override
    public ValueSerializer<?> withFilterId(Object filter) {
        return isSole || shell == null ? this : shell.withFilterId(filter);
    }

    @Override
    public ValueSerializer<?> withIgnoredProperties(Set<String> names) {
        return isSole || shell == null ? this : shell.withIgnoredProperties(names);
    }

    @Override
    public boolean usesObjectId() {
        return !isSole && shell != null && shell.usesObjectId();
    }

    @Override
    public boolean isUnwrappingSerializer() {
        return !isSole && shell != null && shell.isUnwrappingSerializer();
    }

    @Override
    public Class<Object> handledType() {
        return shell == null ? Object.class : (Class<Object>) shell.handledType();
    }

    @Override
    public @Nullable ValueSerializer<?> getDelegatee() {
        return shell;
    }

    @Override
    public Iterator<PropertyWriter> properties() {
        return shell == null ? Collections.emptyIterator() : shell.properties();
    }
}
