package dev.briskjson.adapters;

import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.annotation.JsonIgnore;
import java.time.Instant;
import java.time.LocalDate;

record Parcel(
        @JsonView(Parcel.Public.class) int itemCount,
        State state,
        Instant sentAt,
        LocalDate dueOn,
        @JsonIgnore String password) {
    static final Parcel SENT = new Parcel(
            2, State.IN_TRANSIT, Instant.parse("2024-03-05T10:15:30.120Z"), LocalDate.of(2024, 3, 7), "secret");
    static final Parcel READ = new Parcel(2, SENT.state, SENT.sentAt, SENT.dueOn, null);
    static final String JSON = """
        {"item_count":2,"state":"in-transit","sent_at":"2024-03-05T10:15:30.120Z","due_on":"2024-03-07"}""";

    enum State {
        NEW,
        IN_TRANSIT
    }

    interface Public {}
}
