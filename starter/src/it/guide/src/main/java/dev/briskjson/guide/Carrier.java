package dev.briskjson.guide;

import dev.briskjson.autoconfigure.JsonSerializers;
import java.net.URI;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;

@Component
class Carrier {
    record Pickup(String trackingId, Instant readyAt) {}

    record Booking(String bookingId) {}

    private final RestClient client;

    @SuppressWarnings("removal") // Both lines of Spring have messageConverters.
    Carrier(RestClient.Builder builder, JsonSerializers serializers) {
        client = builder.messageConverters(all -> all.add(0, serializers.messageConverter("carrier")))
                .build();
    }

    @Nullable
    Booking book(URI address, Pickup pickup) {
        return client.post().uri(address).body(pickup).retrieve().body(Booking.class);
    }
}
