package dev.briskjson.benchmarks.model;

import com.dslplatform.json.CompiledJson;
import java.util.List;

/** A listing of very small objects. */
@CompiledJson
public record Builds(String name, List<Job> jobs) {
    public record Job(String name, String url, String color) {}
}
