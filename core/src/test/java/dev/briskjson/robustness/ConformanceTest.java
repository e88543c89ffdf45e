package dev.briskjson.robustness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonReadException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Nicolas Seriot's JSONTestSuite, through every path that reads. */
class ConformanceTest {
    private static final Path SUITE =
            Path.of(System.getProperty("briskjson.data", "../../shared/data"), "json-test-suite");

    @ParameterizedTest
    @EnumSource
    void everyValidFileHasTheValueThatJacksonReads(ReadingPath path) throws IOException {
        files("y_*").forEach((name, bytes) -> {
            for (JsonSerializer json : AllEngines.GENERAL.each()) {
                assertThat(path.read(json, bytes)).as(name).isEqualTo(SecondOpinion.read(bytes));
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void everyInvalidFileIsAReadError(ReadingPath path) throws IOException {
        files("n_*").forEach((name, bytes) -> {
            for (JsonSerializer json : List.of(AllEngines.WEB.generated(), AllEngines.GENERAL.reflective())) {
                assertThatThrownBy(() -> path.check(json, bytes), "%s", name).isInstanceOf(JsonReadException.class);
            }
        });
    }

    @Test
    void aLineOfNdjsonIsHeldToTheSameGrammar() throws IOException {
        JsonSerializer json = AllEngines.WEB.generated();
        files("[yn]_*").forEach((name, bytes) -> {
            String text = new String(bytes, ISO_8859_1);
            Supplier<List<Object>> lines =
                    () -> json.deserializeLines(ReadingPath.trickle(ReadingPath.wrap("0\n", bytes, "\n")), Object.class)
                            .toList();
            if (text.isBlank() || text.strip().contains("\n")) {
                return;
            }
            if (name.startsWith("y_")) {
                assertThat(lines.get()).as(name).containsExactly(0, SecondOpinion.read(bytes));
            } else {
                assertThatThrownBy(lines::get, "%s", name).isInstanceOf(JsonReadException.class);
            }
        });
    }

    @Test
    void theFilesThatMayGoEitherWayGoAsTheManualSays() throws IOException {
        Pattern tooLarge =
                Pattern.compile("i_number_(huge_exp|neg_int_huge_exp|pos_double_huge_exp|real_..._overflow).json");
        files("i_*").forEach((name, bytes) -> {
            boolean wide = name.contains("UTF-16") || name.contains("utf16");
            if (tooLarge.matcher(name).matches()) {
                assertThatThrownBy(() -> AllEngines.WEB.read(bytes, Object.class), "%s", name)
                        .isInstanceOf(JsonReadException.class)
                        .hasMessageContaining("too large for a floating-point value");
            } else if (name.startsWith("i_object_key")) {
                assertThat(AllEngines.WEB.<Object>read(bytes, Object.class)).isEqualTo(Map.of("\uDFAA", 0));
            } else if (wide) {
                assertThat(AllEngines.WEB.<Object>read(bytes, Object.class))
                        .as(name)
                        .isEqualTo(List.of("é"));
            } else if (Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes)) {
                Object expected =
                        SecondOpinion.JACKSON.readValue(new String(bytes, UTF_8).replace("\uFEFF", ""), Object.class);
                assertThat(AllEngines.WEB.<Object>read(bytes, Object.class))
                        .as(name)
                        .isEqualTo(expected);
            } else {
                for (ReadingPath path : ReadingPath.values()) {
                    assertThatThrownBy(() -> path.check(AllEngines.WEB.generated(), bytes), "%s %s", path, name)
                            .isInstanceOf(JsonReadException.class)
                            .hasMessageContaining("not valid UTF-8");
                }
            }
        });
    }

    private static Map<String, byte[]> files(String glob) throws IOException {
        assumeTrue(Files.isDirectory(SUITE), "the test suite is absent");
        Map<String, byte[]> files = new TreeMap<>();
        try (DirectoryStream<Path> paths = Files.newDirectoryStream(SUITE, glob)) {
            for (Path path : paths) {
                files.put(path.getFileName().toString(), Files.readAllBytes(path));
            }
        }
        assertThat(files).isNotEmpty();
        return files;
    }
}
