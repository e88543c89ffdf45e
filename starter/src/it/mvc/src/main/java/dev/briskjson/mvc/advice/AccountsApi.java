package dev.briskjson.mvc.advice;

import dev.briskjson.mvc.model.Account;
import dev.briskjson.mvc.model.Animal;
import dev.briskjson.mvc.model.Note;
import dev.briskjson.mvc.model.Profile;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpEntity;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Handlers that say nothing of views or filters. */
@RestController
public class AccountsApi {
    @GetMapping("/account")
    Account account() {
        return Account.ada();
    }

    @GetMapping("/animals")
    ResponseEntity<List<Animal>> animals() {
        return ResponseEntity.ok(List.of(new Animal.Dog()));
    }

    @GetMapping("/map")
    Map<String, Object> map() {
        return Map.of("account", Account.ada());
    }

    @GetMapping("/note")
    Note note() {
        return Note.secret();
    }

    @PostMapping("/note")
    String readNote(@RequestBody Note note) {
        return note.toString();
    }

    @GetMapping("/profile")
    Profile profile() {
        return Profile.ADA;
    }

    @PostMapping("/account")
    String read(@RequestBody Account account) {
        return account.toString();
    }

    @PostMapping("/accounts")
    String readAll(HttpEntity<List<Account>> accounts) {
        return String.valueOf(accounts.getBody());
    }
}
