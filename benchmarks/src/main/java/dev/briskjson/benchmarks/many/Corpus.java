package dev.briskjson.benchmarks.many;

import dev.briskjson.benchmarks.cases.Seeded;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Bodies of 30 to 10,000 bytes for the classes of published libraries. Only Jackson has a say in which are chosen. */
final class Corpus {
    private static final int MOST_TRIED = 1000;
    private static final int SMALLEST = 30;
    private static final int LARGEST = 10_000;

    /** The chance that a member has a value. The classes take these in turn. */
    private static final double[] DENSITIES = {0.8, 0.5, 0.3};

    private static final Pattern HELPER = Pattern.compile(".*(Builder|Fluent|erializer|\\$\\d|-info).*");

    private final Jackson jackson;

    Corpus(Boot boot) {
        jackson = Jackson.of(boot);
    }

    /** Takes this many from each library, at random, and then drops those that are named. */
    List<Body> choose(int perLibrary, List<String> without) throws IOException {
        List<Body> chosen = new ArrayList<>();
        for (Publisher publisher : Publisher.values()) {
            List<String> names = new ArrayList<>(classesIn(publisher.folder()));
            Collections.shuffle(names, new Random(1));
            IntStream.range(0, Math.min(names.size(), MOST_TRIED))
                    .mapToObj(i -> bodyOf(names.get(i), DENSITIES[i % DENSITIES.length]))
                    .flatMap(Optional::stream)
                    .limit(perLibrary)
                    .forEach(chosen::add);
        }
        Collections.shuffle(chosen, new Random(1));
        for (String className : without) {
            if (!chosen.removeIf(body -> body.className().equals(className))) {
                throw new IllegalArgumentException(className + " is not among the chosen classes.");
            }
        }
        return chosen;
    }

    /** Returns whether an answer holds what the body does. Jackson reads it, so a date may have any spelling. */
    boolean isEchoed(Body body, Body answer) {
        try {
            return isSame(body.json(), jackson.write(jackson.read(answer.json(), body.type())));
        } catch (IOException | JacksonException e) {
            return false;
        }
    }

    private static List<String> classesIn(String folder) throws IOException {
        List<String> names = new ArrayList<>();
        for (Resource file :
                new PathMatchingResourcePatternResolver().getResources("classpath*:" + folder + "/**/*.class")) {
            names.add(file.getURL().toString().replaceAll(".*!/|\\.class$", "").replace('/', '.'));
        }
        return names.stream()
                .filter(HELPER.asMatchPredicate().negate())
                .sorted()
                .toList();
    }

    private Optional<Body> bodyOf(String className, double density) {
        try {
            Class<?> type = ClassUtils.resolveClassName(className, null);
            Object value = type.isEnum() || Throwable.class.isAssignableFrom(type)
                    ? null
                    : new Seeded(density, 0).make(type, 3);
            if (value == null) {
                return Optional.empty();
            }
            Body body = new Body(className, jackson.write(value));
            int size = body.json().length();
            return Optional.of(body).filter(each -> size >= SMALLEST && size <= LARGEST && isEchoed(each, each));
        } catch (IOException | RuntimeException | LinkageError noModel) {
            return Optional.empty();
        }
    }

    private static boolean isSame(String one, String other) {
        return JsonMapper.shared().readTree(one).equals(JsonMapper.shared().readTree(other));
    }
}
