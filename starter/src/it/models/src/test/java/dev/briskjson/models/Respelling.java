package dev.briskjson.models;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Excuses names that are read in any case. It gives Jackson the document again with its unknown names in Jackson's own
 * case, so that nothing is excused which input could not have set through Jackson.
 *
 * @param spellings the names that Jackson may know
 * @param otherExcuses those that may apply to what is left
 */
record Respelling(
        Function<String, Reading> stock, Collection<String> spellings, UnaryOperator<Difference> otherExcuses) {
    private static final Pattern NAME = Pattern.compile("(?<=[{,]\")[\\w-]+(?=\":)");

    List<Difference> excuse(List<Difference> differences, String json, Reading ours) {
        if (differences.stream().allMatch(Difference::excused)) {
            return differences;
        }
        // Jackson reports one fault at a time, so a name may only show as unknown once a later one is put right.
        Set<String> documents = new LinkedHashSet<>();
        List<String> latest = List.of(json);
        while (!latest.isEmpty()) {
            latest = latest.stream()
                    .flatMap(each -> respell(each).stream())
                    .filter(each -> !each.equals(json) && documents.add(each))
                    .toList();
        }
        List<List<String>> remainders = documents.stream()
                .map(respelt -> differingPaths(stock.apply(respelt), ours))
                .toList();
        return differences.stream()
                .map(each -> !each.excused()
                                && remainders.stream()
                                        .anyMatch(paths -> paths.stream().noneMatch(path -> overlap(path, each.path())))
                        ? each.excusedBy(Excuses.NAME_IN_ANOTHER_CASE)
                        : each)
                .toList();
    }

    private List<String> differingPaths(Reading expected, Reading ours) {
        return expected.isOracle()
                ? expected.differencesOf(ours).stream()
                        .map(otherExcuses)
                        .filter(each -> !each.excused())
                        .map(Difference::path)
                        .toList()
                : List.of();
    }

    /** Gives each stage on the way, since a value that is left to Jackson follows its case, and each of several known names. */
    private List<String> respell(String json) {
        Set<String> stages = new LinkedHashSet<>();
        List<String> documents = List.of(json);
        // A change of case moves nothing, so the places stay valid.
        for (MatchResult name : NAME.matcher(json).results().toList()) {
            documents = documents.stream()
                    .flatMap(each -> respell(each, name).stream())
                    .toList();
            stages.addAll(documents);
        }
        return List.copyOf(stages);
    }

    private List<String> respell(String json, MatchResult name) {
        List<String> others = spellings.stream()
                .filter(other -> other.equalsIgnoreCase(name.group()) && !other.equals(name.group()))
                .toList();
        if (others.isEmpty()) {
            return List.of(json);
        }
        Reading unknown = read(json, name, "q".repeat(name.group().length()));
        Reading asGiven = read(json, name, name.group());
        boolean isPassedOver = unknown.failed()
                && !asGiven.failed()
                // A name that is not read may still be the one by which the class is deduced.
                && (unknown.failure().contains("Cannot deduce") || isAlike(stock.apply("{}"), asGiven));
        if (!isAlike(unknown, asGiven) && !isPassedOver) {
            return List.of(json);
        }
        List<String> known = others.stream()
                .filter(other -> !isAlike(unknown, read(json, name, other)))
                .map(other -> replace(json, name, other))
                .toList();
        if (known.isEmpty() && unknown.failed()) {
            // Several objects may lack the same required name, and then one of them alone changes nothing.
            known = others.stream()
                    .map(other -> json.replace('"' + name.group() + "\":", '"' + other + "\":"))
                    .filter(each -> !stock.apply(each).failed())
                    .toList();
        }
        return known.isEmpty() ? List.of(json) : known;
    }

    /** Leaves the spelling out of a failure, so that two unknown names fail alike. */
    private Reading read(String json, MatchResult name, String spelling) {
        Reading reading = stock.apply(replace(json, name, spelling));
        return reading.failed()
                ? new Reading(null, reading.failure().replaceFirst("(Unrecognized \\w+) \"" + spelling + '"', "$1"))
                : reading;
    }

    /** An any-setter keeps an unknown name as a key. */
    private static boolean isAlike(Reading unknown, Reading other) {
        return unknown.failed() || other.failed()
                ? unknown.failed() && unknown.failure().equals(other.failure())
                : unknown.differencesOf(other).stream()
                        .allMatch(each -> each.kind().equals("other keys")
                                && each.stock().length() == each.ours().length());
    }

    private static String replace(String json, MatchResult name, String spelling) {
        return json.substring(0, name.start()) + spelling + json.substring(name.end());
    }

    private static boolean overlap(String one, String other) {
        return contains(one, other) || contains(other, one);
    }

    private static boolean contains(String outer, String inner) {
        return inner.equals(outer) || inner.startsWith(outer + ".") || inner.startsWith(outer + "[");
    }
}
