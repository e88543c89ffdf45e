package dev.briskjson.jackson.internal.handback;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.JacksonCodec;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.handover.HandoverTarget;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.Typing;
import dev.briskjson.jackson.internal.settings.JacksonPreset;
import dev.briskjson.jackson.internal.settings.MapperSettings;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NumberQuoting;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides which types come back from Jackson to one serializer, and finds their codecs. */
final class OwnTypes {
    private static final Set<Class<?>> WHOLE_NUMBERS = Set.of(Byte.class, Short.class, Integer.class, Long.class);

    /** The interfaces of the JDK whose converters are looked for even where nothing tells that they were declared. */
    private static final Set<Class<?>> CONTAINERS = Set.of(Collection.class, List.class, Set.class, Map.class);

    final HandoverTarget target;
    final JsonOptions options;

    private final @Nullable JacksonPreset preset;
    private final Supplier<Authority.OwnCodecs> own;

    OwnTypes(
            HandoverTarget target,
            MapperSettings settings,
            JsonOptions options,
            @Nullable JacksonPreset preset,
            Supplier<Authority.OwnCodecs> own) {
        this.target = target;
        this.options = options;
        this.preset = preset;
        this.own = own;
    }

    Authority.OwnCodecs own() {
        return own.get();
    }

    boolean isJacksonPreset() {
        return preset != null;
    }

    /** Under the preset {@code jackson} with no option on top, only a class with a rule of the application's differs from Jackson's. */
    boolean differs(Class<?> type, boolean reading) {
        return preset == null
                || (reading ? preset.hasOwnRules(options) : !preset.preset().equals(options))
                || (reading && type.isEnum() && own().shapes().readsDeclaredNames())
                || (!Types.isJdk(type) && !type.isArray() && own().shapes().isCustomized(type));
    }

    /** A hook costs time, so the scalars that both libraries write alike have none. */
    boolean mayBeWritten(Type type, boolean isContainer) {
        Class<?> raw = Types.boxed(Types.raw(type));
        boolean isAlike = raw == String.class
                || raw == Boolean.class
                || (WHOLE_NUMBERS.contains(raw) && options.writeNumbersAsString() == NumberQuoting.NEVER);
        return soleForm(type, null) != null
                || (!isContainer && !isAlike && !MemberContext.isJacksons(raw) && differs(raw, false));
    }

    /** Jackson looks into the deserializers of exceptions and of inner classes, so those have no hook. */
    boolean mayBeRead(Type type, boolean isContainer) {
        Class<?> raw = Types.raw(type);
        boolean isInner = raw.isMemberClass() && !Modifier.isStatic(raw.getModifiers());
        return hasSoleForm(type)
                || (!isContainer
                        && !isInner
                        && !Throwable.class.isAssignableFrom(raw)
                        && !MemberContext.isJacksons(raw)
                        && differs(raw, true));
    }

    /** Returns whether a type has a converter, or another form that Jackson knows nothing of. */
    boolean hasSoleForm(Type type) {
        Class<?> raw = Types.raw(type);
        return Containers.isOwnValue(raw)
                || own().views().isConverted(type)
                || (!Types.isJdk(raw) && !raw.isArray() && (own().shapes().hasOwnValue(raw) || isTaggedContainer(raw)));
    }

    /** Any other class of a union comes back as a class with rules does. */
    private boolean isTaggedContainer(Class<?> type) {
        return Containers.isContainer(type) && own().shapes().outerFamily(type) != null;
    }

    /**
     * Returns the type with such a form that a value is written as, or null. Jackson goes by a value's class, and we first by
     * what was declared.
     *
     * @param member the type of the member that holds the value, at any depth of containers; null if that is not known
     */
    @Nullable
    Type soleForm(Type type, @Nullable Type member) {
        Class<?> raw = Types.boxed(Types.raw(type));
        Type declared = member == null ? Object.class : declaredIn(member, raw);
        if (declared != Object.class && own().views().isConverted(declared)) {
            return declared;
        } else if (hasSoleForm(type)) {
            return type;
        }
        for (Class<?> above : Types.hierarchy(raw)) {
            boolean counts = above != raw
                    && !above.isAssignableFrom(Types.raw(declared))
                    && (!Types.isJdk(above)
                            || CONTAINERS.contains(above)
                            || (!above.isInterface() && above != Record.class && above != Enum.class));
            if (counts && own().views().isConverted(seenAs(type, above))) {
                return seenAs(type, above);
            }
        }
        return null;
    }

    /** Returns the first of a member's type, its contents and theirs that a class can stand for; else Object. */
    static Type declaredIn(Type member, Class<?> actual) {
        Class<?> raw = Types.boxed(Types.raw(member));
        return raw.isAssignableFrom(actual)
                ? member
                : Containers.isContainer(raw) ? declaredIn(Containers.contentOf(member), actual) : Object.class;
    }

    private static Type seenAs(Type type, Class<?> above) {
        int count = above.getTypeParameters().length;
        return count == 0
                ? above
                : Types.canonical(Types.parameterized(
                        above,
                        IntStream.range(0, count)
                                .mapToObj(i -> Types.argument(type, above, i))
                                .toArray(Type[]::new)));
    }

    Dialect.MemberFacts factsOf(Object property) {
        return target.asked().dialect().memberFacts(property);
    }

    /** Returns the codec of a type in one of Jackson's properties. The type id, if there is one, is Jackson's business. */
    Codec<Object> codec(Type type, @Nullable Object property, boolean reading) {
        MemberContext member = contextOf(property, reading);
        Class<?> raw = Types.raw(type);
        boolean isTyped = !Types.isJdk(raw) && target.asked().hasTyping(type, reading);
        return own().context(reading)
                .codec(type, Style.PLAIN.in(isTyped ? new Typing.Lost(raw, member) : member), null);
    }

    /** Returns null for a property whose annotations say nothing about its values. */
    @Nullable
    MemberContext contextOf(@Nullable Object property, boolean reading) {
        Dialect.MemberFacts facts = property == null ? null : factsOf(property);
        if (property == null || facts == null) {
            return null;
        }
        // A mixin for a subclass may give the same accessor other annotations.
        MemberContext member = new MemberContext(facts.annotations(), JacksonObject.of(property), facts, reading);
        // An array of primitives has no elements that come back, so it takes the member's rule for nulls along.
        boolean hasRuleForNulls =
                reading && JacksonObject.of(property).part("getMetadata()").value("getContentNulls()") != null;
        return member.isAnnotated() || hasRuleForNulls ? member : null;
    }

    static boolean isJacksons(Codec<Object> codec) {
        return ForwardingCodec.resolved(codec) instanceof JacksonCodec;
    }
}
