package dev.briskjson.benchmarks.shapes;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/** Records of three named subtypes. */
public record Events(List<Event> items) {
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Pushed.class, name = "pushed"),
        @JsonSubTypes.Type(value = Opened.class, name = "opened"),
        @JsonSubTypes.Type(value = Closed.class, name = "closed")
    })
    public sealed interface Event {}

    public record Pushed(long id, String branch, int commits) implements Event {}

    public record Opened(long id, String title, String author) implements Event {}

    public record Closed(long id, boolean merged) implements Event {}
}
