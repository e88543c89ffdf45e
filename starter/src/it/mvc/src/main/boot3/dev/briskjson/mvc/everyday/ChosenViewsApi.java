package dev.briskjson.mvc.everyday;

import dev.briskjson.mvc.JacksonLine;
import dev.briskjson.mvc.model.Account;
import dev.briskjson.mvc.model.Item;
import dev.briskjson.mvc.model.Note;
import dev.briskjson.mvc.model.Profile;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.json.MappingJacksonValue;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;

/** Views and filters that code picks for one body, on the server and in a client. */
@RestController
@RequestMapping("/chosen")
class ChosenViewsApi {
    private final RestClient client;

    ChosenViewsApi(RestClient.Builder clients) {
        client = clients.build();
    }

    @GetMapping("/view")
    MappingJacksonValue view() {
        return open(Account.ada());
    }

    @GetMapping("/view-as-object")
    ResponseEntity<Object> viewAsObject() {
        return ResponseEntity.ok(view());
    }

    @GetMapping("/filter")
    MappingJacksonValue filter() {
        MappingJacksonValue body = new MappingJacksonValue(Profile.ADA);
        body.setFilters(JacksonLine.onlyTheName());
        return body;
    }

    @GetMapping("/neither")
    MappingJacksonValue neither() {
        return new MappingJacksonValue(Item.TEA);
    }

    @GetMapping("/client-view")
    String clientView(HttpServletRequest request) {
        return send(view(), request);
    }

    @GetMapping("/client-view-of-map")
    String clientViewOfMap(HttpServletRequest request) {
        return send(open(Map.of("account", Account.ada())), request);
    }

    @GetMapping("/client-view-of-note")
    String clientViewOfNote(HttpServletRequest request) {
        return send(open(Note.secret()), request);
    }

    @GetMapping("/client-filter")
    String clientFilter(HttpServletRequest request) {
        return send(filter(), request);
    }

    private static MappingJacksonValue open(Object value) {
        MappingJacksonValue body = new MappingJacksonValue(value);
        body.setSerializationView(Account.Open.class);
        return body;
    }

    private String send(MappingJacksonValue body, HttpServletRequest request) {
        return client.post()
                .uri(PeerApi.url(request, "/echo"))
                .contentType(MediaType.APPLICATION_JSON)
                .body(body)
                .retrieve()
                .body(String.class);
    }
}
