package dev.briskjson.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The built-in naming strategies. None depends on the default locale. */
public enum NamingPolicy implements NamingStrategy {
    /** Names stay as they are in Java. */
    AS_DECLARED,
    /** Lowers a member's leading capitals ({@code URLPath} to {@code urlPath}); {@code IN_PROGRESS} becomes {@code inProgress}. */
    CAMEL_CASE,
    /** {@code BaseUrlPath}. */
    PASCAL_CASE,
    /** {@code base_url_path}. */
    SNAKE_CASE,
    /** {@code BASE_URL_PATH}. */
    UPPER_SNAKE_CASE,
    /** {@code base-url-path}. */
    KEBAB_CASE,
    /** {@code BASE-URL-PATH}. */
    UPPER_KEBAB_CASE;

    @Override
    public String name(String declared) {
        return this == CAMEL_CASE ? lowerLeadingCapitals(declared) : constantName(declared);
    }

    @Override
    public String constantName(String declared) {
        List<String> words = words(declared);
        if (words.isEmpty()) {
            return declared;
        }
        return switch (this) {
            case AS_DECLARED -> declared;
            case CAMEL_CASE -> words.get(0) + capitalized(words.subList(1, words.size()));
            case PASCAL_CASE -> capitalized(words);
            case SNAKE_CASE -> String.join("_", words);
            case UPPER_SNAKE_CASE -> String.join("_", words).toUpperCase(Locale.ROOT);
            case KEBAB_CASE -> String.join("-", words);
            case UPPER_KEBAB_CASE -> String.join("-", words).toUpperCase(Locale.ROOT);
        };
    }

    private static String lowerLeadingCapitals(String name) {
        int end = 0;
        while (end < name.length() && Character.isUpperCase(name.charAt(end)) && !startsWord(name, end)) {
            end++;
        }
        return name.substring(0, end).toLowerCase(Locale.ROOT) + name.substring(end);
    }

    /** Splits at underscores and case changes, into lower-case words. */
    private static List<String> words(String name) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= name.length(); i++) {
            boolean separator = i == name.length() || name.charAt(i) == '_';
            if (separator || startsWord(name, i)) {
                if (i > start) {
                    words.add(name.substring(start, i).toLowerCase(Locale.ROOT));
                }
                start = separator ? i + 1 : i;
            }
        }
        return words;
    }

    /** A capital starts a word after a small letter, or as the last of a run: the P of {@code URLPath}. */
    private static boolean startsWord(String name, int index) {
        if (index == 0 || !Character.isUpperCase(name.charAt(index))) {
            return false;
        }
        if (isLowerCase(name, index + 1) && !endsPluralAcronym(name, index)) {
            return true;
        }
        // Digits belong to the word before them, so line2ID splits and X509V3 does not.
        int previous = index - 1;
        while (previous > 0 && Character.isDigit(name.charAt(previous))) {
            previous--;
        }
        return Character.isLowerCase(name.charAt(previous));
    }

    /** The D of {@code userIDs}. */
    private static boolean endsPluralAcronym(String name, int index) {
        return Character.isUpperCase(name.charAt(index - 1))
                && name.charAt(index + 1) == 's'
                && !isLowerCase(name, index + 2);
    }

    private static boolean isLowerCase(String name, int index) {
        return index < name.length() && Character.isLowerCase(name.charAt(index));
    }

    private static String capitalized(List<String> words) {
        StringBuilder joined = new StringBuilder();
        for (String word : words) {
            joined.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
        }
        return joined.toString();
    }
}
