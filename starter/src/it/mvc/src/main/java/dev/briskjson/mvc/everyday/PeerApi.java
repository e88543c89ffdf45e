package dev.briskjson.mvc.everyday;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** What the application's own clients call. It deals in text, so that only the client's converters are at work. */
@RestController
@RequestMapping(path = "/peer", produces = MediaType.APPLICATION_JSON_VALUE)
class PeerApi {
    static String url(HttpServletRequest request, String path) {
        return "http://127.0.0.1:" + request.getLocalPort() + "/peer" + path;
    }

    @PostMapping("/echo")
    String echo(@RequestBody String body) {
        return body;
    }

    @GetMapping("/item")
    String item() {
        return "{\"itemName\":\"tea\",\"count\":2}";
    }

    @GetMapping("/snake-case-item")
    String snakeCaseItem() {
        return "{\"item_name\":\"tea\",\"count\":2}";
    }

    @GetMapping("/secrets")
    String secrets() {
        return "{\"name\":\"Ada\",\"token\":\"secret\",\"text\":\"secret\"}";
    }

    @GetMapping("/broken")
    String broken() {
        return "{\"itemName\":\"tea\",\"count\":\"many\"}";
    }
}
