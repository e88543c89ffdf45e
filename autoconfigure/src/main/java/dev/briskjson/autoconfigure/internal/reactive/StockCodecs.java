package dev.briskjson.autoconfigure.internal.reactive;

import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import java.util.function.Supplier;
import org.springframework.core.codec.Decoder;
import org.springframework.core.codec.Encoder;
import org.springframework.http.codec.CodecConfigurer;

/** Makes our subclasses of Spring's codecs for one version of Jackson. */
public interface StockCodecs {
    /** Puts ours in the place of a decoder of exactly Spring's class with the application's mapper. Returns whether it was one. */
    boolean replace(
            Decoder<?> decoder, CodecConfigurer.DefaultCodecs defaults, Supplier<JsonBodies> bodies, Failures failures);

    /** The same for an encoder. */
    boolean replace(
            Encoder<?> encoder, CodecConfigurer.DefaultCodecs defaults, Supplier<JsonBodies> bodies, Failures failures);

    /** Sets a new decoder and encoder of ours, with the application's mapper. */
    void install(CodecConfigurer.DefaultCodecs defaults, Supplier<JsonBodies> bodies, Failures failures);
}
