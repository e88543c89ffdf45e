package dev.briskjson.mvc.everyday;

import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.mvc.model.Account;
import dev.briskjson.mvc.model.Animal;
import dev.briskjson.mvc.model.Note;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.springframework.http.HttpEntity;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Views that an annotation on the handler picks. */
@RestController
@RequestMapping("/views")
class JsonViewsApi {
    @GetMapping("/account")
    @JsonView(Account.Open.class)
    Account account() {
        return Account.ada();
    }

    @GetMapping("/envelope")
    @JsonView(Account.Open.class)
    Map<String, List<Account>> envelope() {
        return Map.of("accounts", List.of(Account.ada()));
    }

    @GetMapping("/future")
    @JsonView(Account.Open.class)
    CompletableFuture<Account> future() {
        return CompletableFuture.completedFuture(Account.ada());
    }

    @GetMapping("/note")
    @JsonView(Account.Open.class)
    Note note() {
        return Note.secret();
    }

    @GetMapping("/animals")
    @JsonView(Account.Open.class)
    List<Animal> animals() {
        return List.of(new Animal.Dog());
    }

    @GetMapping("/animals-entity")
    @JsonView(Account.Open.class)
    ResponseEntity<List<Animal>> animalsEntity() {
        return ResponseEntity.ok(animals());
    }

    @GetMapping("/animals-future")
    @JsonView(Account.Open.class)
    CompletableFuture<ResponseEntity<List<Animal>>> animalsFuture() {
        return CompletableFuture.completedFuture(animalsEntity());
    }

    @PostMapping("/account")
    String read(@JsonView(Account.Open.class) @RequestBody Account account) {
        return account.toString();
    }

    @PostMapping("/note")
    String readNote(@JsonView(Account.Open.class) @RequestBody Note note) {
        return note.toString();
    }

    @PostMapping("/account-entity")
    String readEntity(@JsonView(Account.Open.class) HttpEntity<Account> account) {
        return String.valueOf(account.getBody());
    }
}
