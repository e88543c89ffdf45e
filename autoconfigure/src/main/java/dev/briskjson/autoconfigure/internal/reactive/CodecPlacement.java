package dev.briskjson.autoconfigure.internal.reactive;

import dev.briskjson.autoconfigure.internal.http.BriskConverter;
import dev.briskjson.autoconfigure.internal.http.ConverterPlacement;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.Decoder;
import org.springframework.http.MediaType;
import org.springframework.http.codec.ClientCodecConfigurer;
import org.springframework.http.codec.CodecConfigurer;
import org.springframework.http.codec.DecoderHttpMessageReader;
import org.springframework.http.codec.EncoderHttpMessageWriter;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.codec.ServerCodecConfigurer;

/** Puts our codecs where Jackson's stand, or where there are none for JSON. */
public final class CodecPlacement {
    /** After Boot's own customizers, and before the application's. */
    public static final int ORDER = 1;

    private static final Log LOG = LogFactory.getLog(CodecPlacement.class);

    private final @Nullable StockCodecs jackson;
    private final Supplier<JsonBodies> bodies;
    private final Failures server;
    private final Failures client;

    /** A body that any general JSON codec takes. */
    private record Probe() {}

    /** The bodies are fetched on first use, because the serializer's beans may need a client. */
    public CodecPlacement(@Nullable StockCodecs jackson, Supplier<JsonBodies> bodies, ListableBeanFactory beans) {
        this.jackson = jackson;
        this.bodies = bodies;
        server = Failures.ofServer(bodies, beans);
        client = Failures.ofClient(bodies);
    }

    public void placeIn(CodecConfigurer codecs) {
        Failures failures = codecs instanceof ServerCodecConfigurer ? server : client;
        boolean replaced = false;
        for (HttpMessageReader<?> reader : codecs.getReaders()) {
            replaced |= jackson != null
                    && reader instanceof DecoderHttpMessageReader<?> each
                    && jackson.replace(each.getDecoder(), codecs.defaultCodecs(), bodies, failures);
        }
        for (HttpMessageWriter<?> writer : codecs.getWriters()) {
            replaced |= jackson != null
                    && writer instanceof EncoderHttpMessageWriter<?> each
                    && jackson.replace(each.getEncoder(), codecs.defaultCodecs(), bodies, failures);
        }
        if (!replaced && generalDecoder(codecs) == null && !hasKotlins(codecs)) {
            addPlain(codecs, bodies, failures);
        }
    }

    /** Makes these the bodies of a configurer's JSON codecs, whichever it had. */
    public void install(CodecConfigurer codecs, JsonBodies chosen) {
        Failures failures = codecs instanceof ServerCodecConfigurer ? server : Failures.ofClient(() -> chosen);
        if (jackson != null) {
            jackson.install(codecs.defaultCodecs(), () -> chosen, failures);
        } else if (generalDecoder(codecs) instanceof PlainDecoder decoder) {
            // A custom codec cannot be taken out again.
            decoder.bodies = () -> chosen;
            for (HttpMessageWriter<?> writer : codecs.getWriters()) {
                if (writer instanceof EncoderHttpMessageWriter<?> each
                        && each.getEncoder() instanceof PlainEncoder encoder) {
                    encoder.bodies = () -> chosen;
                }
            }
        } else {
            addPlain(codecs, () -> chosen, failures);
        }
    }

    /** Takes a last look at the server's codecs, once the application has changed them, and says if they are not ours. */
    public void settleForServer(CodecConfigurer codecs) {
        server.lookAtHandlers();
        Decoder<?> general = generalDecoder(codecs);
        if (general != null && !isOurs(general)) {
            LOG.warn(
                    "WebFlux's JSON goes through " + general.getClass().getName()
                            + " and not through Brisk JSON, because the application sets up its codecs itself, or uses @EnableWebFlux.");
        }
    }

    private static void addPlain(CodecConfigurer codecs, Supplier<JsonBodies> bodies, Failures failures) {
        PlainDecoder decoder = new PlainDecoder(bodies, failures);
        PlainEncoder encoder = new PlainEncoder(bodies, failures);
        codecs.customCodecs().registerWithDefaultConfig(decoder);
        codecs.customCodecs().register(encoder);
        if (codecs instanceof ServerCodecConfigurer forServer) {
            forServer.defaultCodecs().serverSentEventEncoder(encoder);
        } else if (codecs instanceof ClientCodecConfigurer forClient) {
            forClient.defaultCodecs().serverSentEventDecoder(decoder);
        }
    }

    /** Ours is not asked, since that would build the serializer before the application is ready. */
    private static @Nullable Decoder<?> generalDecoder(CodecConfigurer codecs) {
        for (HttpMessageReader<?> reader : codecs.getReaders()) {
            if (reader instanceof DecoderHttpMessageReader<?> each
                    && (isOurs(each.getDecoder())
                            || each.canRead(ResolvableType.forClass(Probe.class), MediaType.APPLICATION_JSON))) {
                return each.getDecoder();
            }
        }
        return null;
    }

    /** Kotlin's decoder takes only the classes that were marked for it, but the application has chosen it. */
    private static boolean hasKotlins(CodecConfigurer codecs) {
        return codecs.getReaders().stream()
                .anyMatch(reader -> reader instanceof DecoderHttpMessageReader<?> each
                        && ConverterPlacement.isKotlins(each.getDecoder()));
    }

    private static boolean isOurs(Decoder<?> decoder) {
        return decoder instanceof BriskConverter;
    }
}
