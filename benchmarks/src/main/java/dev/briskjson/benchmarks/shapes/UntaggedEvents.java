package dev.briskjson.benchmarks.shapes;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.briskjson.annotation.JsonPolymorphic;
import java.util.List;

/** The records of {@link Events}, told apart by their members. */
public record UntaggedEvents(List<Event> items) {
    @JsonPolymorphic(tag = JsonPolymorphic.Tag.NONE)
    @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Pushed.class, name = "Pushed"),
        @JsonSubTypes.Type(value = Opened.class, name = "Opened"),
        @JsonSubTypes.Type(value = Closed.class, name = "Closed")
    })
    public sealed interface Event {}

    public record Pushed(long id, String branch, int commits) implements Event {}

    public record Opened(long id, String title, String author) implements Event {}

    public record Closed(long id, boolean merged) implements Event {}
}
