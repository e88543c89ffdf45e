package dev.briskjson.jackson.internal.v3;

import dev.briskjson.jackson.internal.resolved.Interception;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.impl.ObjectIdReader;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.LogicalType;
import tools.jackson.databind.util.AccessPattern;
import tools.jackson.databind.util.NameTransformer;

/** One of Jackson's deserializers behind a hook. An unwrapped object, and one that is merged into another, go to the shell alone. */
@SuppressWarnings("unchecked")
class HookedDeserializer extends ValueDeserializer<Object> implements Interception.Around {
    private final Interception.Reading hook;
    private final JavaType type;
    private @Nullable ValueDeserializer<Object> shell;

    /** What the annotation on a class names as its deserializer, until Jackson has made that. */
    private HookedSerializer.@Nullable Named named;

    private @Nullable Boolean isSole;

    HookedDeserializer(
            Interception.Reading hook,
            JavaType type,
            @Nullable ValueDeserializer<?> shell,
            HookedSerializer.@Nullable Named named) {
        this.hook = hook;
        this.type = type;
        this.shell = (ValueDeserializer<Object>) shell;
        this.named = named;
    }

    @Override
    public @Nullable Object shell() {
        return shell;
    }

    /** Returns null where the hook alone reads. */
    private @Nullable ValueDeserializer<Object> usual() {
        Boolean known = isSole;
        if (known == null) {
            known = hook.isSole();
            isSole = known;
        }
        return known ? null : shell;
    }

    @Override
    public void resolve(DeserializationContext context) {
        if (named != null) {
            shell = context.deserializerInstance(named.place(), named.definition());
            named = null;
        } else if (shell != null) {
            shell.resolve(context);
        }
    }

    @Override
    public ValueDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
        ValueDeserializer<?> placed =
                shell == null ? null : context.handleSecondaryContextualization(shell, property, type);
        return new HookedDeserializer(hook.in(property), type, placed, null);
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context) {
        return read(null, in, context);
    }

    /** The type id names a class, whose own hook is then asked. */
    @Override
    public @Nullable Object deserializeWithType(
            JsonParser in, DeserializationContext context, TypeDeserializer typing) {
        return read(typing, in, context);
    }

    private @Nullable Object read(@Nullable TypeDeserializer typing, JsonParser in, DeserializationContext context) {
        Jackson3Input jackson = new Jackson3Input(in, context);
        try {
            if ((typing == null || usual() == null) && hook.takes(jackson)) {
                return hook.read(jackson);
            }
            ValueDeserializer<Object> reader = Objects.requireNonNull(shell);
            Object value =
                    typing == null ? reader.deserialize(in, context) : reader.deserializeWithType(in, context, typing);
            hook.saw(value, jackson);
            return value;
        } catch (Exception e) {
            throw Jackson3Dialect.passedOn(e);
        }
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context, Object into) {
        ValueDeserializer<Object> usual = usual();
        return usual == null ? deserialize(in, context) : usual.deserialize(in, context, into);
    }

    @Override
    public @Nullable Object getNullValue(DeserializationContext context) {
        ValueDeserializer<Object> usual = usual();
        return usual == null ? nothing(false, context) : usual.getNullValue(context);
    }

    @Override
    public @Nullable Object getAbsentValue(DeserializationContext context) {
        ValueDeserializer<Object> usual = usual();
        return usual == null ? nothing(true, context) : usual.getAbsentValue(context);
    }

    private @Nullable Object nothing(boolean isAbsent, DeserializationContext context) {
        try {
            return hook.nothing(isAbsent, new Jackson3Input(context.getParser(), context));
        } catch (Exception e) {
            throw Jackson3Dialect.passedOn(e);
        }
    }

    @Override
    public @Nullable Object getEmptyValue(DeserializationContext context) {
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
    public ValueDeserializer<Object> unwrappingDeserializer(DeserializationContext context, NameTransformer renaming) {
        ValueDeserializer<Object> usual = usual();
        ValueDeserializer<Object> unwrapping = usual == null ? null : usual.unwrappingDeserializer(context, renaming);
        return unwrapping == null || unwrapping.equals(usual) ? this : unwrapping;
    }

    @Override
    public @Nullable ObjectIdReader getObjectIdReader(DeserializationContext context) {
        ValueDeserializer<Object> usual = usual();
        return usual == null ? null : usual.getObjectIdReader(context);
    }

    @Override
    public @Nullable SettableBeanProperty findBackReference(String name) {
        return shell == null ? super.findBackReference(name) : shell.findBackReference(name);
    }

    @Override
    public @Nullable Boolean supportsUpdate(DeserializationConfig config) {
        ValueDeserializer<Object> usual = usual();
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
    public @Nullable ValueDeserializer<?> getDelegatee() {
        return shell;
    }

    @Override
    public @Nullable Collection<Object> getKnownPropertyNames() {
        return shell == null ? null : shell.getKnownPropertyNames();
    }
}
