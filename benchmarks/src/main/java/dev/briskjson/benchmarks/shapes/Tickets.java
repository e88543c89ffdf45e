package dev.briskjson.benchmarks.shapes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonDeserialize;

/** Values that are read through a builder. */
public record Tickets(List<Ticket> items) {
    @JsonDeserialize(builder = Builder.class)
    public record Ticket(
            long id, @Nullable String title, @Nullable String state, int priority, boolean open) {}

    public static class Builder {
        private long id;
        private @Nullable String title;
        private @Nullable String state;
        private int priority;
        private boolean open;

        public Builder withId(long value) {
            id = value;
            return this;
        }

        public Builder withTitle(String value) {
            title = value;
            return this;
        }

        public Builder withState(String value) {
            state = value;
            return this;
        }

        public Builder withPriority(int value) {
            priority = value;
            return this;
        }

        public Builder withOpen(boolean value) {
            open = value;
            return this;
        }

        public Ticket build() {
            return new Ticket(id, title, state, priority, open);
        }
    }
}
