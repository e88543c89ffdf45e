package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Collisions;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.MappedCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.containers.SequenceCodec;
import dev.briskjson.internal.codec.unions.UnionCodec;
import dev.briskjson.internal.contract.Handles;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.Mistakes;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.internal.io.WriteFailure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A collection or array as an object, keyed by one member of its elements. */
public final class KeyedCodec extends Codec<Object> {
    public final SequenceCodec sequence;
    public final Codec<Object> elements;

    KeyedCodec(SequenceCodec sequence, Codec<Object> elements) {
        this.sequence = sequence;
        this.elements = elements;
    }

    /** Returns the codec of the class behind {@code codec}, or null if that is not written as an object. */
    @SuppressWarnings("ReferenceEquality")
    static @Nullable ObjectCodec objectCodec(Codec<Object> codec) {
        Codec<Object> resolved = ForwardingCodec.resolved(codec);
        Codec<Object> members = UnionCodec.ofMembers(resolved);
        // In a family, a builder may stand around the codec that has the key.
        members = members != resolved && members instanceof MappedCodec built ? built.inner() : members;
        return members instanceof ObjectCodec object ? object : null;
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        if (in.takeNull()) {
            return null;
        }
        int start = in.pos;
        int outerKey = in.keyAt;
        ArrayList<@Nullable Object> list = new ArrayList<>();
        Set<@Nullable Object> keys = new HashSet<>();
        Collisions collisions = new Collisions();
        try {
            Mistakes.readMembers(in, () -> list.add(readElement(in, keys, collisions)));
        } finally {
            in.keyAt = outerKey;
        }
        return sequence.fromElements(list, in, start);
    }

    private Object readElement(JsonInput in, Set<@Nullable Object> keys, Collisions collisions) {
        int keyAt = in.pos;
        StringScanner.skip(in);
        in.colon();
        if (in.peek() != '{') {
            throw in.expected("an object");
        }
        in.keyAt = keyAt;
        Object element = Objects.requireNonNull(elements.read(in));
        Object key = keyIn(element);
        collisions.charge(keys, key, in, keyAt);
        if (!keys.add(key)) {
            throw in.error(keyAt, "the key appears twice");
        }
        return element;
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        if (value == null) {
            out.putNull();
        } else if (out.enter(value, '{')) {
            Set<Object> keys = new HashSet<>();
            int separator = '{';
            for (Iterator<?> each = sequence.iterator(value); each.hasNext(); ) {
                Object element = each.next();
                Plan.Key member = element == null ? null : keyOf(element);
                Object key = member == null || element == null ? null : Handles.get(member.getter(), element);
                if (member == null || key == null) {
                    throw WriteFailure.of("an element of a keyed collection, or its key, is null");
                }
                if (out.omitsCycles && elements.loops(out, element)) {
                    continue;
                }
                try {
                    if (!keys.add(key)) {
                        throw WriteFailure.of("two elements have the same key");
                    }
                    out.put(separator);
                    separator = ',';
                    member.codec().writeKey(out, key);
                    out.put(':');
                    elements.write(out, element);
                } catch (RuntimeException e) {
                    throw WriteFailure.inMember(e, value, key.toString());
                }
            }
            out.leave(separator, '}');
        }
    }

    @Override
    public Shape shape() {
        return new Shape.Entries(elements, null);
    }

    /** Returns the value of an element's key member. */
    public @Nullable Object keyIn(Object element) {
        return Handles.get(keyOf(element).getter(), element);
    }

    /** Consumes a name, and returns it as the key that an element of this one's class would have. */
    public @Nullable Object readKeyLike(Object element, JsonInput in) {
        return keyOf(element).codec().readKey(in);
    }

    private Plan.Key keyOf(Object element) {
        ObjectCodec codec = Objects.requireNonNull(objectCodec(elements));
        if (element.getClass() != codec.plan.type() && !codec.isProxyFor(element)) {
            codec = objectCodec(codec.plan.subclasses().apply(element.getClass()));
        }
        Plan.Key key = codec == null ? null : codec.plan.key();
        if (key == null) {
            throw Definitions.error(
                    element.getClass().getName(),
                    "@JsonKeyedBy finds no key in this class; give the class the member that @JsonKeyedBy names, and do not give the class a converter");
        }
        return key;
    }

    /** Reads the key member of an element. The key gives its value, so a value of its own must agree. */
    static final class KeyMember extends ForwardingCodec.Around {

        KeyMember(Codec<Object> codec) {
            super(codec);
        }

        @Override
        public @Nullable Object read(JsonInput in) {
            int start = in.pos;
            Object value = inner.read(in);
            if (!fromKey(in).equals(value)) {
                throw in.error(start, "the value differs from the key of its object");
            }
            return value;
        }

        Object fromKey(JsonInput in) {
            int resume = in.pos;
            in.pos = in.keyAt;
            Object key = inner.readKey(in);
            if (key == null) {
                throw in.error(in.keyAt, "the key is not one of those allowed");
            }
            in.pos = resume;
            return key;
        }
    }
}
