package dev.briskjson.guide;

import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.autoconfigure.UseSerializer;
import dev.briskjson.value.Raw;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
class WebhookController {
    private final SecretKeySpec key;

    WebhookController(@Value("${carrier.secret}") String secret) {
        key = new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), "HmacSHA256");
    }

    @JsonPolymorphic(property = "event")
    sealed interface Event {}

    record Delivered(@NotBlank String trackingId) implements Event {}

    record Lost(@NotBlank String trackingId, String lastSeen) implements Event {}

    @PostMapping("/webhooks/carrier")
    @UseSerializer("carrier")
    Event receive(@RequestHeader("Signature") String signature, @Valid @RequestBody Raw<Event> body)
            throws GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(key);
        String expected = HexFormat.of().formatHex(mac.doFinal(body.bytes()));
        if (!MessageDigest.isEqual(
                expected.getBytes(StandardCharsets.UTF_8), signature.getBytes(StandardCharsets.UTF_8))) {
            throw new ResponseStatusException(HttpStatus.UNAUTHORIZED);
        }
        return body.value();
    }
}
