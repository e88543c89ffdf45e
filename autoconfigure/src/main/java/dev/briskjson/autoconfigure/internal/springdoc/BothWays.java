package dev.briskjson.autoconfigure.internal.springdoc;

import dev.briskjson.internal.schema.Keywords;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes one component of the schemas for writing and for reading. */
final class BothWays {
    /** Stands on a member while its object is being made, where an annotation says whether it is required. */
    static final String REQUIRED = "x-required";

    private BothWays() {}

    /**
     * What input needs is required. In OpenAPI 3.1 that holds for answers too, so it is not said of a member that is never written.
     *
     * @return null if the type is Jackson's
     */
    static @Nullable Keywords merge(@Nullable Keywords written, @Nullable Keywords read, boolean isRecent) {
        if (written != null) {
            mergeInto(written, read, isRecent);
        }
        return written;
    }

    private static void mergeInto(Keywords written, @Nullable Keywords read, boolean isRecent) {
        if (!written.has("properties")) {
            List<Keywords> ours = written.inner();
            List<Keywords> theirs = read == null ? List.of() : read.inner();
            for (int i = 0; i < ours.size(); i++) {
                mergeInto(ours.get(i), ours.size() == theirs.size() ? theirs.get(i) : null, isRecent);
            }
            return;
        }
        Map<String, Object> input = read != null && read.has("properties") ? read.properties() : null;
        Set<Object> required = new LinkedHashSet<>(input == null || read == null ? List.of() : read.list("required"));
        Map<String, Object> members = written.properties();
        members.replaceAll((name, value) -> {
            Keywords member = (Keywords) value;
            Keywords other = input != null && input.get(name) instanceof Keywords each ? each : null;
            mergeInto(member, other, isRecent);
            return other == null ? (input == null ? member : member.with("readOnly", true)) : joined(member, other);
        });
        for (Map.Entry<String, Object> only : input == null ? Set.<Map.Entry<String, Object>>of() : input.entrySet()) {
            if (!members.containsKey(only.getKey()) && only.getValue() instanceof Keywords member) {
                mergeInto(member, member, isRecent);
                boolean isTag = member.list("enum").size() == 1 && required.contains(only.getKey());
                members.put(only.getKey(), isTag ? member : member.with("writeOnly", true));
            }
        }
        members.forEach((name, value) -> {
            Keywords member = (Keywords) value;
            Object said = member.remove(REQUIRED);
            if (Boolean.FALSE.equals(said) || (isRecent && member.has("writeOnly"))) {
                required.remove(name);
            } else if (said != null) {
                required.add(name);
            }
        });
        written.remove("required");
        required.forEach(name -> written.require((String) name));
    }

    /** Input may have a default, and a null that is never written. */
    private static Keywords joined(Keywords written, Keywords read) {
        Object byDefault = read.get("default");
        if (byDefault != null) {
            written.with("default", byDefault);
        }
        if (!read.allowsNull() || written.allowsNull()) {
            return written;
        }
        Object said = written.remove(REQUIRED);
        Keywords nullable = written.orNull("oneOf");
        return said == null ? nullable : nullable.with(REQUIRED, said);
    }
}
