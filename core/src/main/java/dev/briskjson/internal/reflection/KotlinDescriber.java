package dev.briskjson.internal.reflection;

import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.KotlinTraits;
import dev.briskjson.internal.kotlin.Kotlin;
import dev.briskjson.internal.kotlin.KotlinClass;
import dev.briskjson.internal.kotlin.ValueClass;
import dev.briskjson.internal.types.Types;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Completes the description of a class with what Kotlin declares in it and above it. */
final class KotlinDescriber {

    private KotlinDescriber() {}

    /** Adds the creators that only Kotlin knows, and returns the traits. */
    static KotlinTraits complete(Class<?> type, List<Creator> creators) {

        String obstacle = obstacle(type);
        if (!Kotlin.compiled(type) || obstacle != null) {
            return obstacle == null ? KotlinTraits.NONE : new KotlinTraits(null, false, false, List.of(), obstacle);
        }
        KotlinClass own = KotlinClass.of(type);
        creators.addAll(KotlinCreators.hiddenFromJava(type, own));
        return new KotlinTraits(
                primary(own, creators),
                ValueClass.of(type) != null,
                own.instance() != null,
                own.sealedSubclasses(),
                null);
    }

    private static @Nullable Creator primary(KotlinClass own, List<Creator> creators) {
        KotlinClass.Maker primary = own.primary();
        if (primary == null) {
            return null;
        }
        List<String> names =
                primary.arguments().stream().map(KotlinClass.Argument::name).toList();
        return creators.stream()
                .filter(each -> each.isConstructor()
                        && each.parameters().stream()
                                .map(Creator.Input::name)
                                .toList()
                                .equals(names)
                        && IntStream.range(0, names.size())
                                .allMatch(i -> takes(
                                        each.parameters().get(i),
                                        primary.arguments().get(i))))
                .findFirst()
                .orElse(null);
    }

    private static boolean takes(Creator.Input input, KotlinClass.Argument argument) {
        return Types.boxed(Types.raw(input.type())) == Types.raw(argument.use().type());
    }

    /** An enum or a supertype can do without Kotlin's view, unless one of our annotations would be missed. */
    private static @Nullable String obstacle(Class<?> type) {
        for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            String obstacle = Kotlin.compiled(each) ? KotlinClass.of(each).obstacle() : null;
            if (obstacle != null && ((each == type && !type.isEnum()) || annotatesParameters(each))) {
                return obstacle;
            }
        }
        return null;
    }

    private static boolean annotatesParameters(Class<?> type) {
        return Stream.of(type.getDeclaredConstructors())
                .flatMap(constructor -> Stream.of(constructor.getParameterAnnotations()))
                .anyMatch(annotations -> !Annotated.ours(List.of(annotations)).isEmpty());
    }
}
