package dev.briskjson.autoconfigure.internal.prepare;

import dev.briskjson.autoconfigure.internal.http.BriskConverter;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.http.codec.DecoderHttpMessageReader;
import org.springframework.http.codec.EncoderHttpMessageWriter;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerMapping;

/** The handler methods of WebFlux. */
public record WebFluxRoutes(ListableBeanFactory beans) implements Routes {
    @Override
    public void forEachBody(BiConsumer<HandlerBody, JsonBodies> visitor) {
        ServerCodecConfigurer codecs =
                beans.getBeanProvider(ServerCodecConfigurer.class).getIfUnique();
        RequestMappingHandlerMapping mapping =
                beans.getBeansOfType(RequestMappingHandlerMapping.class).get("requestMappingHandlerMapping");
        if (codecs == null || mapping == null) {
            return;
        }
        List<HttpMessageReader<?>> readers = codecs.getReaders();
        List<HttpMessageWriter<?>> writers = codecs.getWriters();
        mapping.getHandlerMethods().forEach((route, handler) -> {
            for (HandlerBody body : HandlerBody.of(
                    handler,
                    route.getConsumesCondition().getConsumableMediaTypes(),
                    route.getProducesCondition().getProducibleMediaTypes())) {
                if ((body.reading() ? decoder(readers, body) : encoder(writers, body)) instanceof BriskConverter ours) {
                    visitor.accept(body, ours.bodies().chosenBy(handler));
                }
            }
        });
    }

    @Override
    public boolean hasOurs() {
        return beans.getBeanProvider(ServerCodecConfigurer.class).stream()
                .flatMap(codecs -> codecs.getReaders().stream())
                .anyMatch(reader -> reader instanceof DecoderHttpMessageReader<?> each
                        && each.getDecoder() instanceof BriskConverter);
    }

    private static @Nullable Object decoder(List<HttpMessageReader<?>> readers, HandlerBody body) {
        for (HttpMessageReader<?> reader : readers) {
            Object decoder = reader instanceof DecoderHttpMessageReader<?> each ? each.getDecoder() : reader;
            if (decoder instanceof BriskConverter || reader.canRead(body.type(), body.mediaType())) {
                return decoder;
            }
        }
        return null;
    }

    private static @Nullable Object encoder(List<HttpMessageWriter<?>> writers, HandlerBody body) {
        for (HttpMessageWriter<?> writer : writers) {
            Object encoder = writer instanceof EncoderHttpMessageWriter<?> each ? each.getEncoder() : writer;
            if (encoder instanceof BriskConverter || writer.canWrite(body.type(), body.mediaType())) {
                return encoder;
            }
        }
        return null;
    }
}
