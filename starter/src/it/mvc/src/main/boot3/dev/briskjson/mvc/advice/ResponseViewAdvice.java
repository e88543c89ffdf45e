package dev.briskjson.mvc.advice;

import dev.briskjson.mvc.JacksonLine;
import dev.briskjson.mvc.model.Account;
import dev.briskjson.mvc.model.Profile;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.json.MappingJacksonValue;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.AbstractMappingJacksonResponseBodyAdvice;

/** Picks the profile's filter, or else the open view, for every response's body. */
@ControllerAdvice
public class ResponseViewAdvice extends AbstractMappingJacksonResponseBodyAdvice {
    @Override
    protected void beforeBodyWriteInternal(
            MappingJacksonValue body,
            MediaType type,
            MethodParameter handler,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        if (body.getValue() instanceof Profile) {
            body.setFilters(JacksonLine.onlyTheName());
        } else {
            body.setSerializationView(Account.Open.class);
        }
    }
}
