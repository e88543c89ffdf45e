package dev.briskjson.internal.codec.unions;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Subtype;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.NameTable;
import dev.briskjson.internal.io.Skipper;
import dev.briskjson.internal.types.Types;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Jackson's {@code DEDUCTION}. Each name that some class has rules out those that lack it, and the choice is made as soon as one
 * class is left. So the order of the members may matter, as it does to Jackson.
 */
final class DeducedCodec extends UnionCodec {
    private final CodecContext context;

    /** Made at the first value, since a class that is only read through its supertype needs none. A race only makes it twice. */
    private volatile @Nullable Table table;

    DeducedCodec(ClassShape.Family family, Codec<Object> own, CodecContext context) {
        super(family, own, context);
        this.context = context;
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        if (in.takeNull()) {
            return null;
        }
        Table known = table;
        if (known == null) {
            known = new Table();
            table = known;
        }
        int brace = in.pos;
        UnionShape.Variant variant = known.deduce(in, brace);
        in.pos = brace;
        return variant.bare().read(in);
    }

    private final class Table {
        /** Those that may stand here come first. The family's other classes take part too, and are refused if they are left. */
        private final List<UnionShape.Variant> classes = new ArrayList<>(named);

        private final List<Set<String>> namesOfClass = new ArrayList<>();

        /** By the number of a name: the classes that have it. */
        private final List<BitSet> owners = new ArrayList<>();

        private final NameTable numbers;

        Table() {
            for (Subtype other : family.otherSubtypes()) {
                classes.add(new UnionShape.Variant(
                        other.type(),
                        other,
                        context.codec(Types.canonical(other.type()), context.style(), null),
                        family.tagging()));
            }
            Map<String, Integer> numbered = new LinkedHashMap<>();
            for (UnionShape.Variant variant : classes) {
                Forms forms = new Forms(variant, type);
                Set<String> names = new LinkedHashSet<>(forms.writtenNames(context));
                forms.objects.forEach(object -> names.addAll(object.read()));
                if (namesOfClass.contains(names)) {
                    throw UntaggedCodec.alike(
                            type,
                            classes.get(namesOfClass.indexOf(names)),
                            variant,
                            "are objects with the same members");
                }
                for (String name : names) {
                    if (numbered.putIfAbsent(name, owners.size()) == null) {
                        owners.add(new BitSet());
                    }
                    owners.get(Objects.requireNonNull(numbered.get(name))).set(namesOfClass.size());
                }
                namesOfClass.add(names);
            }
            numbers = new NameTable(numbered, context.options().caseInsensitive());
        }

        /** Leaves the depth as it was, but not the cursor. */
        UnionShape.Variant deduce(JsonInput in, int brace) {
            boolean more = in.enterObject();
            if (!more && !in.isUnfinished(brace) && namesOfClass.contains(Set.of())) {
                return allowed(namesOfClass.indexOf(Set.of()), in, brace);
            }
            BitSet left = null;
            for (; more; more = in.nextMember()) {
                int found = numbers.find(in);
                in.colon();
                if (found != NameTable.UNKNOWN) {
                    left = narrowed(left, owners.get(found & ~NameTable.OTHER_CASE));
                    if (left.cardinality() == 1) {
                        in.rewindTo(brace);
                        return allowed(left.nextSetBit(0), in, brace);
                    }
                }
                Skipper.lookPast(in);
            }
            if (fallback == null || in.isUnfinished(brace)) {
                throw in.error(
                        brace,
                        (left != null && left.isEmpty()
                                        ? "the object mixes the members of several kinds"
                                        : "the object fits several kinds")
                                + "; expected " + expected());
            }
            return fallback;
        }

        private static BitSet narrowed(@Nullable BitSet left, BitSet owners) {
            if (left == null) {
                return owners;
            }
            BitSet both = (BitSet) left.clone();
            both.and(owners);
            return both;
        }

        private UnionShape.Variant allowed(int index, JsonInput in, int brace) {
            if (index >= named.size()) {
                throw in.error(brace, "the object is of another kind; expected " + expected());
            }
            return classes.get(index);
        }

        private String expected() {
            return IntStream.range(0, named.size())
                    .mapToObj(i -> new TreeSet<>(namesOfClass.get(i)).toString())
                    .collect(Collectors.joining(" or ", "the members ", ""));
        }
    }
}
