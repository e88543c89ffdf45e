package dev.briskjson.benchmarks.libraries;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A column of the table. */
public enum Library {
    JACKSON("Jackson"),
    BLACKBIRD("Blackbird"),
    FASTJSON2("fastjson2"),
    FORY("Fory"),
    DSL_JSON("DSL-JSON"),
    WAST("wast"),
    AVAJE("avaje-jsonb"),
    BRISK("Brisk"),
    BRISK_REFLECTIVE("Brisk reflective"),
    BRISK_COMPILED("Brisk compile-time");

    private final String title;

    Library(String title) {
        this.title = title;
    }

    /** The libraries of a run that names none. Jackson's Blackbird module joins from JDK 25. */
    public static Set<Library> defaults() {
        Set<Library> libraries = EnumSet.complementOf(EnumSet.of(AVAJE, BRISK_REFLECTIVE, BRISK_COMPILED));
        if (Runtime.version().feature() < 25) {
            libraries.remove(BLACKBIRD);
        }
        return libraries;
    }

    /** Sets the library up. */
    public Mapper open(Naming naming) {
        return switch (this) {
            case JACKSON -> JacksonMapper.plain(naming);
            case BLACKBIRD -> JacksonMapper.withBlackbird(naming);
            case FASTJSON2 -> new FastjsonMapper(naming);
            case FORY -> new ForyMapper(naming);
            case DSL_JSON -> new DslJsonMapper();
            case WAST -> new WastMapper();
            case AVAJE -> new AvajeMapper();
            case BRISK -> BriskMapper.generated(naming);
            case BRISK_REFLECTIVE -> BriskMapper.reflective(naming);
            case BRISK_COMPILED -> BriskMapper.compiled(naming);
        };
    }

    /** What the library needs on its JVM's command line. */
    public List<String> jvmArguments() {
        boolean usesUnsafe = this == FASTJSON2 || this == FORY || this == WAST;
        return usesUnsafe && Runtime.version().feature() >= 24
                ? List.of("--sun-misc-unsafe-memory-access=allow", "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED")
                : List.of();
    }

    public boolean isPeer() {
        return this != BRISK && this != BRISK_REFLECTIVE && this != BRISK_COMPILED;
    }

    public boolean isJackson() {
        return this == JACKSON || this == BLACKBIRD;
    }

    public String title() {
        return title;
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
