package dev.briskjson.benchmarks.many;

import dev.briskjson.benchmarks.cases.Seeded;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Bodies of 100 to 1,000 bytes for classes of five published libraries. Only Jackson has a say in which are chosen. */
final class Corpus {
    private static final List<String> PACKAGES = List.of(
            "com/github/dockerjava/api/model",
            "io/fabric8/kubernetes/api/model",
            "org/gitlab4j/api/models",
            "org/keycloak/representations",
            "org/telegram/telegrambots/meta/api");

    private static final Pattern HELPER = Pattern.compile(".*(Builder|Fluent|\\$|-info).*");

    private final Jackson jackson;

    Corpus(Boot boot) {
        jackson = Jackson.of(boot);
    }

    /** Takes this many from each library, evenly spread over its names, and then drops those that are named. */
    List<Body> choose(int perLibrary, List<String> without) throws IOException {
        List<Body> chosen = new ArrayList<>();
        for (String folder : PACKAGES) {
            List<Body> all = classesIn(folder).stream()
                    .flatMap(name -> bodyOf(name).stream())
                    .toList();
            int count = Math.min(perLibrary, all.size());
            for (int i = 0; i < count; i++) {
                chosen.add(all.get(i * all.size() / count));
            }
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

    /** Fills a class ever more thinly until its body is small enough. */
    private Optional<Body> bodyOf(String className) {
        try {
            Class<?> type = ClassUtils.resolveClassName(className, null);
            for (double density : new double[] {0.8, 0.5, 0.3}) {
                Object value = type.isEnum() ? null : new Seeded(density, 0).make(type, 3);
                if (value == null) {
                    break;
                }
                Body body = new Body(className, jackson.write(value));
                if (body.json().length() <= 1000) {
                    return Optional.of(body).filter(each -> each.json().length() >= 100 && isEchoed(each, each));
                }
            }
            return Optional.empty();
        } catch (IOException | RuntimeException | LinkageError noModel) {
            return Optional.empty();
        }
    }

    private static boolean isSame(String one, String other) {
        return JsonMapper.shared().readTree(one).equals(JsonMapper.shared().readTree(other));
    }
}
