package dev.briskjson.mvc.everyday;

import dev.briskjson.mvc.JacksonLine;
import dev.briskjson.mvc.model.Item;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;

/** Reports what a client sent that got its JSON converter through Spring 7's builder. */
@RestController
class ClientBuilderApi {
    private final RestClient client;

    ClientBuilderApi(RestClient.Builder clients) {
        client = clients.configureMessageConverters(
                        converters -> converters.withJsonConverter(JacksonLine.snakeCaseConverter()))
                .build();
    }

    @GetMapping("/client-builder/sent")
    String sent(HttpServletRequest request) {
        return client.post()
                .uri(PeerApi.url(request, "/echo"))
                .contentType(MediaType.APPLICATION_JSON)
                .body(Item.MILK)
                .retrieve()
                .body(String.class);
    }
}
