package dev.briskjson.internal.codec.lookup;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * All the codecs that a declared type leads to, found through their shapes. Finding them makes them.
 *
 * @param errors those of the codecs that could not be made, and of the types that cannot be read
 */
record Reach(Map<Codec<Object>, Shape> shapes, List<JsonDefinitionException> errors) {
    /** Walks without recursion, since a chain of classes may be long. */
    static Reach of(Codec<Object> root, boolean reading, boolean intoJacksonsParts) {
        Reach reach = new Reach(new IdentityHashMap<>(), new ArrayList<>());
        Deque<Codec<Object>> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty() && !Thread.currentThread().isInterrupted()) {
            try {
                Codec<Object> codec = ForwardingCodec.resolved(open.remove());
                if (!reach.shapes.containsKey(codec)) {
                    Shape shape = codec.shape();
                    reach.shapes.put(codec, shape);
                    if (reading && shape instanceof Shape.Unreadable unreadable) {
                        reach.errors.add(new JsonDefinitionException(unreadable.message()));
                    } else if (intoJacksonsParts || !(shape instanceof Shape.ByJackson)) {
                        open.addAll(shape.parts());
                    }
                }
            } catch (JsonDefinitionException e) {
                reach.errors.add(e);
            }
        }
        return reach;
    }
}
