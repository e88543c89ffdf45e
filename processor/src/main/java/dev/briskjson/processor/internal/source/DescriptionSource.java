package dev.briskjson.processor.internal.source;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.types.Types;
import dev.briskjson.processor.internal.model.Described;
import dev.briskjson.spi.generated.Description;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the method that describes a class, and those that reach its accessors and creators by number. */
final class DescriptionSource {
    private static final List<Map.Entry<String, Integer>> MODIFIERS = List.of(
            Map.entry("PUBLIC", Description.PUBLIC),
            Map.entry("PRIVATE", Description.PRIVATE),
            Map.entry("ABSTRACT", Description.ABSTRACT),
            Map.entry("STATIC", Description.STATIC),
            Map.entry("FINAL", Description.FINAL),
            Map.entry("TRANSIENT", Description.TRANSIENT));

    private final Described described;
    private final Predicate<Class<?>> showsNullness;
    private final Literals literals;
    private final MethodSpec.Builder describe =
            Methods.overriding("describe", void.class).addParameter(Description.class, "type");

    DescriptionSource(Described described, Predicate<Class<?>> showsNullness) {
        this.described = described;
        this.showsNullness = showsNullness;
        literals = new Literals(described);
    }

    void addTo(TypeSpec.Builder generated) {
        call("annotations", List.of(), described.description.annotations());
        call("inheritedAnnotations", List.of(), described.description.inheritedAnnotations());
        described.parts.forEach(this::describe);
        described.makers.forEach(this::describe);
        generated.addMethod(describe.build());
        addGet(generated);
        addSet(generated);
        addCreate(generated);
        generated.addTypes(literals.annotationClasses());
    }

    private void describe(Described.Part part) {
        Accessor accessor = part.accessor;
        List<String> traits = modifiers(accessor.modifiers());
        if (part.canGet()) {
            traits.add("GET");
        }
        if (part.canSet()) {
            traits.add("SET");
        }
        if (accessor.kind() != Accessor.Kind.OTHER && part.isNonNull()) {
            traits.add(nonNull(accessor.owner()));
        }
        CodeBlock arguments = CodeBlock.of(
                "$L, $T.$L, $L, $S, $L,$W$L",
                part.number,
                Description.Kind.class,
                accessor.kind().name(),
                literals.type(accessor.owner()),
                accessor.name(),
                literals.type(accessor.type()),
                joined(traits));
        call("accessor", List.of(arguments), accessor.annotations());
    }

    private void describe(Described.Maker maker) {
        Creator creator = maker.creator;
        List<String> traits = modifiers(maker.executable.getModifiers());
        if (maker.canCall()) {
            traits.add("CREATE");
        }
        String name = creator.isConstructor() ? "new" : maker.executable.getName();
        call("creator", List.of(CodeBlock.of("$L, $S, $L", maker.number, name, joined(traits))), creator.annotations());
        for (Creator.Input input : creator.parameters()) {
            CodeBlock nullness = joined(input.nonNull().getAsBoolean() ? List.of(nonNull(described.type)) : List.of());
            CodeBlock arguments = CodeBlock.of("$S, $L, $L", input.name(), literals.type(input.type()), nullness);
            call("parameter", List.of(arguments), input.annotations());
        }
    }

    private String nonNull(Class<?> owner) {
        return showsNullness.test(owner) ? "NON_NULL" : "NULLNESS_UNSEEN";
    }

    private void call(String method, List<CodeBlock> first, List<Annotation> annotations) {
        List<CodeBlock> arguments = new ArrayList<>(first);
        arguments.addAll(literals.annotations(annotations));
        if (!arguments.isEmpty()) {
            describe.addStatement("type.$L($L)", method, CodeBlock.join(arguments, ",$W"));
        }
    }

    private static List<String> modifiers(int modifiers) {
        return MODIFIERS.stream()
                .filter(each -> (modifiers & each.getValue()) != 0)
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static CodeBlock joined(List<String> traits) {
        return traits.isEmpty()
                ? CodeBlock.of("0")
                : traits.stream()
                        .map(trait -> CodeBlock.of("$T." + trait, Description.class))
                        .collect(CodeBlock.joining(" | "));
    }

    private void addGet(TypeSpec.Builder generated) {
        List<CodeBlock> cases = described.parts.stream()
                .filter(Described.Part::canGet)
                .map(part -> CodeBlock.of("case $L -> $L;\n", part.number, Methods.get(part, Object.class)))
                .toList();
        MethodSpec.Builder get = Methods.overriding("get", Object.class)
                .addParameter(int.class, "number")
                .addParameter(Object.class, "owner");
        addSwitch(generated, get, true, cases, "get(number, owner)");
    }

    private void addSet(TypeSpec.Builder generated) {
        List<CodeBlock> cases = described.parts.stream()
                .filter(Described.Part::canSet)
                .map(part ->
                        CodeBlock.of("case $L -> $L;\n", part.number, Methods.set(part, Object.class, argument(part))))
                .toList();
        MethodSpec.Builder set = Methods.overriding("set", void.class)
                .addParameter(int.class, "number")
                .addParameter(Object.class, "owner")
                .addParameter(Object.class, "value");
        addSwitch(generated, set, false, cases, "set(number, owner, value)");
    }

    private static CodeBlock argument(Described.Part part) {
        Class<?> type = Types.raw(part.accessor.type());
        if (part.accessor.kind() != Accessor.Kind.ENTRY_SETTER) {
            return Methods.cast(type, CodeBlock.of("value"));
        }
        CodeBlock entry = CodeBlock.of("(($T) value)", Map.Entry.class);
        return CodeBlock.of(
                "($T) $L.getKey(),$W$L", String.class, entry, Methods.cast(type, CodeBlock.of("$L.getValue()", entry)));
    }

    private void addCreate(TypeSpec.Builder generated) {
        List<CodeBlock> cases = new ArrayList<>();
        for (Described.Maker maker : described.makers) {
            Class<?>[] types = maker.executable.getParameterTypes();
            List<CodeBlock> arguments = IntStream.range(0, types.length)
                    .mapToObj(i -> Methods.cast(types[i], CodeBlock.of("arguments[$L]", i)))
                    .toList();
            if (maker.canCall()) {
                cases.add(CodeBlock.of("case $L -> $L;\n", maker.number, Methods.create(maker, arguments)));
            }
        }
        MethodSpec.Builder create = Methods.overriding("create", Object.class)
                .addParameter(int.class, "number")
                .addParameter(Object[].class, "arguments");
        addSwitch(generated, create, true, cases, "create(number, arguments)");
    }

    private static void addSwitch(
            TypeSpec.Builder generated,
            MethodSpec.Builder method,
            boolean returns,
            List<CodeBlock> cases,
            String inherited) {
        if (!cases.isEmpty()) {
            method.addException(Throwable.class).addCode("$Lswitch (number) {\n$>", returns ? "return " : "");
            cases.forEach(method::addCode);
            generated.addMethod(method.addCode("default -> super.$L;\n$<}$L\n", inherited, returns ? ";" : "")
                    .build());
        }
    }
}
