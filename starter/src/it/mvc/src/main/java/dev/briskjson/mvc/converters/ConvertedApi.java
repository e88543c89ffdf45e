package dev.briskjson.mvc.converters;

import dev.briskjson.mvc.model.Item;
import dev.briskjson.mvc.model.ItemEndpoints;
import dev.briskjson.mvc.model.Payment;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;

/** The bodies in which a change to the converters shows. */
@RestController
public class ConvertedApi extends ItemEndpoints {
    /** Jackson goes by the getter, and Gson by the modifier. */
    public static class Login {
        private final String user = "ada";
        private final transient String password = "secret";

        public String getUser() {
            return user;
        }

        public String getPassword() {
            return password;
        }
    }

    @GetMapping("/payment")
    Payment payment() {
        return new Payment("Ada", new Payment.Card("4111111111111111"));
    }

    @GetMapping("/login")
    Login login() {
        return new Login();
    }

    @GetMapping("/text")
    String text() {
        return "plain";
    }

    @GetMapping("/events")
    Flux<Item> events() {
        return Flux.just(Item.TEA, Item.MILK);
    }
}
