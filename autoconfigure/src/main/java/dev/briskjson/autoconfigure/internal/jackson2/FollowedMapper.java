package dev.briskjson.autoconfigure.internal.jackson2;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import dev.briskjson.jackson.internal.v2.Jackson2Mapper;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A Jackson 2 mapper can be changed or swapped while it is in use, and our bodies follow that. */
final class FollowedMapper {
    private final Supplier<JsonBodies> shared;
    private volatile Jackson2Mapper jackson;
    private volatile @Nullable JsonBodies own;

    FollowedMapper(Jackson2Mapper jackson, Supplier<JsonBodies> shared) {
        this.jackson = jackson;
        this.shared = shared;
    }

    JsonBodies of(ObjectMapper current) {
        if (!jackson.describes(current)) {
            follow(current);
        }
        JsonBodies known = own;
        return known != null ? known : shared.get();
    }

    private synchronized void follow(ObjectMapper current) {
        JsonBodies latest = shared.get().latestBeside();
        if (latest != null && latest.json().jackson() instanceof Jackson2Mapper known && known.describes(current)) {
            own = latest;
            jackson = known;
        } else if (!jackson.describes(current)) {
            Jackson2Mapper changed = jackson.following(current);
            own = shared.get().beside(changed);
            jackson = changed;
        }
    }
}
