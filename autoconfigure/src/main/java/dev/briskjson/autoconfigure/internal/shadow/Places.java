package dev.briskjson.autoconfigure.internal.shadow;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.text.JsonPath;
import dev.briskjson.internal.types.Types;
import dev.briskjson.spi.MemberView;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * Follows a path through the classes of a body, to tell members from map keys. It looks at fields, and calls no getter. A
 * name that no class on the way declares is shown as {@code *}.
 */
final class Places {

    private static final int MAX_STEPS = 32;
    private static final Pattern STEP = Pattern.compile("\\.([^.\\[]+)|\\['((?:\\\\.|[^'\\\\])*)']|\\[(\\d{1,9})]");

    private final JsonSerializer serializer;
    private final Map<Type, List<MemberView>> members = new HashMap<>();

    /** A value that may be unknown, and its declared type. */
    private record Held(Type type, @Nullable Object value) {

        static final Held UNKNOWN = new Held(Object.class, null);

        Held unwrapped() {
            boolean optional = value instanceof Optional<?> || Types.raw(type) == Optional.class;
            return optional
                    ? new Held(
                                    Types.argument(actual(), Optional.class, 0),
                                    value instanceof Optional<?> held ? held.orElse(null) : null)
                            .unwrapped()
                    : this;
        }

        Type actual() {
            if (value == null || value.getClass().isArray()) {
                return value == null ? type : value.getClass();
            }
            Class<?> actual = value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
            return Types.raw(type).isInstance(value) ? Types.narrow(type, actual) : actual;
        }

        Class<?> raw() {
            return Types.raw(actual());
        }
    }

    /** A member, with the prefixes of the flattened members that lead to it. */
    private record Found(Held owner, MemberView member, String prefix) {}

    Places(JsonSerializer serializer) {
        this.serializer = serializer;
    }

    /** Splits the path of an error into names and indexes. */
    static List<Object> steps(String path) {
        return STEP.matcher(path)
                .results()
                .<Object>map(step -> step.group(3) != null
                        ? Integer.valueOf(step.group(3))
                        : Objects.requireNonNullElse(step.group(1), step.group(2)))
                .toList();
    }

    /** Returns a name without what naming policies change. */
    static String letters(String name) {
        return name.replaceAll("[-_.]", "").toLowerCase(Locale.ROOT);
    }

    /** Returns the place that some steps lead to. Each is a name in JSON, an index, or the {@link Field} of a member. */
    Place along(List<Object> steps, Type type, @Nullable Object value) {
        return along(steps, type, value, false);
    }

    /** {@code asSpelt} keeps the spelling of the last name, where that is a member's under another naming. */
    Place along(List<Object> steps, Type type, @Nullable Object value, boolean asSpelt) {
        StringBuilder path = new StringBuilder(JsonPath.ROOT);
        Held at = new Held(Types.canonical(type), value).unwrapped();
        Found last = null;
        boolean isKey = false;
        for (int i = 0; i < Math.min(steps.size(), MAX_STEPS); i++) {
            Object step = steps.get(i);
            isKey = !(step instanceof Integer) && !(step instanceof Field) && Map.class.isAssignableFrom(at.raw());
            if (step instanceof Integer index) {
                path.append("[*]");
                at = element(at, index);
            } else if (isKey) {
                path.append(".*");
                at = entry(at, step);
            } else if (step instanceof Field field) {
                last = member(at, field);
                path.append(
                        last == null
                                ? JsonPath.member(field.getName())
                                : last.member().isFlattened() || last.member().isExtensionData()
                                        ? ""
                                        : JsonPath.member(last.member().name()));
                at = new Held(field.getType(), at.value() == null ? null : ObjectWalk.valueOf(field, at.value()));
            } else {
                String name = step.toString();
                last = member(at, name, "");
                boolean spelt = asSpelt && i == steps.size() - 1;
                path.append(
                        last != null
                                ? JsonPath.member(
                                        spelt
                                                ? name
                                                : last.prefix() + last.member().name())
                                : isDiscriminator(at, name) ? JsonPath.member(name) : ".*");
                at = last == null ? unknownMember(at, name) : valueOf(last.owner(), last.member());
            }
            at = at.unwrapped();
        }
        return new Place(
                path.toString(),
                last == null ? null : last.owner().raw(),
                last == null ? null : last.member(),
                at.raw(),
                isKey);
    }

    private static Held element(Held holder, int index) {
        Class<?> raw = holder.raw();
        Object value = holder.value() instanceof Object[] array ? Arrays.asList(array) : holder.value();
        return new Held(
                raw.isArray()
                        ? raw.getComponentType()
                        : Iterable.class.isAssignableFrom(raw)
                                ? Types.argument(holder.actual(), Iterable.class, 0)
                                : Object.class,
                value instanceof Collection<?> all && index < all.size() ? all.toArray()[index] : null);
    }

    private static Held entry(Held holder, Object key) {
        Object found = null;
        if (holder.value() instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                found = key.toString().equals(String.valueOf(entry.getKey())) ? entry.getValue() : found;
            }
        }
        return new Held(Types.argument(holder.actual(), Map.class, 1), found);
    }

    private Held unknownMember(Held owner, String name) {
        return membersOf(owner).stream()
                .filter(MemberView::isExtensionData)
                .map(member -> valueOf(owner, member))
                .filter(held -> Map.class.isAssignableFrom(held.raw()))
                .findFirst()
                .map(map -> entry(map, name))
                .orElse(Held.UNKNOWN);
    }

    private static Held valueOf(Held owner, MemberView member) {
        Field field = owner.value() == null ? null : ReflectionUtils.findField(owner.raw(), member.javaName());
        return new Held(
                Types.canonical(member.type()),
                field == null || owner.value() == null ? null : ObjectWalk.valueOf(field, owner.value()));
    }

    private @Nullable Found member(Held owner, Field field) {
        return membersOf(owner).stream()
                .filter(member -> member.javaName().equals(field.getName()))
                .findFirst()
                .map(member -> new Found(owner, member, ""))
                .orElse(null);
    }

    private @Nullable Found member(Held owner, String name, String prefix) {
        Found loose = null;
        for (MemberView member : membersOf(owner)) {
            if (member.isFlattened()) {
                Found inner = member(valueOf(owner, member), name, prefix + member.name());
                loose = loose != null ? loose : inner;
            } else if (name.equals(prefix + member.name()) && !member.isExtensionData()) {
                return new Found(owner, member, prefix);
            } else if (loose == null
                    && !member.isExtensionData()
                    && Stream.of(
                                    member.name(),
                                    member.javaName(),
                                    member.javaName().replaceFirst("^is", ""))
                            .anyMatch(own -> letters(prefix + own).equals(letters(name)))) {
                loose = new Found(owner, member, prefix);
            }
        }
        return loose;
    }

    private List<MemberView> membersOf(Held owner) {
        return members.computeIfAbsent(owner.actual(), type -> {
            try {
                return owner.raw().isEnum() ? List.of() : serializer.view(type).members();
            } catch (JsonDefinitionException e) {
                return List.of();
            }
        });
    }

    private boolean isDiscriminator(Held owner, String name) {
        try {
            return name.equals(serializer.view(owner.actual()).discriminator());
        } catch (JsonDefinitionException e) {
            return false;
        }
    }
}
