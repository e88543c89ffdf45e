package dev.briskjson.mvc.advice;

import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.mvc.JacksonLine;
import dev.briskjson.mvc.model.Account;
import dev.briskjson.mvc.model.Profile;
import java.util.Map;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import tools.jackson.databind.ser.FilterProvider;

/** Picks the profile's filter, or else the open view, for every response's body. */
@ControllerAdvice
public class ResponseViewAdvice implements ResponseBodyAdvice<Object> {
    @Override
    public boolean supports(MethodParameter handler, Class<? extends HttpMessageConverter<?>> converter) {
        return true;
    }

    @Override
    public Object beforeBodyWrite(
            Object body,
            MethodParameter handler,
            MediaType type,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        return body;
    }

    @Override
    public Map<String, Object> determineWriteHints(
            Object body, MethodParameter handler, MediaType type, Class<? extends HttpMessageConverter<?>> converter) {
        return body instanceof Profile
                ? Map.of(FilterProvider.class.getName(), JacksonLine.onlyTheName())
                : Map.of(JsonView.class.getName(), Account.Open.class);
    }
}
