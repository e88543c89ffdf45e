package dev.briskjson.jackson.internal.binding;

import com.fasterxml.jackson.annotation.Nulls;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Strictness;
import dev.briskjson.internal.kotlin.ValueClass;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Resolver;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What Jackson's module for Kotlin makes of a null or missing argument, where that is not what Jackson itself does. */
final class KotlinArguments {

    private final BindingSetup setup;
    private final JacksonObject instantiator;
    private final Creator creator;

    private KotlinArguments(BindingSetup setup, JacksonObject instantiator, Creator creator) {
        this.setup = setup;
        this.instantiator = instantiator;
        this.creator = creator;
    }

    /** Returns null for a creator that takes no arguments in Kotlin. Without the module, their defaults hold all the same. */
    static @Nullable KotlinArguments of(BindingSetup setup, JacksonObject deserializer, Creator creator) {
        JacksonObject instantiator = deserializer.part("getValueInstantiator()");
        boolean isKotlins = creator.parameters().stream()
                .anyMatch(each -> !each.strictness().equals(Strictness.NONE));
        if (!isKotlins) {
            return null;
        }
        for (JacksonObject property :
                deserializer.part("_propertyBasedCreator").parts("_allProperties", "_propertiesInOrder")) {
            Class<?> theirs = property.part("getType()").asClass();
            Class<?> ours = Types.raw(creator.parameters()
                    .get((Integer) property.part("getCreatorIndex()").target())
                    .type());
            NotRecognised.unless(
                    ValueClass.of(ours) == null || ours == theirs, "Jackson does not treat it as a Kotlin value class");
            boolean emptied = (isOn(instantiator, "nullToEmptyCollection") && Collection.class.isAssignableFrom(theirs))
                    || (isOn(instantiator, "nullToEmptyMap") && Map.class.isAssignableFrom(theirs));
            NotRecognised.unless(!emptied, "a null in it is read as an empty collection or map");
        }
        NotRecognised.unless(
                KotlinModule.isInstantiator(instantiator) || !setup.isJacksonPreset(),
                "Jackson reads it without its module for Kotlin");
        return new KotlinArguments(setup, instantiator, creator);
    }

    /**
     * Returns whether a parameter is required beyond what its declaration in Kotlin says.
     *
     * @param marked whether Jackson has it marked so
     * @param byJackson whether Jackson itself would refuse its absence, which the module asks only for a primitive
     */
    boolean isRequired(int parameter, boolean marked, boolean byJackson) {
        Creator.Input input = creator.parameters().get(parameter);
        return switch (input.strictness().whenAbsent()) {
            case DEFAULT, EMPTY -> false;
            case USUAL, NULL, REFUSED ->
                Types.raw(input.type()).isPrimitive()
                        ? byJackson
                        : marked && !input.strictness().refusesNull();
        };
    }

    /** Returns whether null gives a parameter its default argument. */
    boolean takesNullAsAbsent(int parameter, JacksonObject property) {
        if (creator.parameters().get(parameter).strictness().whenAbsent() != Strictness.Absence.DEFAULT
                || (!isOn(instantiator, "nullIsSameAsDefault")
                        && property.part("getMetadata()").value("getValueNulls()") != Nulls.SKIP)) {
            return false;
        }
        try {
            return Resolver.<@Nullable Object>ask(() -> setup.dialect()
                            .nullValue(property.part("getNullValueProvider()").target()))
                    == null;
        } catch (Resolver.Unresolved refusesNull) {
            return false;
        }
    }

    private static boolean isOn(JacksonObject instantiator, String feature) {
        return KotlinModule.isInstantiator(instantiator) && !instantiator.isBlank(feature);
    }
}
