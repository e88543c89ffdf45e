package dev.briskjson.internal.reflection;

import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.description.Setter;
import dev.briskjson.internal.description.Strictness;
import dev.briskjson.internal.kotlin.KotlinClass;
import dev.briskjson.internal.kotlin.ValueClass;
import dev.briskjson.internal.types.Types;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reaches a field or method of a Kotlin property, and shows a value class as itself. */
final class KotlinAccess implements Accessor.Access {

    private final Member target;
    private final Accessor.Access plain;
    private final KotlinClass.Declared property;

    /** Null unless the target has the value inside a value class. */
    private final @Nullable ValueClass unboxed;

    private KotlinAccess(Member target, Accessor plain, KotlinClass.Declared property) {
        this.target = target;
        this.plain = plain.access();
        this.property = property;
        ValueClass value = ValueClass.of(Types.raw(property.use().type()));
        unboxed = value != null && value.inside() == Types.raw(plain.type()) ? value : null;
    }

    /** Returns what Kotlin makes of an accessor in Java, or null if the author does not mean it for JSON. */
    static @Nullable Accessor adapt(Accessor plain, Member target, KotlinClass owner) {
        KotlinClass.Declared property = owner.propertyOf(target);
        if (property == null) {
            // The copy function of a data class repeats the annotations of the constructor's parameters.
            boolean isCopy = target instanceof Method method
                    && method.getReturnType() == plain.owner()
                    && method.getName().matches("copy([-$].*)?");
            return isCopy ? null : plain;
        } else if (isDelegate(target)) {
            return null;
        }
        KotlinAccess access = new KotlinAccess(target, plain, property);
        return new Accessor(
                plain.kind(),
                plain.owner(),
                plain.name(),
                access.unboxed == null ? plain.type() : property.use().type(),
                plain.modifiers(),
                annotations(plain, target, property, owner),
                access);
    }

    /**
     * The compiler puts an annotation without a target on the parameter, the field or both. Ours are gathered on the getter, so
     * they hold whichever constructor is used, and for an override too.
     */
    private static List<Annotation> annotations(
            Accessor plain, Member target, KotlinClass.Declared property, KotlinClass owner) {
        Field field = property.field();
        Set<Annotation> all = new LinkedHashSet<>(plain.annotations());
        if (target.equals(property.getter() != null ? property.getter() : field)) {
            List<Annotation> onField = field == null ? List.of() : List.of(field.getDeclaredAnnotations());
            all.addAll(field != null && isDelegate(field) ? onField : Annotated.ours(onField));
            all.addAll(Annotated.ours(KotlinCreators.onPrimaryParameter(owner, property.name())));
        } else if (target.equals(field)) {
            Annotated.ours(plain.annotations()).forEach(all::remove);
        }
        return new ArrayList<>(all);
    }

    private static boolean isDelegate(Member member) {
        return member instanceof Field && member.getName().endsWith("$delegate");
    }

    @Override
    public @Nullable Getter getter() {
        Getter getter = plain.getter();
        if (getter == null || unboxed == null) {
            return getter;
        }
        MethodHandle box = unboxed.fromJvm(property.use().isNullable());
        MethodHandle handle = MethodHandles.filterReturnValue(
                getter.getterHandle(), box.asType(box.type().erase()));
        return new Getter() {
            @Override
            public @Nullable Object get(Object owner) throws Throwable {
                return (Object) handle.invokeExact(owner);
            }

            @Override
            public MethodHandle getterHandle() {
                return handle;
            }
        };
    }

    @Override
    public @Nullable Setter setter() {
        Setter setter = plain.setter();
        if (setter == null || unboxed == null) {
            return setter;
        }
        MethodHandle unbox = unboxed.toJvm(unboxed.inside(), property.use().isNullable());
        MethodHandle handle = MethodHandles.filterArguments(
                setter.setterHandle(), 1, unbox.asType(unbox.type().erase()));
        return new Setter() {
            @Override
            public void set(Object owner, @Nullable Object value) throws Throwable {
                handle.invokeExact(owner, value);
            }

            @Override
            public MethodHandle setterHandle() {
                return handle;
            }
        };
    }

    @Override
    public boolean isNonNull() {
        return false;
    }

    @Override
    public String property() {
        return property.name();
    }

    @Override
    public Strictness strictness() {
        return property.use().strictness();
    }

    @Override
    public boolean isNullable() {
        return property.use().isNullable();
    }

    @Override
    public boolean adapts(Member reflected) {
        return target.equals(reflected);
    }
}
