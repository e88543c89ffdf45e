package dev.briskjson.sample;

import dev.briskjson.sample.Dtos.Envelope;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.support.RestClientAdapter;
import org.springframework.web.service.annotation.PostExchange;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** The ways to a converter other than a plain body. Each has a type of its own, so that the meters tell them apart. */
@RestController
@RequiredArgsConstructor
class RoutesApi {

    record Shelf(int shelfNumber) {}

    record Scan(int pageCount) {}

    record Notice(String shortText) {}

    record Query(String searchText) {}

    record Renewal(int dayCount) {}

    public record Hold(int queuePlace) {}

    public interface Holds {
        @PostExchange("/echo")
        Hold place(@RequestBody Hold hold);
    }

    abstract static class Echoing<T> {
        @PostMapping
        List<T> echo(@RequestBody List<T> items) {
            return items;
        }
    }

    @RestController
    @RequestMapping("/shelves")
    static class Shelves extends Echoing<Shelf> {}

    @RestControllerAdvice
    static class Envelopes implements ResponseBodyAdvice<Object> {
        @Override
        public boolean supports(MethodParameter result, Class<? extends HttpMessageConverter<?>> converter) {
            return true;
        }

        @Override
        public Object beforeBodyWrite(
                Object body,
                MethodParameter result,
                MediaType type,
                Class<? extends HttpMessageConverter<?>> converter,
                ServerHttpRequest request,
                ServerHttpResponse response) {
            return request.getURI().getPath().startsWith("/enveloped") ? new Envelope(body) : body;
        }
    }

    private final RestClient.Builder restClient;
    private final Templates templates;

    @PostMapping("/echo")
    Map<String, Object> echo(@RequestBody Map<String, Object> body) {
        return body;
    }

    @PostMapping("/scans")
    List<Scan> scan(@RequestPart Scan scan) {
        return List.of(scan);
    }

    @GetMapping("/notices")
    SseEmitter notices() throws IOException {
        SseEmitter events = new SseEmitter();
        events.send(new Notice("open"));
        events.complete();
        return events;
    }

    /** Calls this same server through each kind of client. */
    @GetMapping("/clients")
    List<Object> clients(HttpServletRequest request) {
        String self = "http://127.0.0.1:" + request.getLocalPort();
        RestClient client = restClient.clone().baseUrl(self).build();
        MultiValueMap<String, Object> parts = new LinkedMultiValueMap<>();
        parts.add("scan", new Scan(3));
        return List.of(
                client.post().uri("/echo").body(new Query("moor")).retrieve().body(Query.class),
                templates.create().postForObject(self + "/echo", new Renewal(14), Renewal.class),
                HttpServiceProxyFactory.builderFor(RestClientAdapter.create(client))
                        .build()
                        .createClient(Holds.class)
                        .place(new Hold(2)),
                client.post()
                        .uri("/scans")
                        .contentType(MediaType.MULTIPART_FORM_DATA)
                        .body(parts)
                        .retrieve()
                        .body(String.class));
    }
}
