package dev.briskjson.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.convert.MemberContract;
import dev.briskjson.convert.TypeContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ManualTest {
    @TestFactory
    List<DynamicTest> recipes() throws IOException {
        return Page.named("recipes.md").examples();
    }

    @TestFactory
    List<DynamicTest> annotations() throws IOException {
        return Page.named("annotations.md").examples();
    }

    @TestFactory
    List<DynamicTest> unions() throws IOException {
        return Page.named("unions.md").examples();
    }

    @TestFactory
    List<DynamicTest> patches() throws IOException {
        return Page.named("patches.md").examples();
    }

    @TestFactory
    List<DynamicTest> schemas() throws IOException {
        return Page.named("schemas.md").examples("dev.briskjson.tree");
    }

    @TestFactory
    List<DynamicTest> options() throws IOException {
        return Page.named("options.md").examples();
    }

    @TestFactory
    List<DynamicTest> types() throws IOException {
        return Page.named("types.md").examples();
    }

    @TestFactory
    List<DynamicTest> converters() throws IOException {
        return Page.named("converters.md").examples("dev.briskjson.testing");
    }

    @Test
    void everyAnnotationAndCustomizerMethodIsDescribed() throws IOException {
        String text = Page.named("annotations.md").text();
        try (Stream<Path> files = Files.list(Path.of("src/main/java/dev/briskjson/annotation"))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.startsWith("Json")))
                    .isNotEmpty()
                    .allSatisfy(name -> assertThat(text).contains("`@" + name.replace(".java", "")));
        }
        for (Class<?> contract : List.of(TypeContract.class, MemberContract.class)) {
            assertThat(contract.getMethods())
                    .allSatisfy(method -> assertThat(text).contains("`" + method.getName() + "("));
        }
    }
}
