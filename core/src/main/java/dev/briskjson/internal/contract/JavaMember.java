package dev.briskjson.internal.contract;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.types.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The field, methods and parameter that make up one member in Java. It says nothing about JSON. */
public abstract class JavaMember {
    final Class<?> owner;
    public final String javaName;

    /** The name that the naming policy starts from; {@code open} for a field {@code isOpen}. */
    public String declaredName;

    /** The name that JavaBeans has for a Kotlin property, where that is another; {@code open} for {@code isOpen}. */
    @Nullable
    String beanName;

    /** Its field, record component or enum constant. */
    public @Nullable Accessor field;

    /** Every declaration, the one that overrides the others first. */
    public final List<Accessor> getters = new ArrayList<>();

    public final List<Accessor> setters = new ArrayList<>();
    public Creator.@Nullable Input parameter;

    /** Whether public accessors make it a member without any annotation. */
    public boolean visible;

    JavaMember(Class<?> owner, String javaName) {
        this.owner = owner;
        this.javaName = javaName;
        declaredName = javaName;
    }

    public String label() {
        return owner.getName() + "." + javaName;
    }

    JsonDefinitionException error(String problem) {
        return Definitions.error(label(), problem);
    }

    public <A extends Annotation> @Nullable A annotation(Class<A> kind) {
        return Annotated.find(annotations(), kind);
    }

    /** Returns whether Jackson would find the member by itself for this direction, without any annotation. */
    boolean isConventional(boolean reading) {
        return (field != null && field.isPublic())
                || (reading ? setters : getters)
                        .stream()
                                .anyMatch(method ->
                                        method.isPublic() && method.name().matches("(get|is|set)\\p{Lu}.*"));
    }

    /** Returns our annotations that the class itself puts on it. An inherited one may be meant for other subclasses. */
    List<Annotation> ownAnnotations() {
        List<Annotation> own = new ArrayList<>(parameter == null ? List.of() : parameter.annotations());
        for (Accessor accessor : accessors()) {
            if (accessor.owner() == owner) {
                own.addAll(accessor.annotations());
            }
        }
        return Annotated.ours(own);
    }

    /** Returns whether a field or method is one of those that make it up. */
    public boolean includes(Member reflected) {
        Accessor.Kind kind = reflected instanceof Method method
                ? method.getParameterCount() == 0 ? Accessor.Kind.GETTER : Accessor.Kind.SETTER
                : isConstant() ? Accessor.Kind.CONSTANT : Accessor.Kind.FIELD;
        for (Accessor accessor : accessors()) {
            if (accessor.name().equals(reflected.getName())
                    && (accessor.kind() == kind
                            || (accessor.kind() == Accessor.Kind.COMPONENT && kind != Accessor.Kind.SETTER))) {
                return true;
            }
        }
        return false;
    }

    public boolean isConstant() {
        return field != null && field.kind() == Accessor.Kind.CONSTANT;
    }

    public List<Accessor> accessors() {
        List<Accessor> all = new ArrayList<>(getters);
        all.addAll(setters);
        if (field != null) {
            all.add(field);
        }
        return all;
    }

    /** Returns the annotations that count: of each kind, those of the class lowest in the hierarchy. */
    public List<Annotation> annotations() {
        Map<Class<?>, Class<?>> declarers = new HashMap<>();
        List<Annotation> all = new ArrayList<>();
        if (parameter != null) {
            collect(parameter.annotations(), owner, declarers, all);
        }
        List<Accessor> accessors = accessors();
        for (Class<?> declarer : Types.hierarchy(owner)) {
            for (Accessor accessor : accessors) {
                if (accessor.owner() == declarer) {
                    collect(accessor.annotations(), declarer, declarers, all);
                }
            }
        }
        return all;
    }

    private static void collect(
            List<Annotation> found, Class<?> declarer, Map<Class<?>, Class<?>> declarers, List<Annotation> all) {
        for (Annotation annotation : found) {
            Class<?> first = declarers.putIfAbsent(annotation.annotationType(), declarer);
            if (first == null || (first == declarer && !all.contains(annotation))) {
                all.add(annotation);
            }
        }
    }
}
