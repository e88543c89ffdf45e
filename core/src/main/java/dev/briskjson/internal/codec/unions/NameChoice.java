package dev.briskjson.internal.codec.unions;

import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.InputNames;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.NameTable;
import dev.briskjson.internal.io.Skipper;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the subtypes that are objects, by the names in the input. Only names that some subtype reads count. An object fits a
 * subtype that has all of those, and misses none of its required members.
 */
final class NameChoice {
    /** A message names so many members of each subtype. */
    private static final int MOST_LISTED = 4;

    /** The names that count, by their numbers. */
    private final List<String> names = new ArrayList<>();

    private final NameTable table;
    private final Candidate[] candidates;
    private final Class<?> declared;
    private final boolean nullIsAbsent;

    /**
     * One form of object.
     *
     * @param read the names that it reads
     * @param foreign those that only others have
     * @param required for each required member, its names
     */
    private record Candidate(
            UnionShape.Variant variant, BitSet read, BitSet foreign, List<BitSet> required, boolean keepsUnknown) {
        boolean hasRequired(BitSet present) {
            for (int i = 0; i < required.size(); i++) {
                if (!required.get(i).intersects(present)) {
                    return false;
                }
            }
            return true;
        }

        boolean fits(BitSet present) {
            return !foreign.intersects(present) && hasRequired(present);
        }

        @SuppressWarnings("ReferenceEquality")
        boolean isRivalOf(Candidate other) {
            return variant != other.variant;
        }
    }

    NameChoice(List<Forms> subtypes, CodecContext context) {
        declared = context.rawType();
        nullIsAbsent = context.options().coerceNullAsAbsent();
        List<InputNames> objects =
                subtypes.stream().flatMap(each -> each.objects.stream()).toList();
        boolean anyCase =
                context.options().caseInsensitive() || objects.stream().anyMatch(InputNames::ignoresCase);
        Map<String, Integer> numbers = anyCase ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new HashMap<>();
        Map<String, Integer> spellings = new LinkedHashMap<>();
        for (InputNames object : objects) {
            for (String name : object.read()) {
                if (numbers.putIfAbsent(name, names.size()) == null) {
                    names.add(name);
                }
                spellings.put(name, numbers.get(name));
            }
        }
        table = new NameTable(spellings, anyCase);
        List<Candidate> all = new ArrayList<>();
        for (Forms subtype : subtypes) {
            for (InputNames object : subtype.objects) {
                BitSet foreign = new BitSet();
                foreign.set(0, names.size());
                Stream.of(object.read(), object.passed(), subtype.writtenNames(context))
                        .forEach(known -> foreign.andNot(bits(known, numbers)));
                all.add(new Candidate(
                        subtype.variant,
                        bits(object.read(), numbers),
                        foreign,
                        object.required().stream()
                                .map(each -> bits(each, numbers))
                                .toList(),
                        object.keepsUnknown()));
            }
        }
        candidates = all.toArray(new Candidate[0]);
        requireDistinct();
    }

    private static BitSet bits(Collection<String> names, Map<String, Integer> numbers) {
        BitSet bits = new BitSet();
        names.stream().map(numbers::get).filter(Objects::nonNull).forEach(bits::set);
        return bits;
    }

    private void requireDistinct() {
        for (Candidate one : candidates) {
            for (Candidate other : candidates) {
                if (!one.isRivalOf(other) || one.variant.type() == declared) {
                    continue;
                }
                if (one.read.equals(other.read) && Set.copyOf(one.required).equals(Set.copyOf(other.required))) {
                    throw UntaggedCodec.alike(
                            declared, one.variant, other.variant, "are objects with the same members");
                } else if (!one.read.isEmpty()
                        && !one.read.intersects(other.foreign)
                        && one.required.containsAll(other.required)) {
                    System.getLogger(UnionCodec.class.getName())
                            .log(
                                    System.Logger.Level.WARNING,
                                    declared.getName() + ": every object that fits "
                                            + one.variant.type().getName() + " also fits "
                                            + other.variant.type().getName()
                                            + ", and is refused as ambiguous; put @JsonRequired on a member that only the second class has");
                }
            }
        }
    }

    boolean isEmpty() {
        return candidates.length == 0;
    }

