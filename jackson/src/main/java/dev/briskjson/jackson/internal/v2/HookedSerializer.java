package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.PropertyWriter;
import com.fasterxml.jackson.databind.ser.ResolvableSerializer;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.briskjson.jackson.internal.resolved.Interception;
import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One of Jackson's serializers behind a hook. Whatever Jackson derives from it, such as an unwrapping one, is the shell alone. */
@SuppressWarnings("unchecked")
final class HookedSerializer extends JsonSerializer<Object>
        implements Interception.Around, ContextualSerializer, ResolvableSerializer {
    private final Interception.Writing hook;
    private final boolean isSole;
    private @Nullable JsonSerializer<Object> shell;

    /** What the annotation on a class names as its serializer, until Jackson has made that. */
    private @Nullable Named named;

    record Named(Annotated place, Object definition) {}

    HookedSerializer(Interception.Writing hook, @Nullable JsonSerializer<?> shell, @Nullable Named named) {
        this.hook = hook;
        this.shell = (JsonSerializer<Object>) shell;
        this.named = named;
        isSole = hook.isSole();
    }

    @Override
    public @Nullable Object shell() {
        return shell;
    }

    @Override
    public void resolve(SerializerProvider context) throws JsonMappingException {
        if (named != null) {
            shell = context.serializerInstance(named.place(), named.definition());
            named = null;
        } else if (shell instanceof ResolvableSerializer resolvable) {
            resolvable.resolve(context);
        }
    }

    @Override
    public JsonSerializer<?> createContextual(SerializerProvider context, @Nullable BeanProperty property)
            throws JsonMappingException {
        return new HookedSerializer(
                hook.in(property),
                shell == null ? null : context.handleSecondaryContextualization(shell, property),
                null);
    }

    @Override
    public void serialize(@Nullable Object value, JsonGenerator out, SerializerProvider context) throws IOException {
        if (!wrote(value, null, out, context)) {
            Objects.requireNonNull(shell).serialize(value, out, context);
        }
    }

    @Override
    public void serializeWithType(Object value, JsonGenerator out, SerializerProvider context, TypeSerializer typing)
            throws IOException {
        if (!wrote(value, typing, out, context)) {
            Objects.requireNonNull(shell).serializeWithType(value, out, context, typing);
        }
    }

    private boolean wrote(
            @Nullable Object value, @Nullable TypeSerializer typing, JsonGenerator out, SerializerProvider context)
            throws IOException {
        try {
            return hook.wrote(value, typing, new Jackson2Output(out, context));
        } catch (Exception e) {
            throw Jackson2Dialect.passedOn(e);
        }
    }

    @Override
    public boolean isEmpty(SerializerProvider context, @Nullable Object value) {
        return (isSole || shell == null) ? hook.isEmpty(value) : shell.isEmpty(context, value);
    }

    @Override
    public JsonSerializer<Object> unwrappingSerializer(NameTransformer renaming) {
        JsonSerializer<Object> unwrapping = isSole || shell == null ? this : shell.unwrappingSerializer(renaming);
        return unwrapping.isUnwrappingSerializer() ? unwrapping : this;
    }

    @Override
    public JsonSerializer<?> withFilterId(Object filter) {
        return isSole || shell == null ? this : shell.withFilterId(filter);
    }

    @Override
    public JsonSerializer<?> withIgnoredProperties(Set<String> names) {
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
        return shell == null ? Object.class : shell.handledType();
    }

    @Override
    public @Nullable JsonSerializer<?> getDelegatee() {
        return shell;
    }

    @Override
    public Iterator<PropertyWriter> properties() {
        return shell == null ? Collections.emptyIterator() : shell.properties();
    }
}
