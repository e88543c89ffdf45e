package dev.briskjson.processor;

import com.palantir.javapoet.JavaFile;
import dev.briskjson.annotation.JsonSerializable;
import dev.briskjson.processor.internal.stub.UnresolvedTypeException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/**
 * Generates a class for each type that a {@link JsonSerializable} names or leads to.
 *
 * <p>With {@code -Abriskjson.faults=warn}, a type that cannot work is a warning and not an error. It then fails, or falls
 * back on reflection, at run time.
 */
public final class JsonProcessor extends AbstractProcessor {
    private static final String FAULTS = "briskjson.faults";

    /** Lists the generated classes, for those who register them for a native image. */
    private static final String INDEX = "META-INF/briskjson/generated-classes";

    private final Set<String> sources = new HashSet<>();
    private final Set<String> pending = new TreeSet<>();
    private final Set<String> written = new TreeSet<>();
    private boolean firstRound = true;

    /** For the compiler. */
    public JsonProcessor() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of(JsonSerializable.class.getName());
    }

    @Override
    public Set<String> getSupportedOptions() {
        return Set.of(FAULTS);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        ElementFilter.typesIn(round.getRootElements()).forEach(type -> sources.add(type.toString()));
        round.getElementsAnnotatedWith(JsonSerializable.class).forEach(type -> pending.add(type.toString()));
        try {
            if (!pending.isEmpty() && !waitsForLombok(round)) {
                generate(round.processingOver());
            }
            if (round.processingOver() && !written.isEmpty()) {
                writeIndex();
            }
        } catch (IOException e) {
            processingEnv
                    .getMessager()
                    .printMessage(Diagnostic.Kind.ERROR, "cannot write generated code: " + e.getMessage());
        }
        firstRound = false;
        return false;
    }

    /** Lombok adds its members during the first round, and they show from the second. */
    private boolean waitsForLombok(RoundEnvironment round) {
        return firstRound && round.getRootElements().stream().anyMatch(JsonProcessor::usesLombok);
    }

    private static boolean usesLombok(Element element) {
        return element.getAnnotationMirrors().stream()
                        .anyMatch(each -> each.getAnnotationType().toString().startsWith("lombok."))
                || (element instanceof TypeElement
                        && element.getEnclosedElements().stream().anyMatch(JsonProcessor::usesLombok));
    }

    private void generate(boolean lastChance) throws IOException {
        Elements elements = processingEnv.getElementUtils();
        List<TypeElement> annotated =
                pending.stream().map(elements::getTypeElement).toList();
        Generation generation;
        try {
            generation = new Generation(
                    elements, sources, annotated.stream().map(Root::of).toList());
        } catch (UnresolvedTypeException e) {
            if (lastChance) {
                report(
                        annotated.get(0),
                        "cannot generate JSON code without " + e.getMessage() + "; put it on the class path");
            }
            return;
        }
        pending.clear();
        generation.faults.values().forEach(fault -> report(fault.element(), fault.message()));
        for (Map.Entry<String, JavaFile> file : generation.files.entrySet()) {
            if (written.add(file.getKey())) {
                file.getValue().writeTo(processingEnv.getFiler());
            }
        }
    }

    private void report(Element element, String message) {
        String level = processingEnv.getOptions().getOrDefault(FAULTS, "error");
        if (!"error".equals(level) && !"warn".equals(level)) {
            processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, FAULTS + " must be error or warn");
        }
        Diagnostic.Kind kind = "warn".equals(level) ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
        processingEnv.getMessager().printMessage(kind, message, element);
    }

    private void writeIndex() throws IOException {
        try (OutputStream index = processingEnv
                .getFiler()
                .createResource(StandardLocation.CLASS_OUTPUT, "", INDEX)
                .openOutputStream()) {
            index.write((String.join("\n", written) + "\n").getBytes(StandardCharsets.UTF_8));
        }
    }
}
