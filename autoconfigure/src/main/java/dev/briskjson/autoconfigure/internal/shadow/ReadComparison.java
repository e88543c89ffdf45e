package dev.briskjson.autoconfigure.internal.shadow;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.types.Types;
import dev.briskjson.spi.MemberView;
import dev.briskjson.tree.JsonArray;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.tree.JsonObject;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares two objects that were read from one body. */
public final class ReadComparison extends Comparison {

    private final byte[] body;

    public ReadComparison(JsonSerializer serializer, Type type, byte[] body) {
        super(serializer, type);
        this.body = body;
    }

    @Override
    @Nullable
    Object value(Attempt succeeded) {
        return succeeded.result();
    }

    @Override
    List<Finding> differences(@Nullable Object jacksons, @Nullable Object other) {
        Trail trail = new Trail();
        new ObjectWalk().compare(jacksons, other, trail);
        return trail.findings((steps, kind) -> places.along(steps, type, jacksons)).stream()
                .map(finding -> cameInAnotherCase(finding.place().member())
                        ? new Finding(finding.place(), finding.kind(), "naming.case-insensitive")
                        : finding)
                .toList();
    }

    @Override
    Finding refusal(List<Object> steps, Place place, Kind kind) {
        JsonNode value;
        try {
            value = JsonNode.parse(body, serializer.options());
        } catch (JsonReadException malformed) {
            return new Finding(place, kind);
        }
        for (Object step : steps) {
            value = step instanceof Integer index && value instanceof JsonArray array && index < array.size()
                    ? array.get(index)
                    : value instanceof JsonObject object ? object.members().get(step.toString()) : null;
        }
        if (value == null) {
            return new Finding(place, kind, null, true);
        }
        // The place has the class of the value that was read, and a primitive refuses more than its box.
        Class<?> declared =
                place.member() != null && Types.raw(place.member().type()).isPrimitive()
                        ? Types.raw(place.member().type())
                        : place.type();
        return new Finding(
                place, kind, OptionTrials.deciding(value, declared, serializer.options(), kind == Kind.REFUSED_BY_US));
    }

    private boolean cameInAnotherCase(@Nullable MemberView member) {
        if (member == null || !serializer.options().caseInsensitive()) {
            return false;
        }
        List<String> names = Stream.concat(Stream.of(member.name()), member.aliases().stream())
                .toList();
        return Pattern.compile(
                        names.stream().map(Pattern::quote).collect(Collectors.joining("|", "\"(", ")\"\\s*:")),
                        Pattern.CASE_INSENSITIVE)
                .matcher(new String(body, StandardCharsets.UTF_8))
                .results()
                .anyMatch(name -> !names.contains(name.group(1)));
    }
}
