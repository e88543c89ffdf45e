package dev.briskjson.internal.codec.lookup;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.objects.ObjectShape;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.types.Types;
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
        IdentityHashMap<Codec<Object>, Class<?>> holders = new IdentityHashMap<>();
        while (!open.isEmpty() && !Thread.currentThread().isInterrupted()) {
            try {
                Class<?> holder = holders.get(open.element());
                Codec<Object> codec = ForwardingCodec.resolved(open.remove());
                if (!reach.shapes.containsKey(codec)) {
                    Shape shape = codec.shape();
                    reach.shapes.put(codec, shape);
                    if (reading && shape instanceof Shape.Unreadable unreadable) {
                        JsonDefinitionException error = new JsonDefinitionException(unreadable.message());
                        reach.errors.add(holder == null ? error : Definitions.reachedThrough(error, holder.getName()));
                    } else if (intoJacksonsParts || !(shape instanceof Shape.ByJackson)) {
                        open.addAll(shape.parts());
                        Class<?> nearest = shape instanceof ObjectShape object
                                ? Types.raw(object.members().type())
                                : holder;
                        if (nearest != null) {
                            shape.parts().forEach(part -> holders.putIfAbsent(part, nearest));
                        }
                    }
                }
            } catch (JsonDefinitionException e) {
                reach.errors.add(e);
            }
        }
        return reach;
    }
}
