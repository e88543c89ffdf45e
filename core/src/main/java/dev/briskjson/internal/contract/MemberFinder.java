package dev.briskjson.internal.contract;

import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.description.TypeDescription;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.NamingPolicy;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Groups fields and accessors into members. Those that are not public are found too, for annotations to bring in. */
public final class MemberFinder {
    private final TypeDescription description;
    private final Translation translation;
    private final Map<String, MemberDraft> byName = new LinkedHashMap<>();

    /** The position of each member's field or, without one, of its first method. */
    private final IdentityHashMap<MemberDraft, Integer> positions = new IdentityHashMap<>();

    private MemberFinder(TypeDescription description, Translation translation) {
        this.translation = translation;
        this.description = description;
    }

    static List<MemberDraft> find(TypeDescription description, Translation translation) {
        MemberFinder finder = new MemberFinder(description, translation);
        List<Accessor> accessors = description.accessors();
        for (int i = 0; i < accessors.size(); i++) {
            finder.addField(accessors.get(i), i);
        }
        // Getters first: whether isOpen is known as open decides where setOpen belongs.
        for (Accessor.Kind kind : List.of(Accessor.Kind.GETTER, Accessor.Kind.SETTER)) {
            for (int i = 0; i < accessors.size(); i++) {
                if (accessors.get(i).kind() == kind) {
                    finder.addMethod(accessors.get(i), i);
                }
            }
        }
        List<MemberDraft> members = new ArrayList<>(finder.byName.values());
        members.sort(Comparator.comparing(finder.positions::get));
        return members;
    }

    /** Returns a member for any method without parameters, or null if the class has none of that name. */
    static @Nullable MemberDraft forMethod(TypeDescription description, String name) {
        MemberDraft member = new MemberDraft(description.type(), name);
        for (Accessor accessor : description.accessors()) {
            if (accessor.kind() == Accessor.Kind.GETTER && accessor.name().equals(name)) {
                addDeclaration(member.getters, accessor);
            }
        }
        return member.getters.isEmpty() ? null : member;
    }

    private void addField(Accessor field, int position) {
        switch (field.kind()) {
            case FIELD, COMPONENT, CONSTANT -> {
                MemberDraft member = member(field.name(), position);
                requireNothingHidden(member, field);
                member.field = field;
                member.visible = field.isPublic() && !Modifier.isTransient(field.modifiers());
            }
            case ENTRY_SETTER, OTHER -> {
                for (Annotation annotation : Annotated.ours(field.annotations())) {
                    if (!(annotation instanceof JsonIgnore)) {
                        throw Definitions.error(
                                field.owner().getName() + "." + field.name(),
                                Annotated.name(annotation)
                                        + " cannot stand here; move it to an instance field, a getter,"
                                        + " a setter, or a static method that returns the class");
                    }
                }
            }
            case GETTER, SETTER -> {}
        }
    }

    /** A field does not override another, so what was said of the hidden one would be lost. */
    private static void requireNothingHidden(MemberDraft member, Accessor field) {
        Accessor hidden = member.field;
        if (hidden != null && Annotated.ours(field.annotations()).isEmpty()) {
            List<Annotation> lost = Annotated.ours(hidden.annotations());
            if (!lost.isEmpty()) {
                throw member.error("it hides the field of " + hidden.owner().getName() + " that carries "
                        + Annotated.name(lost.get(0)) + "; rename one of the two, or annotate this one too");
            }
        }
    }

    private void addMethod(Accessor method, int position) {
        boolean getter = method.kind() == Accessor.Kind.GETTER;
        String property = method.access().property();
        if (property != null) {
            addOfProperty(member(property, position), method);
            return;
        }
        String suffix = suffix(method);
        MemberDraft member = suffix == null ? null : withField(method, suffix);
        boolean conventional = suffix != null && (member != null || startsName(suffix.charAt(0)));
        boolean annotated = !Annotated.ours(method.annotations()).isEmpty();
        if (member == null && conventional) {
            member = member(decapitalized(Objects.requireNonNull(suffix)), position);
        } else if (member == null && (annotated || translation.concerns(method.annotations()))) {
            member = member(method.name(), position);
        }
        if (member != null) {
            addDeclaration(getter ? member.getters : member.setters, method);
            // As in Jackson, a setter counts whatever its visibility, so that its input is not dropped.
            member.visible |= (conventional || annotated)
                    && (method.isPublic() || (conventional && !getter))
                    && !description.type().isEnum();
        }
    }

    /** Kotlin says which property a method belongs to, so no convention has to. */
    private void addOfProperty(MemberDraft member, Accessor method) {
        boolean getter = method.kind() == Accessor.Kind.GETTER;
        addDeclaration(getter ? member.getters : member.setters, method);
        member.visible |= method.isPublic() && !description.type().isEnum();
        member.declaredName = member.javaName;
        String suffix = getter ? suffix(method) : null;
        if (suffix != null && !suffix.equalsIgnoreCase(member.javaName)) {
            member.beanName = decapitalized(suffix);
        }
    }

