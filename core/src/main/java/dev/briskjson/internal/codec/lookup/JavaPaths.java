package dev.briskjson.internal.codec.lookup;

import dev.briskjson.internal.contract.DecidedMember;
import dev.briskjson.internal.text.JsonPath;
import dev.briskjson.internal.text.JsonPointer;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.spi.TypeView;
import dev.briskjson.value.StringOr;
import java.lang.reflect.Type;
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
        TypeView view = views.of(owner);
        DecidedMember member = Stream.concat(
                        Stream.of(owner),
                        view.subtypes().keySet().stream().map(subtype -> Types.narrow(owner, subtype)))
                .flatMap(type -> views.of(type).members().stream())
                .map(DecidedMember.class::cast)
                .filter(each -> each.javaName().equals(javaName))
                .findFirst()
                .orElse(null);
        if (member == null || view.form() == TypeView.Form.CONVERTED) {
            return null;
        }
        if (view.form() == TypeView.Form.OBJECT) {
            member.within().forEach(this::append);
            if (member.isFlattened()) {
                prefix += member.name();
            } else if (!member.isExtensionData()) {
                append(member.name());
            }
        }
        return member.isKeyed() ? null : member.type();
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
        return raw == StringOr.class || Containers.holdsOne(raw) ? held(Containers.contentOf(type)) : type;
    }
}
