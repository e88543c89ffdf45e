package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.reflection;

import dev.briskjson.annotation.JsonConvert;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonSubtype;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.spi.generated.Description;
import dev.briskjson.spi.generated.GeneratedType;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.generate.NameGenerator;
import org.springframework.aot.hint.ExecutableHint;
import org.springframework.aot.hint.FieldHint;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.aot.ApplicationContextAotGenerator;
import org.springframework.http.ResponseEntity;
import org.springframework.javapoet.ClassName;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

class AotHintsTest {
    @JsonPolymorphic
    @JsonSubtype(type = Circle.class)
    interface Shape {}

    record Circle(@JsonConvert(Inches.class) Integer radius) implements Shape {}

    @JsonPolymorphic
    sealed interface Reply {}

    record Done<T extends Comparable<T>>(T result) implements Reply {}

    abstract static class Inches implements JsonConverter<Integer> {}

    record Elsewhere(int id) {}

    record Unrelated(int id) {}

    static final class Generated extends GeneratedType {
        Generated() {
            super(FORMAT, Elsewhere.class);
        }

        @Override
        public void describe(Description description) {}
    }

    @RestController
    static class Api {
        @PostMapping("/shapes")
        ResponseEntity<Reply> draw(@RequestBody List<Shape> shapes, Unrelated query) {
            return ResponseEntity.ok(new Done<>(shapes.size()));
        }
    }

    @Test
    void keepsSubtypesConvertersAndGeneratedClasses(@TempDir Path folder) throws IOException {
        Path index =
                Files.createDirectories(folder.resolve("META-INF/briskjson")).resolve("generated-classes");
        Files.writeString(index, Generated.class.getName() + "\n");
        DefaultGenerationContext generation = new DefaultGenerationContext(
                new NameGenerator(ClassName.get("app", "App")), new InMemoryGeneratedFiles());
        try (URLClassLoader loader = new URLClassLoader(
                        new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
                AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext()) {
            context.setClassLoader(loader);
            context.register(Api.class);
            new ApplicationContextAotGenerator().processAheadOfTime(context, generation);
        }
        RuntimeHints hints = generation.getRuntimeHints();
        assertThat(hints.reflection()
                        .getTypeHint(tools.jackson.databind.ser.BeanPropertyWriter.class)
                        .fields())
                .extracting(FieldHint::getName)
                .contains("_suppressNulls");
        assertThat(hints.reflection()
                        .getTypeHint(tools.jackson.databind.ser.BeanPropertyWriter.class)
                        .methods())
                .extracting(ExecutableHint::getName)
                .contains("getViews");

        assertThat(List.of(
                        Circle.class,
                        Done.class,
                        Inches.class,
                        Generated.class,
                        Elsewhere.class,
                        LinkedHashMap.class,
                        Unrelated.class))
                .filteredOn(type -> reflection()
                        .onType(type)
                        .withAnyMemberCategory(
                                MemberCategory.INVOKE_DECLARED_CONSTRUCTORS, MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS)
                        .test(hints))
                .containsExactly(
                        Circle.class, Done.class, Inches.class, Generated.class, Elsewhere.class, LinkedHashMap.class);
    }
}