    private static void addDeclaration(List<Accessor> declarations, Accessor method) {
        int index = 0;
        while (index < declarations.size() && !precedes(method, declarations.get(index))) {
            index++;
        }
        declarations.add(index, method);
    }

    /** An override comes before what it overrides, and {@code getX} before {@code isX}. */
    private static boolean precedes(Accessor method, Accessor other) {
        if (method.name().startsWith("get") && other.name().startsWith("is")) {
            return true;
        }
        if (method.name().startsWith("is") && other.name().startsWith("get")) {
            return false;
        }
        return method.owner() != other.owner() && other.owner().isAssignableFrom(method.owner());
    }

    /** Returns what follows get, is or set in a method's name, or null if it has no such name. */
    private static @Nullable String suffix(Accessor method) {
        String name = method.name();
        String prefix = method.kind() == Accessor.Kind.SETTER ? "set" : name.startsWith("get") ? "get" : "is";
        boolean fits = name.startsWith(prefix)
                && name.length() > prefix.length()
                && (!prefix.equals("is") || isBoolean(method) || holdsBoolean(method.type()));
        return fits ? name.substring(prefix.length()) : null;
    }

    private @Nullable MemberDraft withField(Accessor method, String suffix) {
        for (String name : fieldNames(suffix)) {
            MemberDraft member = byName.get(name);
            if (member != null && member.field != null && !member.isConstant()) {
                return member;
            }
        }
        MemberDraft flag = byName.get("is" + suffix);
        if (flag != null
                && flag.field != null
                && isBoolean(flag.field)
                && isBoolean(method)
                && (flag.field.kind() == Accessor.Kind.FIELD
                        ? !hasExact(flag.field, Accessor.Kind.GETTER)
                        : !method.name().startsWith("get"))
                && (method.kind() == Accessor.Kind.GETTER || !flag.declaredName.equals(flag.javaName))) {
            if (method.kind() == Accessor.Kind.GETTER
                    && flag.field.kind() == Accessor.Kind.FIELD
                    && flag.field.access().property() == null) {
                flag.declaredName = decapitalized(suffix);
            }
            return flag;
        }
        if (byName.containsKey(decapitalized(suffix))) {
            return null;
        }
        for (MemberDraft member : byName.values()) {
            if (member.field != null
                    && !member.isConstant()
                    && member.javaName.equalsIgnoreCase(suffix)
                    && !Character.isLowerCase(suffix.charAt(0))
                    && !hasExact(member.field, method.kind())) {
                respell(member, member.field, decapitalized(suffix));
                return member;
            }
        }
        return null;
    }

    /** With {@code getUserName}, the field {@code username} is {@code userName}; with {@code getURL}, {@code url} stays. */
    private void respell(MemberDraft member, Accessor field, String name) {
        if (!field.isPublic()
                && member.getters.isEmpty()
                && member.setters.isEmpty()
                && !hasExact(field, Accessor.Kind.GETTER)
                && !NamingPolicy.CAMEL_CASE.name(name).equals(NamingPolicy.CAMEL_CASE.name(member.javaName))) {
            member.declaredName = name;
        }
    }

    /** Beside {@code getUserName}, {@code getUsername} is another member and not a loose spelling of the same. */
    private boolean hasExact(Accessor field, Accessor.Kind kind) {
        for (Accessor method : description.accessors()) {
            String suffix = method.kind() == kind ? suffix(method) : null;
            if (suffix != null && method.isPublic() && fieldNames(suffix).contains(field.name())) {
                return true;
            }
        }
        return field.kind() == Accessor.Kind.COMPONENT && kind == Accessor.Kind.GETTER;
    }

    private static List<String> fieldNames(String suffix) {
        return List.of(Character.toLowerCase(suffix.charAt(0)) + suffix.substring(1), suffix);
    }

    private MemberDraft member(String javaName, int position) {
        MemberDraft member = byName.get(javaName);
        if (member == null) {
            member = new MemberDraft(description.type(), javaName);
            byName.put(javaName, member);
            positions.put(member, position);
        }
        return member;
    }

    /** Tells {@code getName} from {@code getaway} and {@code get_state}. */
    private static boolean startsName(char first) {
        return Character.isLetter(first) && !Character.isLowerCase(first);
    }

    private static boolean isBoolean(Accessor accessor) {
        return accessor.type() == boolean.class || accessor.type() == Boolean.class;
    }

    private static boolean holdsBoolean(Type type) {
        return type == AtomicBoolean.class
                || (Types.raw(type) == Optional.class
                        && Types.argument(Types.canonical(type), Optional.class, 0) == Boolean.class);
    }

    /** As in JavaBeans, a name that starts with two capitals keeps them. */
    public static String decapitalized(String name) {
        boolean acronym = name.length() > 1 && Character.isUpperCase(name.charAt(1));
        return acronym ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }
}
