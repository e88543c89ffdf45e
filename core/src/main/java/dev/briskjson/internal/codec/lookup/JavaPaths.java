package dev.briskjson.internal.codec.lookup;

import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.DecidedMember;
import dev.briskjson.internal.text.JsonPath;
import dev.briskjson.internal.text.JsonPointer;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.spi.TypeView;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a path of Java names into the path of the same value in JSON. */
public final class JavaPaths {
    /** A name, an index or key in brackets, or a node such as {@code <list element>}, which stands for no step. */
    private static final Pattern STEP =
            Pattern.compile("\\G(?:\\.?<[^>]*>|\\.?(?<name>[^.\\[]+)|\\[(?<key>[^\\]]*)\\])");

    private final TypeViews views;
    private final StringBuilder path = new StringBuilder(JsonPath.ROOT);

    /** The prefixes of the flattened members since the last name. */
    private String prefix = "";

    private JavaPaths(TypeViews views) {
        this.views = views;
    }

    public static String translate(TypeViews views, Type root, String javaPath) {
        JavaPaths paths = new JavaPaths(views);
        Type type = Types.canonical(root);
        for (Matcher step = STEP.matcher(javaPath); type != null && step.find(); ) {
            if (step.group("name") != null) {
                type = paths.member(held(type), step.group("name"));
            } else if (step.group("key") != null) {
                type = paths.item(held(type), step.group("key"));
            }
        }
        return paths.path.toString();
    }

    /** Returns the type that the step leads to, or null if no further step can follow. */
    private @Nullable Type member(Type owner, String javaName) {
        TypeViews.DecidedType view = views.decided(owner);
        List<TypeViews.DecidedType> holders = Stream.concat(
                        Stream.of(owner),
                        view.subtypes().keySet().stream().map(subtype -> Types.narrow(owner, subtype)))
                .map(views::decided)
                .distinct()
                .filter(each -> named(each, javaName) != null)
                .toList();
        DecidedMember member = holders.isEmpty() ? null : named(holders.get(0), javaName);
        if (member == null || view.form() == TypeView.Form.CONVERTED || !enter(holders)) {
            return null;
        }
        if (holders.get(0).formOfValue() == TypeView.Form.OBJECT) {
            member.within().forEach(this::append);
            if (member.isFlattened()) {
                prefix += member.name();
            } else if (!member.isExtensionData()) {
                append(member.name());
            }
        }
        return member.isKeyed() ? null : member.type();
    }

    private static @Nullable DecidedMember named(TypeView view, String javaName) {
        return (DecidedMember) view.members().stream()
                .filter(each -> each.javaName().equals(javaName))
                .findFirst()
                .orElse(null);
    }

    /** Steps into the value that a tag stands around. Returns false if it takes the class to name that step, and several have the member. */
    private boolean enter(List<TypeViews.DecidedType> holders) {
        ClassShape.Family family = holders.get(0).family();
        if (family == null
                || !family.tagging().wraps()
                || (family.own() == null && family.subtypes().isEmpty())) {
            return true;
        }
        switch (family.tagging().place()) {
            case BESIDE -> append(family.tagging().content());
            case PAIR -> path.append(JsonPath.index(1));
            default -> {
                if (holders.size() > 1 || family.own() == null) {
                    return false;
                }
                append(family.own().id().toString());
            }
        }
        return true;
    }

    private @Nullable Type item(Type container, String key) {
        Class<?> raw = Types.raw(container);
        if (Map.class.isAssignableFrom(raw)) {
            append(key);
            return Containers.contentOf(container);
        }
        if (JsonPointer.index(key) < 0) {
            return null;
        }
        path.append(JsonPath.index(JsonPointer.index(key)));
        return Containers.contentOf(container);
    }

    private void append(String name) {
        path.append(JsonPath.member(prefix + name));
        prefix = "";
    }

    private static Type held(Type type) {
        Class<?> raw = Types.raw(type);
        return Containers.standsForOne(raw) ? held(Containers.contentOf(type)) : type;
    }
}
