package dev.briskjson.internal.compiled;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.objects.Calls;
import dev.briskjson.internal.codec.objects.Engine;
import dev.briskjson.internal.codec.objects.ObjectCodec;
import dev.briskjson.internal.codec.objects.Plan;
import dev.briskjson.internal.description.Descriptions;
import dev.briskjson.internal.description.TypeDescription;
import dev.briskjson.internal.kotlin.Kotlin;
import dev.briskjson.internal.types.Types;
import dev.briskjson.spi.generated.GeneratedType;
import java.lang.reflect.Constructor;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Describes and converts a class through its generated class where it has one, and leaves any other to run time. */
public final class CompiledEngine implements Descriptions, Engine {
    /** A miss searches the whole class path, so it is made once for all serializers. */
    private static final ClassValue<Optional<Class<?>>> CANDIDATES = new ClassValue<>() {
        @Override
        protected Optional<Class<?>> computeValue(Class<?> type) {
            try {
                return Optional.of(Class.forName(GeneratedType.nameFor(type.getName()), false, type.getClassLoader()));
            } catch (ClassNotFoundException none) {
                return Optional.empty();
            }
        }
    };

    private final Descriptions reflection;
    private final Engine runTime;
    private final Map<Class<?>, Optional<GeneratedType>> found = new ConcurrentHashMap<>();

    public CompiledEngine(Descriptions reflection, Engine runTime) {
        this.reflection = reflection;
        this.runTime = runTime;
    }

    @Override
    public TypeDescription of(Class<?> type) {
        GeneratedType generated = generatedFor(type);
        return generated == null ? reflection.of(type) : new DescriptionTaker(generated, reflection).take();
    }

    @Override
    public boolean needsAllMembers(Class<?> type) {
        return generatedFor(type) != null;
    }

    @Override
    public Calls.Shortcut shortcut() {
        return runTime.shortcut();
    }

    @Override
    public ObjectCodec codecFor(Plan plan) {
        GeneratedType generated = generatedFor(plan.type());
        return generated == null ? runTime.codecFor(plan) : new CompiledCodec(plan, generated, runTime);
    }

    /** Every caller gets the same instance, by which a plan's accessors are recognised. */
    private @Nullable GeneratedType generatedFor(Class<?> type) {
        if (!found.containsKey(type)) {
            found.putIfAbsent(type, Optional.ofNullable(load(type)));
        }
        return Objects.requireNonNull(found.get(type)).orElse(null);
    }

    private static @Nullable GeneratedType load(Class<?> type) {
        Class<?> candidate = Types.isJdk(type) ? null : CANDIDATES.get(type).orElse(null);
        // Generated source knows a Kotlin class only as Java sees it.
        if (candidate == null || Kotlin.shapes(type) || !GeneratedType.class.isAssignableFrom(candidate)) {
            return null;
        }
        try {
            Constructor<?> constructor = candidate.getDeclaredConstructor();
            constructor.trySetAccessible();
            GeneratedType generated = (GeneratedType) constructor.newInstance();
            // A parent loader may have generated code for its own class of the same name.
            return generated.type() == type ? generated : null;
        } catch (ReflectiveOperationException e) {
            throw new JsonDefinitionException(
                    candidate.getName() + " cannot be created; export or open its package to the module dev.briskjson",
                    e);
        }
    }
}
