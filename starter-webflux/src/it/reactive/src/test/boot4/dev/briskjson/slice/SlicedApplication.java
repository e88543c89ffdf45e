package dev.briskjson.slice;

import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.convert.TypeContract;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@SpringBootApplication
class SlicedApplication {
    record Login(String name, String password) {}
}

@RestController
class Logins {
    @GetMapping("/login")
    SlicedApplication.Login login() {
        return new SlicedApplication.Login("u", "secret");
    }
}

@Component
class NoPasswords implements ContractCustomizer {
    @Override
    public void customize(TypeContract type) {
        if (type.type() == SlicedApplication.Login.class) {
            type.member("password").ignore();
        }
    }
}
