package dev.briskjson.benchmarks.cases;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.briskjson.benchmarks.model.Builds;
import dev.briskjson.benchmarks.model.Canada;
import dev.briskjson.benchmarks.model.Citm;
import dev.briskjson.benchmarks.model.Order;
import dev.briskjson.benchmarks.model.People;
import dev.briskjson.benchmarks.model.Plugins;
import dev.briskjson.benchmarks.model.Twitter;
import dev.briskjson.benchmarks.reference.Reference;
import dev.briskjson.benchmarks.reference.Trees;
import dev.briskjson.benchmarks.shapes.AroundEvents;
import dev.briskjson.benchmarks.shapes.BesideEvents;
import dev.briskjson.benchmarks.shapes.Contacts;
import dev.briskjson.benchmarks.shapes.Events;
import dev.briskjson.benchmarks.shapes.Resources;
import dev.briskjson.benchmarks.shapes.Rows;
import dev.briskjson.benchmarks.shapes.Tickets;
import dev.briskjson.benchmarks.shapes.UntaggedEvents;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A document and the type that it binds to. The public ones come from the repository simdjson/simdjson-data. */
public enum Workload {
    ORDER(null),
    PEOPLE(null),
    TWITTER("twitter.json"),
    CITM("citm_catalog.json"),
    CANADA("canada.json"),
    BUILDS(null),
    PLUGINS(null),
    ANY_MEMBERS(null),
    FLATTENED(null),
    WIDE(null),
    BUILDER(null),
    POLYMORPHIC(null),
    AROUND(null),
    BESIDE(null),
    UNTAGGED(null),
    AROUND_10X(null),
    BESIDE_10X(null),
    UNTAGGED_10X(null);

    /** Those of the ten rows. */
    public static final Set<Workload> STANDARD = Collections.unmodifiableSet(EnumSet.range(ORDER, CANADA));

    /** Those whose classes are shaped by Jackson's annotations or by their width, and are only read and written. */
    public static final Set<Workload> SHAPES = Collections.unmodifiableSet(EnumSet.range(ANY_MEMBERS, UNTAGGED_10X));

    /** The system property that names the folder with {@code documents/} in it. */
    public static final String DATA_PROPERTY = "briskjson.data";

    private static final Pattern WORD_START = Pattern.compile("_([a-z])");

    private final @Nullable String publicFile;

    Workload(@Nullable String publicFile) {
        this.publicFile = publicFile;
    }

    public static Path dataFolder() {
        return Path.of(System.getProperty(DATA_PROPERTY, "../shared/data"))
                .toAbsolutePath()
                .normalize();
    }

    /** The public document that this workload needs and that is not there, if any. */
    public Optional<Path> missingFile() {
        return publicFile == null || Files.isRegularFile(file()) ? Optional.empty() : Optional.of(file());
    }

    public Reference load() throws IOException {
        return switch (this) {
            case ORDER -> new Reference(resource("order.json"), Order.class);
            case PEOPLE -> new Reference(SeededPeople.document(1000), People.class);
            case TWITTER -> new Reference(withJavaNames(publicDocument()), Twitter.class);
            case CITM -> new Reference(publicDocument(), Citm.class);
            case CANADA -> new Reference(publicDocument(), Canada.class);
            case BUILDS -> new Reference(Trees.of(seeded(Builds.class, 1, 1000)), Builds.class);
            case PLUGINS -> new Reference(Trees.of(seeded(Plugins.class, 1, 500)), Plugins.class);
            case ANY_MEMBERS -> Reference.asJacksonWrites(seeded(Resources.class, 0.7, 300));
            case FLATTENED -> Reference.asJacksonWrites(seeded(Contacts.class, 1, 300));
            case WIDE -> Reference.asJacksonWrites(seeded(Rows.class, 1, 50));
            case BUILDER -> Reference.asJacksonWrites(seeded(Tickets.class, 1, 300));
            case POLYMORPHIC -> Reference.asJacksonWrites(seeded(Events.class, 1, 300));
            case AROUND -> Reference.asJacksonWrites(seeded(AroundEvents.class, 1, 300));
            case BESIDE -> Reference.asJacksonWrites(seeded(BesideEvents.class, 1, 300));
            case UNTAGGED -> Reference.asJacksonWrites(seeded(UntaggedEvents.class, 1, 300));
            case AROUND_10X -> Reference.asJacksonWrites(seeded(AroundEvents.class, 1, 3000));
            case BESIDE_10X -> Reference.asJacksonWrites(seeded(BesideEvents.class, 1, 3000));
            case UNTAGGED_10X -> Reference.asJacksonWrites(seeded(UntaggedEvents.class, 1, 3000));
        };
    }

    private static Object seeded(Class<?> type, double density, int size) {
        return Objects.requireNonNull(new Seeded(density, size).make(type, 3));
    }

    private Path file() {
        return dataFolder().resolve("documents").resolve(Objects.requireNonNull(publicFile));
    }

    private JsonElement publicDocument() throws IOException {
        return Trees.parse(Files.readAllBytes(file()));
    }

    private static JsonElement resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Workload.class.getResourceAsStream(name), name)) {
            return Trees.parse(in.readAllBytes());
        }
    }

    /** Renames members to what a Java field can be called, so that no library needs annotations. */
    private static JsonElement withJavaNames(JsonElement tree) {
        if (tree instanceof JsonArray array) {
            array.asList().replaceAll(Workload::withJavaNames);
        } else if (tree instanceof JsonObject object) {
            JsonObject renamed = new JsonObject();
            object.asMap().forEach((name, value) -> renamed.add(javaName(name), withJavaNames(value)));
            return renamed;
        }
        return tree;
    }

    private static String javaName(String name) {
        return switch (name) {
            case "protected" -> "protectedAccount";
            // DSL-JSON takes any record component that starts with "is" for a boolean getter.
            case "iso_language_code" -> "languageCode";
            default ->
                WORD_START.matcher(name).replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
        };
    }

    /** The name on the command line and in the table. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
