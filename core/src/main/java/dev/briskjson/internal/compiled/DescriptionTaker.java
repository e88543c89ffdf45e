package dev.briskjson.internal.compiled;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Descriptions;
import dev.briskjson.internal.description.TypeDescription;
import dev.briskjson.internal.types.Types;
import dev.briskjson.spi.generated.Description;
import dev.briskjson.spi.generated.GeneratedType;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Turns what a generated class tells into a description. */
final class DescriptionTaker implements Description {
    /** The traits below this are Java's modifiers. */
    private static final int MODIFIERS = GET - 1;

    private final GeneratedType generated;
    private final Descriptions reflection;
    private final List<Annotation> own = new ArrayList<>();
    private final List<Annotation> inherited = new ArrayList<>();
    private final List<Accessor> accessors = new ArrayList<>();
    private final List<Creator> creators = new ArrayList<>();
    private @Nullable CompiledInvoker last;

    DescriptionTaker(GeneratedType generated, Descriptions reflection) {
        this.generated = generated;
        this.reflection = reflection;
    }

    TypeDescription take() {
        generated.describe(this);
        return new TypeDescription(generated.type(), own, inherited, accessors, creators);
    }

    @Override
    public void annotations(Annotation... annotations) {
        Collections.addAll(own, annotations);
    }

    @Override
    public void inheritedAnnotations(Annotation... annotations) {
        Collections.addAll(inherited, annotations);
    }

    @Override
    public void accessor(
            int number, Kind kind, Class<?> owner, String name, Type type, int traits, Annotation... annotations) {
        accessors.add(new CompiledAccess(generated, number, traits, reflection)
                .describe(kindOf(kind), owner, name, type, traits & MODIFIERS, List.of(annotations)));
    }

    private static Accessor.Kind kindOf(Kind kind) {
        // Not valueOf, which uses reflection.
        for (Accessor.Kind same : Accessor.Kind.values()) {
            if (same.name().equals(kind.name())) {
                return same;
            }
        }
        throw new IllegalStateException(kind.name());
    }

    @Override
    public void creator(int number, String name, int traits, Annotation... annotations) {
        last = new CompiledInvoker(generated, number, name, (traits & CREATE) != 0);
        creators.add(new Creator(
                last.isConstructor(), traits & (PUBLIC | PRIVATE), List.of(annotations), last.parameters, last));
    }

    @Override
    public void parameter(@Nullable String name, Type type, int traits, Annotation... annotations) {
        CompiledInvoker invoker = Objects.requireNonNull(last);
        int index = invoker.parameters.size();
        invoker.parameters.add(new Creator.Input(name, type, List.of(annotations), new BooleanSupplier() {
            @Override
            public boolean getAsBoolean() {
                return (traits & NULLNESS_UNSEEN) != 0
                        ? invoker.reflected().parameters().get(index).nonNull().getAsBoolean()
                        : (traits & NON_NULL) != 0;
            }
        }));
    }

    @Override
    public Type generic(Class<?> raw, Type... arguments) {
        return Types.parameterized(raw, arguments);
    }

    @Override
    public Type arrayOf(Type component) {
        return Types.arrayOf(component);
    }

    @Override
    public Type anyOf(Type upperBound) {
        return Types.wildcard(upperBound);
    }

    @Override
    public Class<?> classNamed(String binaryName) {
        try {
            return Class.forName(binaryName, false, generated.type().getClassLoader());
        } catch (ClassNotFoundException e) {
            throw outOfDate(generated, e);
        }
    }

    static JsonDefinitionException outOfDate(GeneratedType generated, @Nullable Throwable cause) {
        return new JsonDefinitionException(
                generated.getClass().getName() + " no longer matches its class; compile it again", cause);
    }
}
