package dev.briskjson.autoconfigure.internal.http;

import java.util.function.Supplier;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.ReflectionUtils;

/** Makes our subclass of Spring's converter for one version of Jackson. */
public interface StockConverters {
    /** Returns whether this is exactly Spring's class, with the application's mapper or where there is none. */
    boolean isStock(HttpMessageConverter<?> converter);

    /** Returns whether this is Spring's converter for this Jackson, or any subclass. */
    boolean isJacksons(HttpMessageConverter<?> converter);

    /** Returns ours, with the mapper and the settings of a converter that {@link #isStock}. */
    HttpMessageConverter<?> inPlaceOf(HttpMessageConverter<?> stock, Supplier<JsonBodies> bodies);

    /** Returns a new one of ours, with the application's mapper. It leaves text and bytes to the converters behind it. */
    HttpMessageConverter<Object> create(Supplier<JsonBodies> bodies);

    /** The same as {@link #inPlaceOf}, for a converter that is no bean, and that Spring has made by default. */
    default HttpMessageConverter<?> inPlaceOfDefault(HttpMessageConverter<?> stock, Supplier<JsonBodies> bodies) {
        return inPlaceOf(stock, bodies);
    }

    /** Returns a converter of exactly Spring's class. A mapper that is registered with it holds for {@code ours} too. */
    HttpMessageConverter<?> twinOf(HttpMessageConverter<?> ours);

    /** Copies the settings that Spring's class has, most of which have no getter. */
    static <T> void copySettings(Class<T> stock, T from, T to) {
        ReflectionUtils.doWithFields(
                stock,
                field -> {
                    ReflectionUtils.makeAccessible(field);
                    field.set(to, field.get(from));
                },
                ReflectionUtils.COPYABLE_FIELDS);
    }
}
