package dev.briskjson.internal.translation;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.MemberDraft;
import dev.briskjson.internal.contract.Subtype;
import dev.briskjson.internal.contract.Tagging;
import dev.briskjson.internal.contract.TypeDraft;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Translates {@code @JsonTypeInfo}. Every subclass inherits it and has a name, whether or not it is listed. */
final class JacksonFamilies {
    private final TypeDraft draft;
    private final JacksonAnnotation info;
    private final Function<Class<?>, TypeDraft> drafts;

    /** The names under which each class is listed; none if it goes by its own. */
    private final Map<Class<?>, Set<String>> listed = new LinkedHashMap<>();

    private JacksonFamilies(TypeDraft draft, JacksonAnnotation info, Function<Class<?>, TypeDraft> drafts) {
        this.draft = draft;
        this.info = info;
        this.drafts = drafts;
    }

    static ClassShape.@Nullable Family of(TypeDraft draft, Function<Class<?>, TypeDraft> drafts) {
        JacksonAnnotation info = JacksonAnnotations.on(draft).find("JsonTypeInfo");
        return info == null || info.text("use").equals("NONE")
                ? null
                : new JacksonFamilies(draft, info, drafts).family();
    }

    private ClassShape.Family family() {
        Tagging tagging = tagging();
        boolean isDeduced = tagging.place() == Tagging.Place.DEDUCED;
        Class<?> type = draft.type();
        gather(type);
        if (isDeduced) {
            listed.keySet().forEach(this::requireDeducible);
        }
        List<Subtype> elsewhere = new ArrayList<>();
        Subtype own = null;
        List<Subtype> others = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Class<?> each : listed.keySet()) {
            if (Modifier.isAbstract(each.getModifiers())) {
                continue;
            } else if (!type.isAssignableFrom(each)) {
                // Jackson deduces among all the classes that are listed, even where only some may stand.
                elsewhere.addAll(isDeduced ? List.of(new Subtype(each, each.getName())) : List.of());
                continue;
            }
            for (String name : names(each)) {
                if (!taken.add(name)) {
                    throw unsupported("Jackson's @JsonSubTypes with two classes named " + name);
                } else if (each == type && own == null) {
                    own = new Subtype(each, name);
                } else {
                    others.add(new Subtype(each, name));
                }
            }
        }
        if (own == null && others.isEmpty()) {
            throw unsupported(info.describe() + " without @JsonSubTypes");
        }
        return new ClassShape.Family(
                tagging,
                own,
                others,
                new ClassShape.JacksonTag(info.text("include").equals("PROPERTY"), info.flag("visible")),
                fallback(),
                elsewhere);
    }

    private Tagging tagging() {
        String use = info.text("use");
        if (use.equals("DEDUCTION")) {
            return Tagging.of(Tagging.Place.DEDUCED);
        } else if (!Set.of("NAME", "SIMPLE_NAME").contains(use)) {
            throw unsupported(info.describe("use"));
        }
        Tagging tagging = switch (info.text("include")) {
            case "PROPERTY", "EXISTING_PROPERTY" ->
                Tagging.inside(info.text("property").isEmpty() ? "@type" : info.text("property"));
            case "WRAPPER_OBJECT" -> Tagging.of(Tagging.Place.AROUND);
            case "WRAPPER_ARRAY" -> Tagging.of(Tagging.Place.PAIR);
            default -> throw unsupported(info.describe("include"));
        };
        if (tagging.wraps() && info.flag("visible")) {
            throw unsupported(info.describe("visible") + " beside a wrapper");
        }
        return tagging;
    }

    /** Jackson deduces by an unwrapped member's own name, and counts some names that it then ignores. */
    private void requireDeducible(Class<?> type) {
        TypeDraft subtype = drafts.apply(type);
        for (MemberDraft member : subtype.candidates) {
            boolean isCounted =
                    !member.read && !member.written && (member.parameter != null || !subtype.skippedNames.isEmpty());
            if (member.flattenPrefix != null
                    || (isCounted
                            && listed.keySet().stream().anyMatch(other -> other != type && uses(other, member)))) {
                throw unsupported(info.describe("use") + " beside the unwrapped or ignored member " + member.label());
            }
        }
    }

    private boolean uses(Class<?> type, MemberDraft namesake) {
        return drafts.apply(type).candidates.stream()
                .anyMatch(each -> (each.read || each.written) && each.javaName.equals(namesake.javaName));
    }

    private void gather(Class<?> type) {
        if (listed.putIfAbsent(type, new LinkedHashSet<>()) != null) {
            return;
        }
        JacksonAnnotation subtypes = JacksonAnnotations.on(drafts.apply(type)).find("JsonSubTypes");
        for (JacksonAnnotation entry : subtypes == null ? List.<JacksonAnnotation>of() : subtypes.marks("value")) {
            Class<?> subtype = entry.type("value");
            gather(subtype);
            Set<String> names = Objects.requireNonNull(listed.get(subtype));
            Stream.concat(Stream.of(entry.text("name")), entry.texts("names").stream())
                    .filter(name -> !name.isEmpty())
                    .forEachOrdered(names::add);
        }
        if (subtypes == null) {
            drafts.apply(type).description.sealedSubclasses().forEach(this::gather);
        }
    }

    /** Returns the name that is written, and then those that are only read. */
    private List<String> names(Class<?> type) {
        TypeDraft subtype = drafts.apply(type);
        if (type.isEnum()
                || subtype.valueMember() != null
                || !info.equals(JacksonAnnotations.on(subtype).find("JsonTypeInfo"))) {
            throw unsupported(info.describe() + " that " + type.getName() + " does not follow");
        }
        if (info.text("use").equals("DEDUCTION")) {
            return List.of(type.getName());
        }
        List<String> names = List.copyOf(Objects.requireNonNull(listed.get(type)));
        JacksonAnnotation named = JacksonAnnotations.on(subtype).find("JsonTypeName");
        String own = named == null ? "" : named.text("value");
        if (!own.isEmpty() && !names.isEmpty() && !own.equals(names.get(0))) {
            // Jackson writes the one or the other, by the declared type of the place where the value stands.
            throw unsupported("Jackson's @JsonTypeName and @JsonSubTypes with different names for " + type.getName());
        }
        if (!names.isEmpty() || !own.isEmpty()) {
            return names.isEmpty() ? List.of(own) : names;
        }
        String full = type.getName();
        int outer = info.text("use").equals("SIMPLE_NAME") ? full.lastIndexOf('$') : -1;
        return List.of(full.substring(Math.max(full.lastIndexOf('.'), outer) + 1));
    }

    private @Nullable Class<?> fallback() {
        if (!info.isSet("defaultImpl")) {
            return null;
        }
        Class<?> fallback = info.type("defaultImpl");
        if (Types.isJdk(fallback)
                || !info.equals(JacksonAnnotations.on(drafts.apply(fallback)).find("JsonTypeInfo"))) {
            throw unsupported(info.describe("defaultImpl"));
        }
        return draft.type().isAssignableFrom(fallback) ? fallback : null;
    }

    private JsonDefinitionException unsupported(String what) {
        return Definitions.untranslated(draft.type().getName() + " carries " + what);
    }
}
