package dev.briskjson.models;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds where two JSON values differ. */
final class JsonComparison {
    private static final String ABSENT = "(absent)";

    private final Excuses excuses;
    private final List<Difference> found = new ArrayList<>();

    private JsonComparison(Excuses excuses) {
        this.excuses = excuses;
    }

    static List<Difference> of(Json stock, Json ours, Excuses excuses) {
        JsonComparison comparison = new JsonComparison(excuses);
        comparison.compare("$", stock, ours);
        return comparison.found;
    }

    private void compare(String path, Json stock, Json ours) {
        Optional<Json> wrapped = excuses.insideKeptWrapper(path, ours);
        if (wrapped.isPresent() && excuses.insideKeptWrapper(path, stock).isEmpty()) {
            found.add(Difference.excusedBy(Excuses.KEPT_DISCRIMINATOR, path, stock, ours));
            compare(path, stock, wrapped.get());
        } else if (stock instanceof Json.Members left && ours instanceof Json.Members right) {
            compareMembers(path, left.byName(), right.byName());
        } else if (stock instanceof Json.Elements left
                && ours instanceof Json.Elements right
                && left.values().size() == right.values().size()) {
            for (int i = 0; i < left.values().size(); i++) {
                compare(
                        path + "[" + i + "]",
                        left.values().get(i),
                        right.values().get(i));
            }
        } else if (!stock.equals(ours)) {
            String kind = stock.kind().equals(ours.kind())
                    ? "another " + ours.kind()
                    : ours.kind() + " in place of " + stock.kind();
            found.add(Difference.of(kind, path, stock, ours));
        }
    }

    private void compareMembers(String path, Map<String, List<Json>> stock, Map<String, List<Json>> ours) {
        Set<String> extra = new LinkedHashSet<>(ours.keySet());
        extra.removeAll(stock.keySet());
        stock.forEach((name, values) -> {
            String place = path + "." + name;
            if (ours.containsKey(name)) {
                List<Json> all = ours.get(name);
                boolean kept = all.size() == values.size() + 1 && excuses.isKeptDiscriminator(path, name, all.get(0));
                if (kept) {
                    found.add(Difference.excusedBy(Excuses.KEPT_DISCRIMINATOR, place, ABSENT, all.get(0)));
                }
                compareRepeats(place, values, kept ? all.subList(1, all.size()) : all);
                return;
            }
            String renamed = extra.stream()
                    .filter(other -> excuses.isCamelCasedName(name, other))
                    .findFirst()
                    .orElse(null);
            if (renamed == null && excuses.isOfIgnoredField(name)) {
                found.add(Difference.excusedBy(Excuses.STAYS_HIDDEN, place, values.get(0), ABSENT));
            } else if (renamed == null) {
                found.add(Difference.of("missing member, " + values.get(0).kind(), place, values.get(0), ABSENT));
            } else {
                extra.remove(renamed);
                found.add(Difference.excusedBy(Excuses.CAMEL_CASED_NAME, place, name, renamed));
                compareRepeats(place, values, ours.get(renamed));
            }
        });
        for (String name : extra) {
            Json value = ours.get(name).get(0);
            found.add(
                    ours.get(name).size() == 1 && excuses.isKeptDiscriminator(path, name, value)
                            ? Difference.excusedBy(Excuses.KEPT_DISCRIMINATOR, path + "." + name, ABSENT, value)
                            : Difference.of("extra member, " + value.kind(), path + "." + name, ABSENT, value));
        }
    }

    private void compareRepeats(String path, List<Json> stock, List<Json> ours) {
        if (stock.size() != ours.size()) {
            found.add(Difference.of("name repeated another number of times", path, stock, ours));
            return;
        }
        for (int i = 0; i < stock.size(); i++) {
            compare(path, stock.get(i), ours.get(i));
        }
    }
}
