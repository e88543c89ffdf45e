package dev.briskjson.robustness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.DateStyle;
import dev.briskjson.options.DuplicateMembers;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.Untyped;
import dev.briskjson.options.UntypedDecimals;
import dev.briskjson.tree.JsonDocument;
import dev.briskjson.tree.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What Jazzer calls. The first byte chooses the options and the rest is the document. Only a read error may come of it,
 * the engines must agree, and so must the paths that read without a type.
 */
public final class FuzzTarget {
    private static final List<AllEngines> SETTINGS = List.of(
            AllEngines.WEB,
            AllEngines.STRICT,
            AllEngines.of(JsonOptions.web().toBuilder()
                    .allowComments(true)
                    .allowTrailingCommas(true)
                    .countHints(true)
                    .coerceNullAsDefault(true)
                    .duplicateMembers(DuplicateMembers.FAIL)
                    .untypedDecimals(UntypedDecimals.BIG_DECIMAL)
                    .dateFormat(DateStyle.MICROSOFT)
                    .build()),
            AllEngines.of(JsonOptions.web().toBuilder()
                    .numberLocale(Locale.FRANCE)
                    .dateFormat(DateStyle.RFC_1123)
                    .untyped(Untyped.NODE)
                    .maxDepth(6)
                    .maxNumberLength(40)
                    .build()),
            AllEngines.of(JsonOptions.web().toBuilder()
                    .maxErrors(5)
                    .coerceSingleValueAsList(true)
                    .coerceEmptyArrayAsObject(true)
                    .coerceNullAsAbsent(true)
                    .plainDecimals(true)
                    .build()));

    private FuzzTarget() {}

    /** Puts the samples into the corpus, whose folder is the only argument. */
    public static void fuzzerInitialize(String[] arguments) throws IOException {
        Path corpus = Files.createDirectories(Path.of(arguments[0]));
        List<byte[]> seeds = seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), seeds.get(i));
        }
    }

    static List<byte[]> seeds() {
        List<String> documents = new ArrayList<>(Everything.SAMPLES);
        documents.add(Reshaped.SAMPLE);
        documents.add("[{\"instant\":\"/Date(628318530718+0100)/\"}, /* a */ {\"count\":1,}, // b\n]");
        documents.add("{\"instant\":\"Tue, 5 Mar 2024 10:15:30 GMT\",\"real\":\"1 234,5\"}\n{}\r\n");
        return IntStream.range(0, SETTINGS.size())
                .boxed()
                .flatMap(setting -> documents.stream().map(document -> (setting + document).getBytes(UTF_8)))
                .toList();
    }

    public static void fuzzerTestOneInput(byte[] data) {
        if (data.length == 0) {
            return;
        }
        AllEngines engines = SETTINGS.get(Math.floorMod(data[0], SETTINGS.size()));
        JsonSerializer json = engines.generated();
        byte[] input = Arrays.copyOfRange(data, 1, data.length);

        for (String text : List.of(
                new String(input, ISO_8859_1),
                new String(input, UTF_8),
                ByteBuffer.wrap(input).asCharBuffer().toString())) {
            require(
                    text.equals(SecondOpinion.JACKSON.readValue(json.serialize(text), String.class)),
                    "a string is written wrongly");
        }
        boolean wellFormed = accepts(() -> JsonDocument.parse(input, json.options()));
        require(wellFormed == accepts(() -> JsonNode.parse(input, json.options())), "the trees disagree");
        boolean skipped = accepts(() -> json.reader(input).skipValue());
        require(skipped || !wellFormed, "skipping refuses what a tree reads");
        require(
                skipped == wellFormed || json.options().duplicateMembers() == DuplicateMembers.FAIL,
                "a tree refuses what skipping passes");
        require(!accepts(() -> json.deserialize(input, Object.class)) || skipped, "malformed input is read");
        require(!accepts(() -> engines.read(input, Everything.class)) || skipped, "malformed input is bound");
        require(!accepts(() -> engines.read(input, Reshaped.class)) || skipped, "malformed input is reshaped");
        require(
                !accepts(() -> drain(json.deserializeArray(ReadingPath.trickle(input), Object.class))) || skipped,
                "malformed input is streamed");
        accepts(() -> drain(json.deserializeLines(ReadingPath.trickle(input), Object.class)));
        accepts(() -> drain(json.deserializeLines(ReadingPath.trickle(input), Object.class, error -> {})));
        require(
                !accepts(() -> drain(json.deserializeArray(ReadingPath.trickle(input), "/events", Object.class)))
                        || skipped,
                "a malformed envelope is passed");
        require(
                accepts(() -> drain(json.deserializeValues(ReadingPath.trickle(input), JsonNode.class))) || !wellFormed,
                "a document is no sequence of values");
    }

    private static void drain(Stream<?> elements) {
        elements.forEach(element -> {});
    }

    private static boolean accepts(Runnable reading) {
        try {
            reading.run();
            return true;
        } catch (JsonReadException e) {
            for (JsonReadException each : e.errors()) {
                require(
                        each.getMessage().chars().noneMatch(Character::isISOControl),
                        "an error holds a control character");
                require(!each.reason().contains("java."), "an error names a class");
            }
            require(e.getSuppressed().length == 0, "the second reading failed");
            return false;
        }
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new AssertionError(otherwise);
        }
    }
}
