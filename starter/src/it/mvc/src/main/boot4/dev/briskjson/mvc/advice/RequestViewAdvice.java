package dev.briskjson.mvc.advice;

import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.mvc.model.Account;
import java.lang.reflect.Type;
import java.util.Map;
import org.springframework.core.MethodParameter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.SmartHttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** Picks the open view for every request's body. */
@ControllerAdvice
public class RequestViewAdvice extends RequestBodyAdviceAdapter {
    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return true;
    }

    @Override
    public Map<String, Object> determineReadHints(
            MethodParameter parameter, Type type, Class<? extends SmartHttpMessageConverter<?>> converter) {
        return Map.of(JsonView.class.getName(), Account.Open.class);
    }
}
