package dev.briskjson.mvc.everyday;

import dev.briskjson.mvc.model.Item;
import dev.briskjson.mvc.model.Result;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpEntity;
import org.springframework.http.RequestEntity;
import org.springframework.util.FileCopyUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;

/** Each way to take a request's body. The answers are text that shows the classes that were bound. */
@RestController
@RequestMapping("/arguments")
class ArgumentsApi extends GenericEndpoint<Item> {
    record Checked(@NotBlank String itemName) {}

    @PostMapping("/required")
    String required(@RequestBody Item item) {
        return item.toString();
    }

    @PostMapping("/not-required")
    String notRequired(@RequestBody(required = false) Item item) {
        return String.valueOf(item);
    }

    @PostMapping("/optional")
    String optional(@RequestBody Optional<Item> item) {
        return item.toString();
    }

    @PostMapping("/valid")
    String valid(@Valid @RequestBody Checked item) {
        return item.toString();
    }

    @PostMapping("/binding-result")
    String bindingResult(@Valid @RequestBody Checked item, BindingResult errors) {
        return errors.getFieldErrors().stream()
                .map(FieldError::getField)
                .toList()
                .toString();
    }

    @PostMapping("/list")
    String list(@RequestBody List<Item> items) {
        return items.toString();
    }

    @PostMapping("/array")
    String array(@RequestBody Item[] items) {
        return Arrays.toString(items);
    }

    @PostMapping("/envelope")
    String envelope(@RequestBody Result<List<Item>> result) {
        return result.toString();
    }

    @PostMapping("/map")
    String map(@RequestBody Map<String, Object> members) {
        return members.toString();
    }

    @PostMapping("/object")
    String object(@RequestBody Object value) {
        return value.toString();
    }

    @PostMapping("/int")
    String integer(@RequestBody int value) {
        return Integer.toString(value);
    }

    @PostMapping("/http-entity")
    String httpEntity(HttpEntity<Item> entity) {
        return entity.getHeaders().getContentType() + " " + entity.getBody();
    }

    @PostMapping("/request-entity")
    String requestEntity(RequestEntity<List<Item>> entity) {
        return entity.getMethod() + " " + entity.getBody();
    }

    @PostMapping("/parts")
    String parts(@RequestPart Item item, @RequestPart(required = false) List<Item> more, @RequestPart String note) {
        return item + " " + more + " " + note;
    }

    @PostMapping("/string")
    String string(@RequestBody String body) {
        return "got " + body;
    }

    @PostMapping("/bytes")
    String bytes(@RequestBody byte[] body) {
        return string(new String(body, StandardCharsets.UTF_8));
    }

    @PostMapping("/resource")
    String resource(@RequestBody Resource body) throws IOException {
        return bytes(body.getContentAsByteArray());
    }

    @PostMapping("/input-stream")
    String inputStream(InputStream body) throws IOException {
        return bytes(body.readAllBytes());
    }

    @PostMapping("/reader")
    String reader(Reader body) throws IOException {
        return string(FileCopyUtils.copyToString(body));
    }

    @PostMapping("/form")
    String form(@ModelAttribute Item item) {
        return item.toString();
    }
}
