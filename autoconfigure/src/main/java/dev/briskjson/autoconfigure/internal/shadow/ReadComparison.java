package dev.briskjson.autoconfigure.internal.shadow;

import dev.briskjson.JsonSerializer;
import dev.briskjson.spi.MemberView;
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
