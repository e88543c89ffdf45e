package dev.briskjson.autoconfigure.internal.mvc;

import dev.briskjson.autoconfigure.internal.NamedFormats;
import dev.briskjson.autoconfigure.internal.http.BriskConverter;
import dev.briskjson.autoconfigure.internal.http.ConverterPlacement;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitterReturnValueHandler;

/**
 * Serves the emitters and reactive results of the handlers that have a {@code @UseSerializer}. Those are written on any thread, and
 * without a word about their request, so each name gets a copy of Spring's handler with its own converter.
 */
public final class NamedEmitters implements HandlerMethodReturnValueHandler {
    private final ResponseBodyEmitterReturnValueHandler stock;
    private final Supplier<ConverterPlacement> placement;
    private final Map<String, ResponseBodyEmitterReturnValueHandler> byName = new ConcurrentHashMap<>();

    private NamedEmitters(ResponseBodyEmitterReturnValueHandler stock, Supplier<ConverterPlacement> placement) {
        this.stock = stock;
        this.placement = placement;
    }

    /** Puts one just before Spring's own. */
    public static void addTo(RequestMappingHandlerAdapter adapter, Supplier<ConverterPlacement> placement) {
        List<HandlerMethodReturnValueHandler> handlers = new ArrayList<>();
        for (HandlerMethodReturnValueHandler handler : Objects.requireNonNull(adapter.getReturnValueHandlers())) {
            if (handler instanceof ResponseBodyEmitterReturnValueHandler emitters) {
                handlers.add(new NamedEmitters(emitters, placement));
            }
            handlers.add(handler);
        }
        adapter.setReturnValueHandlers(handlers);
    }

    @Override
    public boolean supportsReturnType(MethodParameter returned) {
        return stock.supportsReturnType(returned) && NamedFormats.chosenBy(returned) != null;
    }

    @Override
    public void handleReturnValue(
            @Nullable Object value, MethodParameter returned, ModelAndViewContainer container, NativeWebRequest request)
            throws Exception {
        byName.computeIfAbsent(Objects.requireNonNull(NamedFormats.chosenBy(returned)), this::copyFor)
                .handleReturnValue(value, returned, container, request);
    }

    /** Spring's class has no getters for what it was made with. */
    private ResponseBodyEmitterReturnValueHandler copyFor(String name) {
        HttpMessageConverter<?> named =
                placement.get().converterWith(placement.get().bodies().get().named(name));
        ResponseBodyEmitterReturnValueHandler copy = new ResponseBodyEmitterReturnValueHandler(List.of(named));
        ReflectionUtils.doWithFields(
                ResponseBodyEmitterReturnValueHandler.class,
                field -> {
                    ReflectionUtils.makeAccessible(field);
                    Object value = field.get(stock);
                    field.set(
                            copy,
                            value instanceof List<?> list
                                    ? list.stream()
                                            .map(each -> each instanceof BriskConverter ? named : each)
                                            .toList()
                                    : value);
                },
                field -> !Modifier.isStatic(field.getModifiers()));
        return copy;
    }
}
