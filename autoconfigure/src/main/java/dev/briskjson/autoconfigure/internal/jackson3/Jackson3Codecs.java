package dev.briskjson.autoconfigure.internal.jackson3;

import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import dev.briskjson.autoconfigure.internal.reactive.Failures;
import dev.briskjson.autoconfigure.internal.reactive.StockCodecs;
import dev.briskjson.jackson.internal.v3.Jackson3Mapper;
import java.util.function.Supplier;
import org.springframework.core.codec.Decoder;
import org.springframework.core.codec.Encoder;
import org.springframework.http.codec.CodecConfigurer;
import org.springframework.http.codec.json.JacksonJsonDecoder;
import org.springframework.http.codec.json.JacksonJsonEncoder;
import org.springframework.util.function.SingletonSupplier;

/** Recognises Spring's codecs for Jackson 3. */
public final class Jackson3Codecs implements StockCodecs {
    private final Jackson3Mapper jackson;

    /** Creates codecs that use this mapper. */
    public Jackson3Codecs(Jackson3Mapper jackson) {
        this.jackson = jackson;
    }

    @Override
    public boolean replace(
            Decoder<?> codec, CodecConfigurer.DefaultCodecs defaults, Supplier<JsonBodies> bodies, Failures failures) {
        if (!(codec instanceof JacksonJsonDecoder stock)
                || stock.getClass() != JacksonJsonDecoder.class
                || jackson.isOtherThanBean(stock.getMapper())) {
            return false;
        }
        Jackson3Mapper own = jackson.wraps(stock.getMapper()) ? jackson : jackson.following(stock.getMapper());
        defaults.jacksonJsonDecoder(new Jackson3Decoder(stock, own.mapper(), beside(own, bodies), failures));
        return true;
    }

    @Override
    public boolean replace(
            Encoder<?> codec, CodecConfigurer.DefaultCodecs defaults, Supplier<JsonBodies> bodies, Failures failures) {
        if (!(codec instanceof JacksonJsonEncoder stock)
                || stock.getClass() != JacksonJsonEncoder.class
                || jackson.isOtherThanBean(stock.getMapper())) {
            return false;
        }
        Jackson3Mapper own = jackson.wraps(stock.getMapper()) ? jackson : jackson.following(stock.getMapper());
        defaults.jacksonJsonEncoder(new Jackson3Encoder(stock, own.mapper(), beside(own, bodies), failures));
        return true;
    }

    @Override
    public void install(CodecConfigurer.DefaultCodecs defaults, Supplier<JsonBodies> bodies, Failures failures) {
        defaults.jacksonJsonDecoder(
                new Jackson3Decoder(new JacksonJsonDecoder(jackson.mapper()), jackson.mapper(), bodies, failures));
        defaults.jacksonJsonEncoder(
                new Jackson3Encoder(new JacksonJsonEncoder(jackson.mapper()), jackson.mapper(), bodies, failures));
    }

    private Supplier<JsonBodies> beside(Jackson3Mapper own, Supplier<JsonBodies> bodies) {
        return own.equals(jackson)
                ? bodies
                : SingletonSupplier.of(() -> bodies.get().beside(own));
    }
}
