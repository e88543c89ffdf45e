package dev.briskjson.internal.codec.patches;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.types.Types;
import dev.briskjson.value.MergePatch;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Reads a {@link MergePatch}. */
public final class MergePatchCodec extends Codec<Object> {
    private final Class<?> type;
    private final Codec<Object> target;
    private final PatchedValue root;

    public MergePatchCodec(CodecContext context) {
        Type patched = Types.argument(context.type(), MergePatch.class, 0);
        type = Types.boxed(Types.raw(patched));
        if (!context.isReading()) {
            // Its text may have what the class hides from output.
            throw Definitions.error(
                    context.type().getTypeName(),
                    "it can only be read; to send a patch, use a JsonObject or a class with Patch members");
        }
        target = context.inner(patched);
        root = new Mergers(context).place(target);
    }

    /** Finds out whether the class can be patched at all. Its codec may not exist yet while this one is made. */
    private Merger merger() {
        Merger merger = root.merger();
        if (merger instanceof Mergers.Refusing refusing) {
            throw refusing.error();
        } else if (merger.equals(Mergers.REPLACING)) {
            throw target.shape() instanceof Shape.Unreadable unreadable
                    ? new JsonDefinitionException(unreadable.message())
                    : new Mergers.Refusing(type.getName(), "it is read as one value").error();
        }
        return merger;
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        if (in.takeNull()) {
            return null;
        }
        Merger merger = merger();
        if (in.peek() != '{') {
            throw in.expected("an object");
        }
        return ReadPatches.noted(new ReadPatch(type, merger.read(in), in.kept()));
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        throw new UnsupportedOperationException("this codec is made only for reading");
    }

    @Override
    public Shape shape() {
        Merger unused = merger();
        return new Shape.PatchOf(target);
    }
}
