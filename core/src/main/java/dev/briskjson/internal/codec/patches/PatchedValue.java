package dev.briskjson.internal.codec.patches;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.io.JsonInput;
import org.jspecify.annotations.Nullable;

/** One place in a patch. An object there is merged, if the type allows it. Anything else goes through the place's codec, with all its rules. */
final class PatchedValue {
    private final Codec<Object> codec;
    private final Mergers mergers;

    /** Found when the first object comes. A race only finds it twice. */
    private volatile @Nullable Merger merger;

    PatchedValue(Codec<Object> codec, Mergers mergers) {
        this.codec = codec;
        this.mergers = mergers;
    }

    Merger merger() {
        Merger known = merger;
        if (known == null) {
            known = mergers.of(codec);
            merger = known;
        }
        return known;
    }

    /** Returns whether a value that starts with this byte simply takes the place of the present one. */
    @SuppressWarnings("ReferenceEquality")
    boolean isReplacedBy(int first) {
        if (first == '[') {
            // Only an empty array that stands for an empty object is read into a class or a map.
            Merger known = merger();
            return !(known instanceof ObjectMerger || known instanceof MapMerger || known instanceof KeyedMerger);
        }
        return first != '{' || merger() == Mergers.REPLACING;
    }

    Change read(JsonInput in) {
        int first = in.peek();
        int at = in.keptPosition();
        if (isReplacedBy(first)) {
            return new Change.Replacement(codec, at, codec.read(in));
        } else if (first == '{') {
            return merger().read(in);
        }
        Object unused = codec.read(in);
        return new Change.Unchanged(codec, at);
    }
}
