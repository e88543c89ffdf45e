package dev.briskjson.autoconfigure.internal.prepare;

import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import java.util.function.BiConsumer;

/** The handler methods of one web stack. */
public interface Routes {
    /** Gives each body that is ours to the visitor, with what serves it. */
    void forEachBody(BiConsumer<HandlerBody, JsonBodies> visitor);

    /** Returns whether the server has our converter or codecs at all. */
    boolean hasOurs();
}
