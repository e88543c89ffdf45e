package dev.briskjson.autoconfigure.internal.jackson2;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import dev.briskjson.autoconfigure.internal.reactive.Failures;
import dev.briskjson.autoconfigure.internal.reactive.StockCodecs;
import dev.briskjson.jackson.internal.v2.Jackson2Mapper;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.codec.Decoder;
import org.springframework.core.codec.Encoder;
import org.springframework.http.codec.CodecConfigurer;
import org.springframework.http.codec.json.Jackson2JsonDecoder;
import org.springframework.http.codec.json.Jackson2JsonEncoder;

/** Recognises Spring's codecs for Jackson 2. */
@SuppressWarnings("removal") // It is the current one on Boot 3.
public final class Jackson2Codecs implements StockCodecs {
    private final Jackson2Mapper jackson;
    private final @Nullable ObjectMapper inPlaceOfSprings;

    /** Creates codecs that use this mapper. Unless it is null, the second replaces the one that Spring makes by default. */
    public Jackson2Codecs(Jackson2Mapper jackson, @Nullable ObjectMapper inPlaceOfSprings) {
        this.jackson = jackson;
        this.inPlaceOfSprings = inPlaceOfSprings;
    }

    @Override
    public boolean replace(
            Decoder<?> codec, CodecConfigurer.DefaultCodecs defaults, Supplier<JsonBodies> bodies, Failures failures) {
        if (!(codec instanceof Jackson2JsonDecoder stock)
                || stock.getClass() != Jackson2JsonDecoder.class
                || jackson.isOtherThanBean(stock.getObjectMapper())) {
            return false;
        }
        if (inPlaceOfSprings != null) {
            stock.setObjectMapper(inPlaceOfSprings);
        }
        defaults.jackson2JsonDecoder(new Jackson2Decoder(stock, new FollowedMapper(jackson, bodies), failures));
        return true;
    }

    @Override
    public boolean replace(
            Encoder<?> codec, CodecConfigurer.DefaultCodecs defaults, Supplier<JsonBodies> bodies, Failures failures) {
        if (!(codec instanceof Jackson2JsonEncoder stock)
                || stock.getClass() != Jackson2JsonEncoder.class
                || jackson.isOtherThanBean(stock.getObjectMapper())) {
            return false;
        }
        if (inPlaceOfSprings != null) {
            stock.setObjectMapper(inPlaceOfSprings);
        }
        defaults.jackson2JsonEncoder(new Jackson2Encoder(stock, new FollowedMapper(jackson, bodies), failures));
        return true;
    }

    @Override
    public void install(CodecConfigurer.DefaultCodecs defaults, Supplier<JsonBodies> bodies, Failures failures) {
        FollowedMapper followed = new FollowedMapper(jackson, bodies);
        defaults.jackson2JsonDecoder(
                new Jackson2Decoder(new Jackson2JsonDecoder(jackson.followed()), followed, failures));
        defaults.jackson2JsonEncoder(
                new Jackson2Encoder(new Jackson2JsonEncoder(jackson.followed()), followed, failures));
    }
}
