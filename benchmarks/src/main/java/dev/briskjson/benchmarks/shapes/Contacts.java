package dev.briskjson.benchmarks.shapes;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Beans with two flattened members. */
public record Contacts(List<Contact> items) {
    public static class Contact {
        public long id;
        public @Nullable String name;

        @JsonUnwrapped
        public Address address = new Address();

        @JsonUnwrapped
        public Audit audit = new Audit();
    }

    public static class Address {
        public @Nullable String street;
        public @Nullable String city;
        public int floor;
    }

    public static class Audit {
        public @Nullable String changedBy;
        public long changedAt;
        public boolean deleted;
    }
}
