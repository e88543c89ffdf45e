package dev.briskjson.benchmarks.shapes;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonValue;
import java.util.List;

/** The members of {@link Events}, each beside its tag. Jackson has no such place for a tag, and reads a member named data. */
public record BesideEvents(List<Event> items) {
    @JsonPolymorphic(tag = JsonPolymorphic.Tag.BESIDE, property = "type")
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Pushed.class, name = "Pushed"),
        @JsonSubTypes.Type(value = Opened.class, name = "Opened"),
        @JsonSubTypes.Type(value = Closed.class, name = "Closed")
    })
    public sealed interface Event {}

    @JsonValue
    public record Pushed(Push data) implements Event {}

    @JsonValue
    public record Opened(Opening data) implements Event {}

    @JsonValue
    public record Closed(Closing data) implements Event {}

    public record Push(long id, String branch, int commits) {}

    public record Opening(long id, String title, String author) {}

    public record Closing(long id, boolean merged) {}
}
