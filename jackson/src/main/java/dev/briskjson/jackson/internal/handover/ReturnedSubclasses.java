package dev.briskjson.jackson.internal.handover;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.io.JsonInput;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A class whose factory may return a subclass. Jackson sets the rest of the input by that subclass's members, which may be others. */
public final class ReturnedSubclasses extends ForwardingCodec.Around {
    private final Codec<Object> handed;
    private final Predicate<Class<?>> hasOtherMembers;
    private final Map<Class<?>, Boolean> known = new ConcurrentHashMap<>();

    /** {@code handed} reads the object again where it has turned out to be of such a subclass. */
    public ReturnedSubclasses(Codec<Object> own, Codec<Object> handed, Predicate<Class<?>> hasOtherMembers) {
        super(own);
        this.handed = handed;
        this.hasOtherMembers = hasOtherMembers;
    }

    /** A family would otherwise find its way past this. */
    @Override
    protected boolean isTransparent() {
        return !(inner.shape() instanceof Shape.Family);
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        int start = in.tokenStart();
        Object value = inner.read(in);
        if (value == null || !known.computeIfAbsent(value.getClass(), hasOtherMembers::test)) {
            return value;
        }
        in.pos = start;
        return handed.read(in);
    }
}
