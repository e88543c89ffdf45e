package dev.briskjson.autoconfigure;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.http.ConverterPlacement;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import dev.briskjson.autoconfigure.internal.reactive.CodecPlacement;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.http.codec.CodecConfigurer;
import org.springframework.http.converter.HttpMessageConverter;

/**
 * The bean that gives the serializers under {@code briskjson.serializers}, and puts any serializer into an HTTP client or a test.
 *
 * <pre>{@code
 * RestClient partner = builder.messageConverters(all -> all.add(0, serializers.messageConverter("partner"))).build();
 * WebClient partner = builder.codecs(serializers.codecs("partner")).build();
 * }</pre>
 *
 * <p>Each method that takes a name throws an {@link IllegalArgumentException} if there is no such serializer.
 */
public final class JsonSerializers {
    private final ConverterPlacement converters;
    private final Supplier<CodecPlacement> codecs;

    JsonSerializers(ConverterPlacement converters, Supplier<CodecPlacement> codecs) {
        this.converters = converters;
        this.codecs = codecs;
    }

    /** Returns a named serializer. */
    public JsonSerializer get(String name) {
        return bodies().json().named(name).serializer();
    }

    /** Returns a new JSON converter with a named serializer. Put it first in its list: it leaves {@code String}, {@code byte[]} and {@code Resource} to the others. */
    public HttpMessageConverter<Object> messageConverter(String name) {
        return converters.converterWith(bodies().named(name));
    }

    /** Like {@link #messageConverter(String)}, for any serializer. Jackson's annotations and modules count as they do for the application's own. */
    public HttpMessageConverter<Object> messageConverter(JsonSerializer serializer) {
        return converters.converterWith(bodies().around(serializer));
    }

    /** Returns what makes a named serializer the JSON codec of a {@code WebClient} or a {@code WebTestClient}. It needs WebFlux. */
    public <C extends CodecConfigurer> Consumer<C> codecs(String name) {
        return codecsWith(bodies().named(name));
    }

    /** Like {@link #codecs(String)}, for any serializer. */
    public <C extends CodecConfigurer> Consumer<C> codecs(JsonSerializer serializer) {
        return codecsWith(bodies().around(serializer));
    }

    private <C extends CodecConfigurer> Consumer<C> codecsWith(JsonBodies chosen) {
        CodecPlacement placement = codecs.get();
        return configurer -> placement.install(configurer, chosen);
    }

    private JsonBodies bodies() {
        return converters.bodies().get();
    }
}
