package dev.briskjson.benchmarks.shapes;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.briskjson.annotation.JsonPolymorphic;
import java.util.List;

/** The records of {@link Events}, each under its name in an object of its own. */
public record AroundEvents(List<Event> items) {
    @JsonPolymorphic(tag = JsonPolymorphic.Tag.AROUND)
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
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
