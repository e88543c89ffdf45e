package dev.briskjson.internal.translation;

import dev.briskjson.options.NamingStrategy;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Jackson's naming strategies. They split words in two ways, and neither is ours. */
enum StockNaming implements NamingStrategy {
    UNCHANGED("PropertyNamingStrategy", "LowerCamelCaseStrategy"),
    UPPER_CAMEL("UpperCamelCaseStrategy"),
    LOWER("LowerCaseStrategy"),
    SNAKE("SnakeCaseStrategy"),
    UPPER_SNAKE("UpperSnakeCaseStrategy"),
    KEBAB("KebabCaseStrategy"),
    LOWER_DOT("LowerDotCaseStrategy");

    /** Before each run of capitals: {@code baseURLPath} has two words. */
    private static final Pattern RUN_START = Pattern.compile("(?<=[^\\p{Lu}_])(?=\\p{Lu})");

    /** Also before the last capital of a run that something follows: {@code baseURLPath} has three. */
    private static final Pattern WORD_START = Pattern.compile("(?<=\\P{Lu})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\P{Lu})");

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    private final List<String> classNames;

    StockNaming(String... classNames) {
        this.classNames = List.of(classNames);
    }

    /** Returns the equivalent of a strategy, or null if it is not one of Jackson's own. */
    public static @Nullable StockNaming of(Class<?> strategy) {
        if (Set.of("com.fasterxml.jackson.databind", "tools.jackson.databind").contains(strategy.getPackageName())) {
            for (StockNaming naming : values()) {
                if (naming.classNames.contains(strategy.getSimpleName())) {
                    return naming;
                }
            }
        }
        return null;
    }

    @Override
    public String name(String declared) {
        return switch (this) {
            case UNCHANGED -> declared;
            case UPPER_CAMEL -> Character.toUpperCase(declared.charAt(0)) + declared.substring(1);
            case LOWER -> declared.toLowerCase(Locale.ROOT);
            case SNAKE -> joined(RUN_START, declared.startsWith("_") ? declared.substring(1) : declared, "_");
            case UPPER_SNAKE -> SNAKE.name(declared).toUpperCase(Locale.ROOT);
            case KEBAB -> joined(WORD_START, declared, "-");
            case LOWER_DOT -> joined(WORD_START, declared, ".");
        };
    }

    private static String joined(Pattern boundary, String name, String separator) {
        return boundary.matcher(name).replaceAll(separator).toLowerCase(Locale.ROOT);
    }
}
