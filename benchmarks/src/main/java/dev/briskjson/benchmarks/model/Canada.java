package dev.briskjson.benchmarks.model;

import com.dslplatform.json.CompiledJson;
import java.util.List;

/** The GeoJSON outline canada.json: almost nothing but doubles. */
@CompiledJson
public record Canada(String type, List<Feature> features) {

    public record Feature(String type, Labels properties, Geometry geometry) {}

    public record Labels(String name) {}

    @SuppressWarnings("ArrayRecordComponent") // Nested arrays are what this workload measures.
    public record Geometry(String type, double[][][] coordinates) {}
}
