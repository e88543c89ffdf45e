package dev.briskjson.processor;

import com.palantir.javapoet.JavaFile;
import dev.briskjson.internal.kotlin.Kotlin;
import dev.briskjson.processor.internal.model.Judge;
import dev.briskjson.processor.internal.model.ReachableTypes;
import dev.briskjson.processor.internal.source.InexpressibleException;
import dev.briskjson.processor.internal.source.TypeSource;
import dev.briskjson.processor.internal.stub.StubLoader;
import dev.briskjson.spi.generated.GeneratedType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Works out the files and the faults for some roots, without writing or reporting anything. */
final class Generation {
    /** A message for the user, and where it belongs. */
    record Fault(Element element, String message) {}

    /** By the name of the generated class. */
    final Map<String, JavaFile> files = new TreeMap<>();

    final Map<String, Fault> faults = new LinkedHashMap<>();

    private final Elements elements;
    private final Set<String> sources;
    private final StubLoader stubs;
    private final Set<Class<?>> excepted = new HashSet<>();
    private final Judge judge = new Judge(this::isLeftToRunTime);

    /** The first root that leads to each type. */
    private final Map<Class<?>, Root> origins = new LinkedHashMap<>();

    private final Map<String, Class<?>> owners = new HashMap<>();

    /** {@code sources} names the top-level types that are being compiled. */
    Generation(Elements elements, Set<String> sources, List<Root> roots) {
        this.elements = elements;
        this.sources = sources;
        stubs = new StubLoader(elements);
        roots.forEach(root -> root.except().forEach(type -> excepted.add(stubs.load(type))));
        ReachableTypes reach = new ReachableTypes(judge, type -> stubs.isStub(type) && !isLeftToRunTime(type));
        for (Root root : roots) {
            root.types().forEach(type -> reach.add(stubs.load(type), !root.writeOnly()));
            reach.types().forEach(type -> origins.putIfAbsent(type, root));
        }
        for (Root root : roots) {
            root.types().stream().map(stubs::load).forEach(type -> requireContract(type, root));
        }
        origins.forEach((type, root) -> {
            judge.faults(type, reach.isRead(type)).forEach(message -> fault(message, type, root));
            try {
                add(type, reach.isRead(type), root);
            } catch (InexpressibleException e) {
                fault(String.valueOf(e.getMessage()), type, root);
            }
        });
        judge.seen().stream()
                .filter(type -> stubs.isStub(type) && !origins.containsKey(type) && judge.hasContract(type))
                .forEach(type -> addIfPossible(type, roots.get(0)));
    }

    private boolean isLeftToRunTime(Class<?> type) {
        return excepted.contains(type) || Kotlin.shapes(type);
    }

    /** A collection of the user's leads on to its elements, but for these the annotation would do nothing. */
    private void requireContract(Class<?> type, Root root) {
        if (!origins.containsKey(type) && !Iterable.class.isAssignableFrom(type) && !Map.class.isAssignableFrom(type)) {
            String why = Kotlin.shapes(type) ? "Kotlin's classes are described at run time" : "a converter serves it";
            String message = type.getName() + ": " + why
                    + ", so there is nothing to generate; remove @JsonSerializable from the class, or remove the class from the annotation's list";
            faults.put(message, new Fault(root.element(), message));
        }
    }

    /** The serializer also looks at supertypes and builders, which need not work by themselves. */
    private void addIfPossible(Class<?> type, Root root) {
        try {
            add(type, false, root);
        } catch (InexpressibleException leftToReflection) {
            // Only its annotations are needed, and the serializer reads those itself.
        }
    }

    private void add(Class<?> type, boolean isRead, Root root) {
        TypeElement element = Objects.requireNonNull(stubs.element(type.getName()));
        if (!Objects.equals(elements.getModuleOf(element), elements.getModuleOf(root.element()))) {
            throw new InexpressibleException(type.getName() + ": it is in another module; annotate it there");
        }
        String name = GeneratedType.nameFor(type.getName());
        Class<?> other = owners.putIfAbsent(name, type);
        if (other != null) {
            throw new InexpressibleException(
                    type.getName() + ": " + name + " is already generated for " + other.getName() + "; rename one");
        }
        files.put(
                name,
                TypeSource.of(
                        judge.described(type),
                        judge.shape(type, true),
                        judge.shape(type, false),
                        isRead,
                        this::showsNullness));
    }

    /** Before Java 22, javac does not show the annotations on types that it reads from a class file. */
    private boolean showsNullness(Class<?> type) {
        TypeElement element = stubs.element(type.getName());
        return element != null && isInSource(element);
    }

    private boolean isInSource(Element element) {
        Element outer = element.getEnclosingElement();
        return outer instanceof TypeElement ? isInSource(outer) : sources.contains(element.toString());
    }

    private void fault(String message, Class<?> type, Root root) {
        Element blamed = Blame.of(message, stubs);
        TypeElement element = Objects.requireNonNull(stubs.element(type.getName()));
        Element place = Stream.of(blamed, element)
                .filter(each -> each != null && isInSource(each))
                .findFirst()
                .orElse(root.element());
        // A type that leads to a faulty one fails with the same message, and the faulty one is looked at later.
        String escape = root.types().contains(element)
                ? ""
                : "\nIf a converter or customizer takes care of it, use @JsonSerializable(except = "
                        + type.getSimpleName() + ".class)";
        faults.put(message, new Fault(place, message + escape));
    }
}
