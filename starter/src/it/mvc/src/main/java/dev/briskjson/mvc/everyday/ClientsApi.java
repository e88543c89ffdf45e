package dev.briskjson.mvc.everyday;

import dev.briskjson.mvc.JacksonLine;
import dev.briskjson.mvc.model.Item;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientException;
import org.springframework.web.client.RestTemplate;

/** Reports what a client sent or read, after the application has changed that client's converters. */
@RestController
@RequestMapping("/clients/{kind}/{change}")
class ClientsApi {
    enum Kind {
        TEMPLATE,
        REST_CLIENT
    }

    enum Change {
        NONE(converters -> {}),
        REPLACED(converters -> converters.replaceAll(
                found -> JacksonLine.CONVERTER.isInstance(found) ? JacksonLine.snakeCaseConverter() : found)),
        REMOVED_AND_ADDED(converters -> {
            converters.removeIf(JacksonLine.CONVERTER::isInstance);
            converters.add(JacksonLine.snakeCaseConverter());
        }),
        REMOVED(converters -> converters.removeIf(JacksonLine.CONVERTER::isInstance));

        private final Consumer<List<HttpMessageConverter<?>>> edit;

        Change(Consumer<List<HttpMessageConverter<?>>> edit) {
            this.edit = edit;
        }
    }

    private final RestClient.Builder clients;
    private final Templates templates;

    ClientsApi(RestClient.Builder clients, Templates templates) {
        this.clients = clients;
        this.templates = templates;
    }

    @GetMapping("/sent")
    String sent(@PathVariable Kind kind, @PathVariable Change change, HttpServletRequest request) {
        return client(kind, change)
                .post()
                .uri(PeerApi.url(request, "/echo"))
                .contentType(MediaType.APPLICATION_JSON)
                .body(Item.MILK)
                .retrieve()
                .body(String.class);
    }

    @GetMapping("/read/{source}")
    String read(
            @PathVariable Kind kind,
            @PathVariable Change change,
            @PathVariable String source,
            HttpServletRequest request) {
        return String.valueOf(client(kind, change)
                .get()
                .uri(PeerApi.url(request, "/" + source))
                .retrieve()
                .body(Item.class));
    }

    @ExceptionHandler
    ResponseEntity<String> failed(RestClientException failure) {
        return ResponseEntity.status(502).body(failure.getClass().getSimpleName());
    }

    @SuppressWarnings("removal") // The only way to the list that both lines have.
    private RestClient client(Kind kind, Change change) {
        if (kind == Kind.REST_CLIENT) {
            // On Boot 4, merely asking for the list puts Spring's default converters before Boot's.
            return change == Change.NONE
                    ? clients.build()
                    : clients.clone().messageConverters(change.edit).build();
        }
        RestTemplate template = templates.create();
        change.edit.accept(template.getMessageConverters());
        return RestClient.create(template);
    }
}