    /**
     * Returns the subtype of the object at the cursor, which stays.
     *
     * @param otherwise for an object that fits none; if it is null, that is an error
     */
    UnionShape.Variant choose(JsonInput in, UnionShape.@Nullable Variant otherwise) {
        if (candidates.length == 1 && (otherwise == null || candidates[0].required.isEmpty())) {
            return candidates[0].variant;
        }
        int brace = in.pos;
        BitSet present = new BitSet(names.size());
        for (boolean more = in.enterObject(); more; more = in.nextMember()) {
            int found = table.find(in);
            in.colon();
            if (found != NameTable.UNKNOWN && !(nullIsAbsent && in.peek() == 'n')) {
                present.set(found & ~NameTable.OTHER_CASE);
            }
            Skipper.lookPast(in);
        }
        in.pos = brace;
        if (in.isUnfinished(brace)) {
            // Any name may still come, so a subtype is sure only once the others are ruled out.
            List<Candidate> near = all(each -> !each.foreign.intersects(present));
            if (near.stream().map(Candidate::variant).distinct().count() != 1) {
                throw in.notYet(brace);
            }
            return near.get(0).variant;
        }
        Candidate chosen = null;
        for (Candidate candidate : candidates) {
            if (candidate.fits(present)) {
                if (chosen != null && chosen.isRivalOf(candidate)) {
                    return settle(present, in, otherwise);
                }
                chosen = candidate;
            }
        }
        return chosen != null ? chosen.variant : settle(present, in, otherwise);
    }

    /** Deals with an object that fits several subtypes, or none. */
    private UnionShape.Variant settle(BitSet present, JsonInput in, UnionShape.@Nullable Variant otherwise) {
        List<Candidate> fitting = all(each -> each.fits(present));
        if (fitting.isEmpty()) {
            fitting = all(each -> each.keepsUnknown && each.hasRequired(present));
        }
        for (Candidate candidate : fitting) {
            if (candidate.variant.type() == declared) {
                return candidate.variant;
            }
        }
        if (present.isEmpty() && fitting.size() > 1) {
            // No name speaks for any of those that have names.
            List<Candidate> nameless =
                    fitting.stream().filter(each -> each.read.isEmpty()).toList();
            fitting = nameless.isEmpty() && otherwise == null ? fitting : nameless;
        }
        if (fitting.stream().map(Candidate::variant).distinct().count() > 1) {
            throw in.error(in.pos, "the object fits several kinds; to tell them apart, send " + telling(fitting));
        }
        return !fitting.isEmpty() ? fitting.get(0).variant : otherwise != null ? otherwise : nearest(present, in);
    }

    /** Returns the only subtype that has all the names, which then says what it misses along with any other mistakes. */
    private UnionShape.Variant nearest(BitSet present, JsonInput in) {
        List<Candidate> near = all(each -> !each.foreign.intersects(present));
        if (near.size() == 1) {
            return near.get(0).variant;
        } else if (near.isEmpty()) {
            throw in.error(
                    in.pos,
                    "the object fits no kind, as it mixes their members: "
                            + listed(List.of(candidates), each -> common(each.read, present), ", ", "; "));
        }
        throw in.error(
                in.pos,
                "the object fits no kind; send " + listed(near, each -> missing(each, present), " and ", ", or "));
    }

    private String telling(List<Candidate> fitting) {
        String listed = listed(
                fitting,
                each -> {
                    BitSet telling = new BitSet();
                    fitting.stream()
                            .filter(each::isRivalOf)
                            .forEach(other -> telling.or(common(each.read, other.foreign)));
                    return telling;
                },
                " or ",
                ", or ");
        return listed.isEmpty() ? "only the members of one" : listed;
    }

    private static BitSet missing(Candidate candidate, BitSet present) {
        BitSet missing = new BitSet();
        candidate.required.stream()
                .filter(each -> !each.intersects(present))
                .forEach(each -> missing.set(each.nextSetBit(0)));
        return missing;
    }

    private static BitSet common(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.and(other);
        return both;
    }

    /** Lists names for each candidate that has any, as in {@code "lives" for Cat, or "tricks" for Dog}. */
    private String listed(
            List<Candidate> some, Function<Candidate, BitSet> chosen, String betweenNames, String betweenKinds) {
        return some.stream()
                .filter(each -> !chosen.apply(each).isEmpty())
                .map(each -> chosen.apply(each).stream()
                        .limit(MOST_LISTED)
                        .mapToObj(number -> '"' + names.get(number) + '"')
                        .collect(Collectors.joining(betweenNames, "", " for " + each.variant.label())))
                .distinct()
                .collect(Collectors.joining(betweenKinds));
    }

    private List<Candidate> all(Predicate<Candidate> wanted) {
        return Stream.of(candidates).filter(wanted).toList();
    }
}
