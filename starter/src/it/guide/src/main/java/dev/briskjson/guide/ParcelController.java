package dev.briskjson.guide;

import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonRequired;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Positive;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ParcelController {
    enum State {
        NEW,
        IN_TRANSIT
    }

    record Parcel(
            @JsonRequired String trackingId,
            @JsonDefault("1") @Positive int itemCount,
            State state) {}

    @PostMapping("/parcels")
    Parcel create(@Valid @RequestBody Parcel parcel) {
        return parcel;
    }
}
