package dev.briskjson.benchmarks.model;

import com.dslplatform.json.CompiledJson;
import java.util.List;

/** A catalogue of small objects with short lists. */
@CompiledJson
public record Plugins(String site, List<Plugin> plugins) {
    public record Plugin(
            String name,
            String title,
            String version,
            String url,
            List<String> labels,
            List<Dependency> dependencies,
            List<Developer> developers) {}

    public record Dependency(String name, String version, boolean optional) {}

    public record Developer(String name, String email) {}
}
