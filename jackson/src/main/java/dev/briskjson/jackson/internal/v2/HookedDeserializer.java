package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.ResolvableDeserializer;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.impl.ObjectIdReader;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.databind.util.AccessPattern;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.briskjson.jackson.internal.resolved.Interception;
import java.io.IOException;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One of Jackson's deserializers behind a hook. An unwrapped object, and one that is merged into another, go to the shell alone. */
@SuppressWarnings("unchecked")
class HookedDeserializer extends JsonDeserializer<Object>
        implements Interception.Around, ContextualDeserializer, ResolvableDeserializer {
    private final Interception.Reading hook;
    private final JavaType type;
    private @Nullable JsonDeserializer<Object> shell;

    /** What the annotation on a class names as its deserializer, until Jackson has made that. */
    private HookedSerializer.@Nullable Named named;

    private @Nullable Boolean isSole;

    HookedDeserializer(
            Interception.Reading hook,
            JavaType type,
            @Nullable JsonDeserializer<?> shell,
            HookedSerializer.@Nullable Named named) {
        this.hook = hook;
        this.type = type;
        this.shell = (JsonDeserializer<Object>) shell;
        this.named = named;
    }

    @Override
    public @Nullable Object shell() {
        return shell;
    }

    /** Returns null where the hook alone reads. */
    private @Nullable JsonDeserializer<Object> usual() {
        Boolean known = isSole;
        if (known == null) {
            known = hook.isSole();
            isSole = known;
        }
        return known ? null : shell;
    }

    @Override
    public void resolve(DeserializationContext context) throws JsonMappingException {
        if (named != null) {
            shell = context.deserializerInstance(named.place(), named.definition());
            named = null;
        } else if (shell instanceof ResolvableDeserializer resolvable) {
            resolvable.resolve(context);
        }
    }

    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property)
            throws JsonMappingException {
        JsonDeserializer<?> placed =
                shell == null ? null : context.handleSecondaryContextualization(shell, property, type);
        return new HookedDeserializer(hook.in(property), type, placed, null);
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
        return read(null, in, context);
    }

    /** The type id names a class, whose own hook is then asked. */
    @Override
    public @Nullable Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer typing)
            throws IOException {
        return read(typing, in, context);
    }

    private @Nullable Object read(@Nullable TypeDeserializer typing, JsonParser in, DeserializationContext context)
            throws IOException {
        Jackson2Input jackson = new Jackson2Input(in, context);
        try {
            if ((typing == null || usual() == null) && hook.takes(jackson)) {
                return hook.read(jackson);
            }
            JsonDeserializer<Object> reader = Objects.requireNonNull(shell);
            Object value =
                    typing == null ? reader.deserialize(in, context) : reader.deserializeWithType(in, context, typing);
            hook.saw(value, jackson);
            return value;
        } catch (Exception e) {
            throw Jackson2Dialect.passedOn(e);
        }
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context, Object into) throws IOException {
        JsonDeserializer<Object> usual = usual();
        return usual == null ? deserialize(in, context) : usual.deserialize(in, context, into);
    }

    @Override
    public @Nullable Object getNullValue(DeserializationContext context) throws JsonMappingException {
        JsonDeserializer<Object> usual = usual();
        return usual == null ? nothing(false, context) : usual.getNullValue(context);
    }

    @Override
    public @Nullable Object getAbsentValue(DeserializationContext context) throws JsonMappingException {
        JsonDeserializer<Object> usual = usual();
        return usual == null ? nothing(true, context) : usual.getAbsentValue(context);
    }

    private @Nullable Object nothing(boolean isAbsent, DeserializationContext context) throws JsonMappingException {
        try {
            return hook.nothing(isAbsent, new Jackson2Input(context.getParser(), context));
        } catch (Exception e) {
            throw e instanceof JsonMappingException refusal
                    ? refusal
                    : JsonMappingException.from(context, e.getMessage(), e);
        }
    }

    @Override
    public @Nullable Object getEmptyValue(DeserializationContext context) throws JsonMappingException {
        return shell == null ? getAbsentValue(context) : shell.getEmptyValue(context);
    }

    @Override
    public AccessPattern getNullAccessPattern() {
        return AccessPattern.DYNAMIC;
    }

    @Override
    public AccessPattern getEmptyAccessPattern() {
        return shell == null ? AccessPattern.DYNAMIC : shell.getEmptyAccessPattern();
    }

    @Override
    public JsonDeserializer<Object> unwrappingDeserializer(NameTransformer renaming) {
        JsonDeserializer<Object> usual = usual();
        JsonDeserializer<Object> unwrapping = usual == null ? null : usual.unwrappingDeserializer(renaming);
        return unwrapping == null || unwrapping.equals(usual) ? this : unwrapping;
    }

    @Override
    public @Nullable ObjectIdReader getObjectIdReader() {
        JsonDeserializer<Object> usual = usual();
        return usual == null ? null : usual.getObjectIdReader();
    }

    @Override
    public @Nullable SettableBeanProperty findBackReference(String name) {
        return shell == null ? super.findBackReference(name) : shell.findBackReference(name);
    }

    @Override
    public @Nullable Boolean supportsUpdate(DeserializationConfig config) {
        JsonDeserializer<Object> usual = usual();
        return usual == null ? Boolean.FALSE : usual.supportsUpdate(config);
    }

    @Override
    public Class<?> handledType() {
        return type.getRawClass();
    }

    @Override
    public @Nullable LogicalType logicalType() {
        return shell == null ? null : shell.logicalType();
    }

    @Override
    public boolean isCachable() {
        return shell != null && shell.isCachable();
    }

    @Override
    public @Nullable JsonDeserializer<?> getDelegatee() {
        return shell;
    }

    @Override
    public @Nullable Collection<Object> getKnownPropertyNames() {
        return shell == null ? null : shell.getKnownPropertyNames();
    }
}
