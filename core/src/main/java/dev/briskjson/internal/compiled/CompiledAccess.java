package dev.briskjson.internal.compiled;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.description.Descriptions;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.description.Setter;
import dev.briskjson.internal.types.Types;
import dev.briskjson.spi.generated.Description;
import dev.briskjson.spi.generated.GeneratedType;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reaches a member through generated source. What source cannot reach, such as a private field that a contract customizer
 * includes, is found by reflection when it is asked for.
 */
final class CompiledAccess implements Accessor.Access, Getter, Setter {
    private final GeneratedType generated;
    private final int number;
    private final int traits;
    private final Descriptions reflection;
    private @Nullable Accessor described;
    private volatile @Nullable Setter reflectedSetter;

    CompiledAccess(GeneratedType generated, int number, int traits, Descriptions reflection) {
        this.generated = generated;
        this.number = number;
        this.traits = traits;
        this.reflection = reflection;
    }

    /** Returns whether a getter or setter is the one with this number in this generated class. */
    @SuppressWarnings("ReferenceEquality")
    static boolean is(@Nullable Object access, GeneratedType generated, int number) {
        return access instanceof CompiledAccess compiled
                && compiled.generated == generated
                && compiled.number == number;
    }

    Accessor describe(
            Accessor.Kind kind, Class<?> owner, String name, Type type, int modifiers, List<Annotation> annotations) {
        described = new Accessor(kind, owner, name, type, modifiers, annotations, this);
        return described;
    }

    @Override
    public @Nullable Getter getter() {
        return (traits & Description.GET) != 0 ? this : reflected().getter();
    }

    @Override
    public @Nullable Setter setter() {
        // A class that is only written is asked for its setters too, so reflection waits for the first value.
        boolean takesKey = Objects.requireNonNull(described).kind() == Accessor.Kind.ENTRY_SETTER;
        return (traits & Description.SET) != 0 || !takesKey ? this : reflected().setter();
    }

    @Override
    public boolean isNonNull() {
        return (traits & Description.NULLNESS_UNSEEN) != 0
                ? reflected().isNonNull()
                : (traits & Description.NON_NULL) != 0;
    }

    @Override
    public @Nullable Object get(Object owner) throws Throwable {
        return generated.get(number, owner);
    }

    @Override
    public void set(Object owner, @Nullable Object value) throws Throwable {
        if ((traits & Description.SET) != 0) {
            generated.set(number, owner, value);
        } else {
            reflectedSetter().set(owner, value);
        }
    }

    private Setter reflectedSetter() {
        Setter setter = reflectedSetter;
        if (setter == null) {
            Accessor member = Objects.requireNonNull(described);
            setter = reflected().setter();
            if (setter == null) {
                throw new JsonDefinitionException(
                        Definitions.inaccessible(member.owner().getName() + "." + member.name(), member.owner()));
            }
            reflectedSetter = setter;
        }
        return setter;
    }

    private Accessor.Access reflected() {
        Accessor wanted = Objects.requireNonNull(described);
        for (Accessor accessor : reflection.of(generated.type()).accessors()) {
            if (accessor.kind() == wanted.kind()
                    && accessor.owner() == wanted.owner()
                    && accessor.name().equals(wanted.name())
                    && Types.raw(accessor.type()) == Types.raw(wanted.type())) {
                return accessor.access();
            }
        }
        throw DescriptionTaker.outOfDate(generated, null);
    }
}
