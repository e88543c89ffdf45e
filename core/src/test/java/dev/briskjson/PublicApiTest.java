package dev.briskjson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Compares what the module exports with the listings in {@code src/test/api}, so that a change to it is deliberate. */
class PublicApiTest {
    private static final String SPI = "dev.briskjson.spi";
    private static final String GENERATED = SPI + ".generated";

    @Test
    void thePublicApiIsAsListed() throws Exception {
        compare("public.txt", name -> !name.startsWith(SPI), "What a release has published must stay.");
    }

    @Test
    void whatGeneratedCodeBuildsOnIsAsListed() throws Exception {
        compare("generated.txt", GENERATED::equals, "Raise GeneratedType.FORMAT if a release has had this format.");
    }

    @Test
    void noSignatureMentionsAnInternalType() throws Exception {
        assertThat(signatures(name -> true)).isNotEmpty().noneMatch(line -> line.contains("internal."));
    }

    private static void compare(String file, Predicate<String> packages, String rule) throws Exception {
        List<String> actual = signatures(packages);
        Files.write(Files.createDirectories(Path.of("target/api")).resolve(file), actual);

        assertThat(actual)
                .as("%s If the change is meant, copy core/target/api/%s to core/src/test/api.", rule, file)
                .containsExactlyElementsOf(Files.readAllLines(Path.of("src/test/api", file)));
    }

    private static List<String> signatures(Predicate<String> packages)
            throws IOException, URISyntaxException, ClassNotFoundException {
        Path classes = Path.of(JsonSerializer.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        ModuleReference module = ModuleFinder.of(classes).find("dev.briskjson").orElseThrow();
        Set<String> exported = module.descriptor().exports().stream()
                .map(ModuleDescriptor.Exports::source)
                .filter(packages)
                .collect(Collectors.toSet());
        List<String> lines = new ArrayList<>();
        try (ModuleReader reader = module.open()) {
            for (String file : reader.list()
                    .filter(each -> each.endsWith(".class"))
                    .sorted()
                    .toList()) {
                String name =
                        file.substring(0, file.length() - ".class".length()).replace('/', '.');
                if (exported.contains(name.replaceFirst("\\.[^.]+$", ""))) {
                    lines.addAll(Signatures.of(Class.forName(name)));
                }
            }
        }
        return lines;
    }
}
