package dev.briskjson.processor.internal.model;

import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonConvert;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.CodecFactory;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.codec.lookup.Codecs;
import dev.briskjson.internal.codec.objects.Engine;
import dev.briskjson.internal.codec.objects.ObjectCodec;
import dev.briskjson.internal.codec.objects.Plan;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.ClassShapes;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.translation.ByNameTranslation;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts questions about stubs to the serializer's own rules, under options that change no name. */
public final class Judge {
    private static final JsonOptions OPTIONS = JsonOptions.general();

    private final Predicate<Class<?>> isLeftToRunTime;
    private final Map<Class<?>, Described> described = new LinkedHashMap<>();
    private final ClassShapes shapes =
            new ClassShapes(OPTIONS, List.of(), type -> described(type).description, new ByNameTranslation());
    private final JsonSerializer views = JsonSerializer.of(OPTIONS);
    private final Codecs codecs;

    public Judge(Predicate<Class<?>> isLeftToRunTime) {
        this.isLeftToRunTime = isLeftToRunTime;
        CodecFactory standIns = this::standIn;
        codecs = new Codecs(OPTIONS, List.of(standIns), shapes, new Engine() {
            @Override
            public ObjectCodec codecFor(Plan plan) {
                return new ObjectCodec(plan);
            }

            @Override
            public boolean needsAllMembers(Class<?> type) {
                return true;
            }
        });
    }

    public Described described(Class<?> type) {
        return described.computeIfAbsent(type, Described::new);
    }

    /** Returns each class that the rules have looked at, which includes supertypes and builders. */
    public List<Class<?>> seen() {
        return List.copyOf(described.keySet());
    }

    /** Returns whether a class is converted by its shape, and not as a collection or by a converter. */
    public boolean hasContract(Class<?> type) {
        if (isLeftToRunTime.test(type)) {
            return false;
        }
        try {
            return switch (views.view(type).form()) {
                case CONVERTED, BUILT_IN -> false;
                case ENUM -> true;
                case UNION -> shapes.hasValueMember(type) || !Containers.isContainer(type);
                case VALUE -> shapes.hasValueMember(type);
                case OBJECT -> !Iterable.class.isAssignableFrom(type) || shapes.hasContent(type);
            };
        } catch (JsonDefinitionException | LinkageError faulty) {
            return true;
        }
    }

    /** Returns null if the shape is faulty, or depends on what the user's code returns. */
    public @Nullable ClassShape shape(Class<?> type, boolean reading) {
        try {
            return shapes.of(type, null, reading);
        } catch (JsonDefinitionException | LinkageError none) {
            return null;
        }
    }

    /** Returns what keeps a type from being written and, if {@code isRead}, from being read. */
    public List<String> faults(Class<?> type, boolean isRead) {
        List<String> faults = new ArrayList<>();
        for (boolean reading : new boolean[] {false, true}) {
            try {
                Codec<Object> unused = reading ? codecs.reader(type) : codecs.writer(type);
            } catch (JsonDefinitionException e) {
                if (isCertain(e) && faults.isEmpty()) {
                    faults.add(String.valueOf(e.getMessage()).split("\n", 2)[0]);
                }
            } catch (LinkageError needsTheUsersCode) {
                // The serializer makes the rest of its checks at run time.
            }
        }
        Set<Described> involved = new LinkedHashSet<>(List.of(described(type)));
        ClassShape shape = isRead ? shape(type, true) : null;
        if (shape instanceof ClassShape.OfObject object) {
            faults.addAll(readingFaults(object, involved));
        } else if (shape instanceof ClassShape.OfValue value && value.convert() != null) {
            revealCreator(value.convert());
        } else if (shape instanceof ClassShape.OfValue) {
            faults.add(type.getName() + " cannot be read: give it a constructor or static factory that takes its"
                    + " @JsonValue, or set writeOnly");
        }
        involved.forEach(each -> faults.addAll(unreachable(each, isRead)));
        return faults;
    }

