package dev.briskjson.internal.kotlin;

import dev.briskjson.internal.description.StrictType;
import dev.briskjson.internal.description.Strictness;
import dev.briskjson.internal.types.Types;
import dev.briskjson.value.Patch;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.reflect.KClass;
import kotlin.reflect.KFunction;
import kotlin.reflect.KType;
import kotlin.reflect.KTypeParameter;
import kotlin.reflect.KTypeProjection;
import kotlin.reflect.KVariance;
import kotlin.reflect.full.KClasses;
import org.jspecify.annotations.Nullable;

/** Translates Kotlin's types.  The type of a document needs only the standard library. */
public final class KotlinTypes {

    private KotlinTypes() {}

    /** Returns the type to read a whole document as. */
    public static Type ofDocument(KType type) {
        return new StrictType(
                reference(type, Object.class),
                new Strictness(rulesOutNull(type), nonNullContents(type), Strictness.Absence.USUAL));
    }

    /** Translates a type that is written inside {@code owner}. */
    static KotlinClass.Use use(KType type, Class<?> owner, Strictness.Absence absence) {
        Type java = reference(type, owner);
        // Null in the input is then that of the value inside.
        ValueClass value = ValueClass.of(Types.raw(java));
        boolean wrapsNull =
                value != null && type.getClassifier() instanceof KClass<?> declared && wrapsNullable(declared);
        return new KotlinClass.Use(
                java,
                type.isMarkedNullable(),
                new Strictness(rulesOutNull(type) && !wrapsNull, nonNullContents(type), absence));
    }

    private static boolean wrapsNullable(KClass<?> value) {
        KFunction<?> primary = KClasses.getPrimaryConstructor(value);
        return primary != null && primary.getParameters().get(0).getType().isMarkedNullable();
    }

    private static boolean rulesOutNull(KType type) {
        return !type.isMarkedNullable()
                && (!(type.getClassifier() instanceof KTypeParameter variable)
                        || variable.getUpperBounds().stream().anyMatch(KotlinTypes::rulesOutNull));
    }

    private static int nonNullContents(KType type) {
        List<KTypeProjection> arguments = type.getArguments();
        KType content = arguments.isEmpty() ? null : known(arguments.get(arguments.size() - 1));
        if (content == null || !(type.getClassifier() instanceof KClass<?> declared)) {
            return 0;
        }
        Class<?> raw = JvmClassMappingKt.getJavaClass(declared);
        if (raw == Optional.class || raw == Patch.class) {
            // Null is one of their states.
            return nonNullContents(content) << 1;
        }
        boolean contains = raw.isArray()
                || (Types.isJdk(raw) && (Iterable.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw)));
        return contains ? nonNullContents(content) << 1 | (rulesOutNull(content) ? 1 : 0) : 0;
    }

    private static @Nullable KType known(KTypeProjection argument) {
        return argument.getVariance() == KVariance.IN ? null : argument.getType();
    }

    private static Type reference(@Nullable KType type, Class<?> owner) {
        if (type != null && type.getClassifier() instanceof KTypeParameter variable) {
            return Stream.<TypeVariable<?>>of(owner.getTypeParameters())
                    .filter(each -> each.getName().equals(variable.getName()))
                    .<Type>map(each -> each)
                    .findFirst()
                    .orElse(Object.class);
        }
        if (type == null || !(type.getClassifier() instanceof KClass<?> declared)) {
            return Object.class;
        }
        Class<?> raw = JvmClassMappingKt.getJavaObjectType(declared);
        Type[] arguments = type.getArguments().stream()
                .map(argument -> reference(known(argument), owner))
                .toArray(Type[]::new);
        if (raw.isArray() && arguments.length == 1) {
            return arguments[0] instanceof Class<?> component ? component.arrayType() : Types.arrayOf(arguments[0]);
        }
        return arguments.length == 0 || arguments.length != raw.getTypeParameters().length
                ? raw
                : Types.parameterized(raw, arguments);
    }
}
