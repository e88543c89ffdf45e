package dev.briskjson.mvc.everyday;

import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.mvc.JacksonLine;
import dev.briskjson.mvc.model.Account;
import dev.briskjson.mvc.model.Note;
import dev.briskjson.mvc.model.Profile;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;
import tools.jackson.databind.ser.FilterProvider;

/** Views and filters that a client picks for one body, by hints. */
@RestController
@RequestMapping("/chosen")
class ChosenViewsApi {
    private final RestClient client;

    ChosenViewsApi(RestClient.Builder clients) {
        client = clients.build();
    }

    @GetMapping("/client-view")
    String clientView(HttpServletRequest request) {
        return sendOpen(Account.ada(), request);
    }

    @GetMapping("/client-view-of-map")
    String clientViewOfMap(HttpServletRequest request) {
        return sendOpen(Map.of("account", Account.ada()), request);
    }

    @GetMapping("/client-view-of-note")
    String clientViewOfNote(HttpServletRequest request) {
        return sendOpen(Note.secret(), request);
    }

    @GetMapping("/client-filter")
    String clientFilter(HttpServletRequest request) {
        return echo(request)
                .hint(FilterProvider.class.getName(), JacksonLine.onlyTheName())
                .body(Profile.ADA)
                .retrieve()
                .body(String.class);
    }

    @GetMapping("/client-reads-account")
    String clientReadsAccount(HttpServletRequest request) {
        return readOpen(Account.class, request);
    }

    @GetMapping("/client-reads-note")
    String clientReadsNote(HttpServletRequest request) {
        return readOpen(Note.class, request);
    }

    private String sendOpen(Object body, HttpServletRequest request) {
        return echo(request)
                .hint(JsonView.class.getName(), Account.Open.class)
                .body(body)
                .retrieve()
                .body(String.class);
    }

    private String readOpen(Class<?> type, HttpServletRequest request) {
        return String.valueOf(client.get()
                .uri(PeerApi.url(request, "/secrets"))
                .retrieve()
                .hint(JsonView.class.getName(), Account.Open.class)
                .body(type));
    }

    private RestClient.RequestBodySpec echo(HttpServletRequest request) {
        return client.post().uri(PeerApi.url(request, "/echo")).contentType(MediaType.APPLICATION_JSON);
    }
}