    private static List<String> readingFaults(ClassShape.OfObject object, Set<Described> involved) {
        Creator creator = object.creator();
        ClassShape.Completion completion = object.completion();
        if (completion != null) {
            revealCreator(completion.finish());
        }
        if (creator != null && creator.invoker() instanceof Described.Maker maker) {
            // Lombok makes the constructor of some builders private, which is not the user's to change.
            maker.wanted = maker.described.type == Types.raw(object.type());
            involved.add(maker.described);
        }
        boolean bySubtypes =
                object.family() != null && !object.family().subtypes().isEmpty();
        return creator != null || completion != null || bySubtypes
                ? List.of()
                : List.of(object.unreadable() + ", or set writeOnly");
    }

    /** A shape keeps this creator inside a function, and calling that marks it as wanted. */
    private static void revealCreator(Function<Object, @Nullable Object> making) {
        try {
            Object unused = making.apply(new Object());
        } catch (LinkageError | IllegalArgumentException expected) {
            // A stub makes nothing.
        }
    }

    private static List<String> unreachable(Described described, boolean isRead) {
        List<String> faults = new ArrayList<>();
        String beyond = " is beyond the reach of generated code; make it public, or package-private in "
                + described.type.getPackageName();
        for (Described.Part part : described.parts) {
            Accessor accessor = part.accessor;
            String subject = accessor.owner().getName() + "." + accessor.name();
            boolean isField = accessor.kind() == Accessor.Kind.FIELD;
            if (part.getterWanted && !part.canGet()) {
                faults.add(subject + ": it" + beyond + (isField ? ", or add a getter" : ""));
            } else if (isRead && part.setterWanted && !part.canSet()) {
                faults.add(subject + ": reading sets it, but it" + beyond
                        + (isField ? " and not final, add a setter or a constructor parameter" : "")
                        + ", or set writeOnly");
            }
        }
        for (Described.Maker maker : described.makers) {
            if (isRead && maker.wanted && !maker.canCall()) {
                String subject = maker.creator.isConstructor() ? "<init>" : maker.executable.getName();
                faults.add(described.type.getName() + "." + subject + ": reading calls it, but it" + beyond
                        + ", or set writeOnly");
            }
        }
        return faults;
    }

    /** An error is not certain if it comes from a stub's lack of behaviour, or from JSON that other options might read. */
    private static boolean isCertain(JsonDefinitionException error) {
        return Stream.<Throwable>iterate(error, Objects::nonNull, Throwable::getCause)
                .noneMatch(cause -> cause instanceof LinkageError || cause instanceof JsonReadException);
    }

    private @Nullable Codec<?> standIn(CodecContext context) {
        Class<?> type = context.rawType();
        if (isLeftToRunTime.test(type)
                || type.getDeclaredAnnotation(JsonConvert.class) != null
                || (type.isEnum() && needsValues(type))) {
            return new Unknown();
        }
        if (Types.isJdk(type) && !type.isArray()) {
            try {
                return (Codec<?>) context.next();
            } catch (JsonDefinitionException e) {
                if (Containers.isContainer(type)) {
                    throw e;
                }
                // It has no built-in converter, but one may be registered.
                return new Unknown();
            }
        }
        return null;
    }

    private boolean needsValues(Class<?> type) {
        try {
            ClassShape unused = shapes.of(type, null, false);
            return false;
        } catch (LinkageError e) {
            return true;
        }
    }

    /** Stands for a converter that only exists at run time, and so objects to nothing. */
    private static final class Unknown extends Codec<Object> {
        @Override
        public Object read(JsonInput in) {
            throw new LinkageError("the converter is not known yet");
        }

        @Override
        public void write(JsonOutput out, @Nullable Object value) {
            throw new LinkageError("the converter is not known yet");
        }

        @Override
        public Shape shape() {
            throw new LinkageError("the converter is not known yet");
        }

        @Override
        public boolean follows(StylePart part) {
            return true;
        }

        @Override
        public boolean supportsKeys() {
            return true;
        }
    }
}
