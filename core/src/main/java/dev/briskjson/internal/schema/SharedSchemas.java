package dev.briskjson.internal.schema;

import dev.briskjson.internal.types.Types;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The definitions of one schema. They get their names last, so that a name does not depend on what was met first. */
final class SharedSchemas {
    private final Map<Object, Definition> byKey = new LinkedHashMap<>();
    private final Deque<Definition> unbuilt = new ArrayDeque<>();

    /** Stands as the value of {@code $ref}. */
    private static final class Definition {
        final Type type;
        final String suffix;
        final Supplier<Keywords> source;
        Keywords body = new Keywords();
        String pointer = "#";

        Definition(Type type, String suffix, Supplier<Keywords> source) {
            this.type = type;
            this.suffix = suffix;
            this.source = source;
        }

        @Override
        public String toString() {
            return pointer;
        }
    }

    /** Returns a reference. The body is made later, since a chain of classes may be longer than the stack allows. */
    Keywords reference(Type type, String suffix, Supplier<Keywords> body) {
        Definition definition = byKey.computeIfAbsent(List.of(type, suffix), key -> {
            Definition fresh = new Definition(type, suffix, body);
            unbuilt.add(fresh);
            return fresh;
        });
        return new Keywords().with("$ref", definition);
    }

    /** Returns the whole schema. A root that is only a reference gives way to its definition. */
    Keywords complete(Keywords root) {
        while (!unbuilt.isEmpty()) {
            Definition next = unbuilt.remove();
            next.body = next.source.get();
        }
        List<Definition> shared = new ArrayList<>(byKey.values());
        Keywords whole = root;
        if (root.values().size() == 1 && root.get("$ref") instanceof Definition definition) {
            shared.remove(definition);
            whole = definition.body;
        }
        Map<String, Keywords> bodies = new TreeMap<>();
        name(shared, 0, bodies);
        return bodies.isEmpty() ? whole : whole.with("$defs", bodies);
    }

    /** Gives each the shortest name that no other would have: the simple one, that with its enclosing classes, or the full one. */
    private static void name(List<Definition> definitions, int detail, Map<String, Keywords> bodies) {
        definitions.stream()
                .collect(Collectors.groupingBy(
                        each -> nameOf(each.type, detail) + each.suffix, TreeMap::new, Collectors.toList()))
                .forEach((name, alike) -> {
                    if (alike.size() > 1 && detail < 2) {
                        name(alike, detail + 1, bodies);
                        return;
                    }
                    for (Definition each : alike) {
                        String free = name.replaceAll("[^A-Za-z0-9._-]", "_");
                        while (bodies.containsKey(free)) {
                            free += "_";
                        }
                        each.pointer = "#/$defs/" + free;
                        bodies.put(free, each.body);
                    }
                });
    }

    private static String nameOf(Type type, int detail) {
        Class<?> raw = Types.raw(type);
        if (raw.isArray()) {
            return "ArrayOf" + nameOf(Types.component(type), detail);
        }
        String full = raw.getName().replace('$', '.');
        String name = detail == 0 && !raw.isAnonymousClass()
                ? raw.getSimpleName()
                : detail < 2 ? full.substring(raw.getName().lastIndexOf('.') + 1) : full;
        return type instanceof ParameterizedType generic
                ? Stream.of(generic.getActualTypeArguments())
                        .map(each -> nameOf(each, detail))
                        .collect(Collectors.joining("And", name + "Of", ""))
                : name;
    }
}
