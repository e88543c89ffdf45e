package dev.briskjson.benchmarks.shapes;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Beans with an any-getter, an any-setter and {@code NON_EMPTY}, as generated API models have. */
public record Resources(List<Resource> items) {
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public static class Resource {
        public @Nullable String name;
        public @Nullable String namespace;
        public @Nullable String uid;
        public @Nullable Long generation;
        public @Nullable Integer replicas;
        public @Nullable Boolean paused;
        public List<String> finalizers = new ArrayList<>();
        public Map<String, String> labels = new LinkedHashMap<>();

        @SuppressWarnings("FieldCanBeFinal") // A final field would not be filled.
        private Map<String, Object> others = new LinkedHashMap<>();

        @JsonAnyGetter
        public Map<String, Object> others() {
            return others;
        }

        @JsonAnySetter
        public void other(String key, Object value) {
            others.put(key, value);
        }
    }
}
