package dev.briskjson.autoconfigure.internal.jackson3;

import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import dev.briskjson.autoconfigure.internal.http.StockConverters;
import dev.briskjson.jackson.internal.v3.Jackson3Mapper;
import java.util.function.Supplier;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.util.function.SingletonSupplier;

/** Recognises Spring's converter for Jackson 3. */
public final class Jackson3Converters implements StockConverters {
    private final Jackson3Mapper jackson;

    /** Creates converters that use this mapper. */
    public Jackson3Converters(Jackson3Mapper jackson) {
        this.jackson = jackson;
    }

    @Override
    public boolean isStock(HttpMessageConverter<?> converter) {
        return converter.getClass() == JacksonJsonHttpMessageConverter.class
                && !jackson.isOtherThanBean(((JacksonJsonHttpMessageConverter) converter).getMapper());
    }

    @Override
    public HttpMessageConverter<?> twinOf(HttpMessageConverter<?> ours) {
        JacksonJsonHttpMessageConverter json = (JacksonJsonHttpMessageConverter) ours;
        // Has Spring make its table, which the two then share.
        json.registerMappersForType(StockConverters.class, mappers -> {});
        JacksonJsonHttpMessageConverter twin = new JacksonJsonHttpMessageConverter(json.getMapper());
        StockConverters.copySettings(JacksonJsonHttpMessageConverter.class, json, twin);
        return twin;
    }

    @Override
    public boolean isJacksons(HttpMessageConverter<?> converter) {
        return converter instanceof JacksonJsonHttpMessageConverter;
    }

    @Override
    public HttpMessageConverter<?> inPlaceOf(HttpMessageConverter<?> stock, Supplier<JsonBodies> bodies) {
        JacksonJsonHttpMessageConverter json = (JacksonJsonHttpMessageConverter) stock;
        if (jackson.wraps(json.getMapper())) {
            return new Jackson3Converter(json, jackson.mapper(), bodies);
        }
        Jackson3Mapper own = jackson.following(json.getMapper());
        return new Jackson3Converter(
                json, own.mapper(), SingletonSupplier.of(() -> bodies.get().beside(own)));
    }

    @Override
    public HttpMessageConverter<Object> create(Supplier<JsonBodies> bodies) {
        Jackson3Converter converter =
                new Jackson3Converter(new JacksonJsonHttpMessageConverter(jackson.mapper()), jackson.mapper(), bodies);
        converter.mayStandFirst = true;
        return converter;
    }
}
