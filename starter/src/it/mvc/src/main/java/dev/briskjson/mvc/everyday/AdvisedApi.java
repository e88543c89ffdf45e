package dev.briskjson.mvc.everyday;

import dev.briskjson.mvc.JacksonLine;
import dev.briskjson.mvc.model.Item;
import dev.briskjson.mvc.model.ItemEndpoints;
import dev.briskjson.mvc.model.Result;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.util.StreamUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** Bodies under advice that applies only where the converter is Jackson's. */
@RestController
@RequestMapping("/advised")
class AdvisedApi extends ItemEndpoints {
    @GetMapping("/text")
    String text() {
        return "plain";
    }

    @GetMapping("/null")
    Item absent() {
        return null;
    }

    @ControllerAdvice(assignableTypes = AdvisedApi.class)
    static class Envelope implements ResponseBodyAdvice<Object> {
        @Override
        public boolean supports(MethodParameter handler, Class<? extends HttpMessageConverter<?>> converter) {
            return JacksonLine.CONVERTER.isAssignableFrom(converter);
        }

        @Override
        public Object beforeBodyWrite(
                Object body,
                MethodParameter handler,
                MediaType type,
                Class<? extends HttpMessageConverter<?>> converter,
                ServerHttpRequest request,
                ServerHttpResponse response) {
            response.getHeaders().set("X-Advised", "yes");
            return new Result<>(body);
        }
    }

    @ControllerAdvice(assignableTypes = AdvisedApi.class)
    static class Rewriting extends RequestBodyAdviceAdapter {
        @Override
        public boolean supports(
                MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
            return JacksonLine.CONVERTER.isAssignableFrom(converter);
        }

        /** The body grows, and its Content-Length does not. */
        @Override
        public HttpInputMessage beforeBodyRead(
                HttpInputMessage message,
                MethodParameter parameter,
                Type type,
                Class<? extends HttpMessageConverter<?>> converter)
                throws IOException {
            String body = StreamUtils.copyToString(message.getBody(), StandardCharsets.UTF_8)
                    .replace("tea", "green tea");
            return new HttpInputMessage() {
                @Override
                public InputStream getBody() {
                    return new ByteArrayInputStream(body.getBytes(StandardCharsets.UTF_8));
                }

                @Override
                public HttpHeaders getHeaders() {
                    return message.getHeaders();
                }
            };
        }

        @Override
        public Object afterBodyRead(
                Object body,
                HttpInputMessage message,
                MethodParameter parameter,
                Type type,
                Class<? extends HttpMessageConverter<?>> converter) {
            Item item = (Item) body;
            return new Item(item.itemName(), item.count() * 10);
        }

        @Override
        public Object handleEmptyBody(
                Object body,
                HttpInputMessage message,
                MethodParameter parameter,
                Type type,
                Class<? extends HttpMessageConverter<?>> converter) {
            return Item.MILK;
        }
    }
}
