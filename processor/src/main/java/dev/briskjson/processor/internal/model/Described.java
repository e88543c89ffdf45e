package dev.briskjson.processor.internal.model;

import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.description.Setter;
import dev.briskjson.internal.description.TypeDescription;
import dev.briskjson.internal.reflection.Describer;
import dev.briskjson.internal.reflection.ReflectedInvoker;
import dev.briskjson.internal.types.Types;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The description of one stub, with its accessors and creators numbered, and watched for what a contract asks of them. */
public final class Described {
    public final Class<?> type;
    public final TypeDescription description;
    public final List<Part> parts = new ArrayList<>();
    public final List<Maker> makers = new ArrayList<>();

    Described(Class<?> type) {
        this.type = type;
        TypeDescription plain = Describer.describe(type);
        List<Accessor> accessors = new ArrayList<>();
        for (Accessor each : plain.accessors()) {
            Part part = new Part(this, parts.size(), each);
            parts.add(part);
            accessors.add(new Accessor(
                    each.kind(), each.owner(), each.name(), each.type(), each.modifiers(), each.annotations(), part));
        }
        List<Creator> creators = new ArrayList<>();
        for (Creator each : plain.creators()) {
            Maker maker = new Maker(this, makers.size(), each);
            makers.add(maker);
            creators.add(
                    new Creator(each.isConstructor(), each.modifiers(), each.annotations(), each.parameters(), maker));
        }
        description = new TypeDescription(type, plain.annotations(), plain.inheritedAnnotations(), accessors, creators);
    }

    /** Returns whether source in the package of this type may name a class. */
    public boolean canName(Class<?> other) {
        if (other.isArray()) {
            return canName(other.getComponentType());
        }
        Class<?> outer = other.getDeclaringClass();
        return other.isPrimitive()
                || (other.getModule().isExported(other.getPackageName())
                        && canUse(other.getModifiers(), other)
                        && (outer == null || canName(outer)));
    }

    boolean canUse(int modifiers, Class<?> owner) {
        return Modifier.isPublic(modifiers)
                || (!Modifier.isPrivate(modifiers) && owner.getPackageName().equals(type.getPackageName()));
    }

    /** A field, record component or method. */
    public static final class Part implements Accessor.Access, Getter, Setter {
        public final Described described;
        public final int number;
        public final Accessor accessor;
        boolean getterWanted;
        boolean setterWanted;

        private Part(Described described, int number, Accessor accessor) {
            this.described = described;
            this.number = number;
            this.accessor = accessor;
        }

        public boolean canGet() {
            return switch (accessor.kind()) {
                case COMPONENT, FIELD, GETTER -> isReachable();
                default -> false;
            };
        }

        public boolean canSet() {
            boolean settable = switch (accessor.kind()) {
                case FIELD -> !Modifier.isFinal(accessor.modifiers());
                case SETTER -> true;
                case ENTRY_SETTER -> accessor.access().setter() != null;
                default -> false;
            };
            // Seen through a subclass, a type variable may stand for something narrower than its erasure.
            return settable
                    && isReachable()
                    && described.canName(Types.raw(accessor.type()))
                    && (receiver() == accessor.owner() || !mentionsVariable(accessor.type()));
        }

        /** Returns the class through which source reaches it. */
        public Class<?> receiver() {
            return described.canName(accessor.owner()) ? accessor.owner() : described.type;
        }

        private boolean isReachable() {
            boolean hidden = accessor.kind() == Accessor.Kind.FIELD
                    && receiver() != accessor.owner()
                    && described.parts.stream()
                            .anyMatch(other -> other.number > number
                                    && other.accessor.kind() == Accessor.Kind.FIELD
                                    && other.accessor.name().equals(accessor.name()));
            return described.canUse(accessor.modifiers(), accessor.owner()) && !hidden;
        }

        private static boolean mentionsVariable(Type type) {
            return !Types.canonical(type).equals(type);
        }

        @Override
        public Getter getter() {
            getterWanted = true;
            return this;
        }

        @Override
        public @Nullable Setter setter() {
            setterWanted = true;
            return accessor.access().setter() == null ? null : this;
        }

        @Override
        public boolean isNonNull() {
            return accessor.access().isNonNull();
        }

        @Override
        public Object get(Object owner) {
            throw new LinkageError("a stub has no values");
        }

        @Override
        public void set(Object owner, @Nullable Object value) {
            throw new LinkageError("a stub has no values");
        }
    }

    /** A constructor or static factory. */
    public static final class Maker implements Creator.Invoker {
        public final Described described;
        public final int number;
        public final Creator creator;
        public final Executable executable;
        boolean wanted;

        private Maker(Described described, int number, Creator creator) {
            this.described = described;
            this.number = number;
            this.creator = creator;
            executable = ((ReflectedInvoker) creator.invoker()).target();
        }

        public boolean canCall() {
            Class<?> type = described.type;
            boolean instantiable = !Modifier.isAbstract(type.getModifiers())
                    && (!type.isMemberClass() || Modifier.isStatic(type.getModifiers()));
            return (instantiable || !creator.isConstructor())
                    && described.canUse(executable.getModifiers(), type)
                    && Stream.of(executable.getParameterTypes()).allMatch(described::canName)
                    // No cast of an erased argument satisfies several bounds.
                    && Stream.of(executable.getTypeParameters()).allMatch(each -> each.getBounds().length == 1);
        }

        @Override
        public boolean isAccessible() {
            return true;
        }

        @Override
        public MethodHandle handle() {
            throw new LinkageError("a stub cannot be made");
        }

        @Override
        public Object invoke(@Nullable Object[] arguments) {
            wanted = true;
            throw new LinkageError("a stub cannot be made");
        }
    }
}
