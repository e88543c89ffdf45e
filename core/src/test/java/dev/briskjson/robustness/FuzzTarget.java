package dev.briskjson.robustness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonTreeException;
import dev.briskjson.options.DateStyle;
import dev.briskjson.options.DuplicateMembers;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.Untyped;
import dev.briskjson.options.UntypedDecimals;
import dev.briskjson.tree.JsonDocument;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.tree.JsonPatch;
import dev.briskjson.tree.JsonText;
import dev.briskjson.value.MergePatch;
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

    private static final JsonNode TREE = JsonNode.parse("{\"a\":[1,{\"b\":null}],\"c\":\"d\"}");
    private static final JsonOptions SMALL =
            JsonOptions.general().toBuilder().maxDocumentSize(10_000).build();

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
        documents.add(AllEngines.WEB.generated().serialize(Unions.sample()));
        documents.add(
                "{\"inside\":{\"size\":2},\"around\":{\"Leaf\":null,\"Twig\":{}},\"more\":{\"a\":null,\"b\":{\"bare\":{\"word\":\"\"}}},\"any\":{\"k\":null}}");
        documents.add(
                "[{\"op\":\"copy\",\"from\":\"/a\",\"path\":\"/a/-\"},{\"op\":\"move\",\"from\":\"/c\",\"path\":\"/a/0\"},{\"op\":\"test\",\"path\":\"/a/1\",\"value\":1e0}]");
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

        require(!accepts(() -> engines.read(input, Unions.class)) || skipped, "malformed input is a union");
        patch(json, input, skipped);
        readStart(json, input);
        canonicalise(input);
    }

    private static void patch(JsonSerializer json, byte[] input, boolean isWellFormed) {
        Unions target = Unions.sample();
        boolean applied = accepts(() -> {
            MergePatch<Unions> patch = json.deserialize(input, new TypeRef<MergePatch<Unions>>() {});
            if (patch != null) {
                patch.applyTo(patch.applyTo(target));
            }
        });
        require(!applied || isWellFormed, "malformed input is a patch");
        require(target.equals(Unions.sample()), "a patch has changed a record");
        accepts(() -> json.deserialize(input, new TypeRef<MergePatch<Everything>>() {}));
        accepts(() -> {
            JsonNode tree = JsonNode.parse(input);
            JsonNode merged = JsonPatch.merge(TREE, tree);
            require(JsonPatch.merge(merged, tree).equals(merged), "merging twice changes more");
            try {
                JsonPatch.apply(TREE, tree, SMALL);
            } catch (JsonTreeException refused) {
                require(refused.path().startsWith("$"), "a failed operation has no place");
            }
        });
    }

    /** Every start of a valid document can be read. */
    private static void readStart(JsonSerializer json, byte[] input) {
        String text = new String(input, UTF_8);
        for (Class<?> type : List.of(Unions.class, Object.class)) {
            boolean isValid = accepts(() -> json.deserialize(text, type));
            accepts(() -> json.deserializePartial(text, type));
            String start = text.substring(0, Math.floorMod(text.hashCode(), text.length() + 1));
            require(
                    accepts(() -> json.deserializePartial(start, type)) || !isValid,
                    "the start of a valid document is refused");
        }
    }

    private static void canonicalise(byte[] input) {
        accepts(() -> {
            String canonical = JsonText.canonical(new String(input, UTF_8));
            require(
                    accepts(() ->
                            require(JsonText.canonical(canonical).equals(canonical), "canonical text changes again")),
                    "canonical text is refused");
        });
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
