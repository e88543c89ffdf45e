package dev.briskjson.autoconfigure.internal.prepare;

import dev.briskjson.autoconfigure.internal.http.BriskConverter;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import java.util.function.BiConsumer;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** The handler methods of Spring MVC. */
public record MvcRoutes(ListableBeanFactory beans) implements Routes {
    @Override
    public void forEachBody(BiConsumer<HandlerBody, JsonBodies> visitor) {
        RequestMappingHandlerAdapter adapter =
                beans.getBeansOfType(RequestMappingHandlerAdapter.class).get("requestMappingHandlerAdapter");
        RequestMappingHandlerMapping mapping =
                beans.getBeansOfType(RequestMappingHandlerMapping.class).get("requestMappingHandlerMapping");
        if (adapter == null || mapping == null) {
            return;
        }
        mapping.getHandlerMethods().forEach((route, handler) -> {
            for (HandlerBody body : HandlerBody.of(
                    handler,
                    route.getConsumesCondition().getConsumableMediaTypes(),
                    route.getProducesCondition().getProducibleMediaTypes())) {
                if (adapter.getMessageConverters().stream()
                                .filter(converter -> takes(converter, body))
                                .findFirst()
                                .orElse(null)
                        instanceof BriskConverter ours) {
                    visitor.accept(body, ours.bodies().chosenBy(handler));
                }
            }
        });
    }

    @Override
    public boolean hasOurs() {
        return beans.getBeanProvider(RequestMappingHandlerAdapter.class).stream()
                .anyMatch(
                        adapter -> adapter.getMessageConverters().stream().anyMatch(BriskConverter.class::isInstance));
    }

    private static boolean takes(HttpMessageConverter<?> converter, HandlerBody body) {
        Class<?> type = body.type().toClass();
        return converter instanceof BriskConverter
                || (body.reading()
                        ? converter.canRead(type, body.mediaType())
                        : converter.canWrite(type, body.mediaType()));
    }
}
