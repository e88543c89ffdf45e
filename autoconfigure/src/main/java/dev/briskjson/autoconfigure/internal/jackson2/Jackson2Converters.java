package dev.briskjson.autoconfigure.internal.jackson2;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import dev.briskjson.autoconfigure.internal.http.StockConverters;
import dev.briskjson.jackson.internal.v2.Jackson2Mapper;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.MappingJackson2HttpMessageConverter;

/** Recognises Spring's converter for Jackson 2. */
@SuppressWarnings("removal") // It is the current one on Boot 3.
public final class Jackson2Converters implements StockConverters {
    private final Jackson2Mapper jackson;
    private final @Nullable ObjectMapper inPlaceOfSprings;

    /** Creates converters that use this mapper. Unless it is null, the second replaces the one that Spring makes by default. */
    public Jackson2Converters(Jackson2Mapper jackson, @Nullable ObjectMapper inPlaceOfSprings) {
        this.jackson = jackson;
        this.inPlaceOfSprings = inPlaceOfSprings;
    }

    @Override
    public boolean isStock(HttpMessageConverter<?> converter) {
        return converter.getClass() == MappingJackson2HttpMessageConverter.class
                && !jackson.isOtherThanBean(((MappingJackson2HttpMessageConverter) converter).getObjectMapper());
    }

    @Override
    public HttpMessageConverter<?> twinOf(HttpMessageConverter<?> ours) {
        MappingJackson2HttpMessageConverter json = (MappingJackson2HttpMessageConverter) ours;
        // Has Spring make its table, which the two then share.
        json.registerObjectMappersForType(StockConverters.class, mappers -> {});
        MappingJackson2HttpMessageConverter twin = new MappingJackson2HttpMessageConverter(json.getObjectMapper());
        StockConverters.copySettings(MappingJackson2HttpMessageConverter.class, json, twin);
        return twin;
    }

    @Override
    public boolean isJacksons(HttpMessageConverter<?> converter) {
        return converter instanceof MappingJackson2HttpMessageConverter;
    }

    @Override
    public HttpMessageConverter<?> inPlaceOf(HttpMessageConverter<?> stock, Supplier<JsonBodies> bodies) {
        return new Jackson2Converter((MappingJackson2HttpMessageConverter) stock, jackson, bodies);
    }

    @Override
    public HttpMessageConverter<?> inPlaceOfDefault(HttpMessageConverter<?> stock, Supplier<JsonBodies> bodies) {
        if (inPlaceOfSprings != null) {
            ((MappingJackson2HttpMessageConverter) stock).setObjectMapper(inPlaceOfSprings);
        }
        return inPlaceOf(stock, bodies);
    }

    @Override
    public HttpMessageConverter<Object> create(Supplier<JsonBodies> bodies) {
        Jackson2Converter converter =
                new Jackson2Converter(new MappingJackson2HttpMessageConverter(jackson.followed()), jackson, bodies);
        converter.mayStandFirst = true;
        return converter;
    }
}
