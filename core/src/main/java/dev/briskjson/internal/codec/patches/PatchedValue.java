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

    @SuppressWarnings("ReferenceEquality")
    Change read(JsonInput in) {
        int first = in.peek();
        if (first == '{' && merger() != Mergers.REPLACING) {
            return merger().read(in);
        }
        int at = in.keptPosition();
        Object value = codec.read(in);
        // Only an empty array that stands for an empty object is read into a class or a map.
        return first == '['
                        && (merger() instanceof ObjectMerger
                                || merger() instanceof MapMerger
                                || merger() instanceof KeyedMerger)
                ? new Change.Unchanged(codec, at)
                : new Change.Replacement(codec, at, value);
    }
}
