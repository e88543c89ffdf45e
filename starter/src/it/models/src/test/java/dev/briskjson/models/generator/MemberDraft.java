package dev.briskjson.models.generator;

import java.beans.Introspector;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** A member while its accessors and annotations are being chosen. */
final class MemberDraft {
    /** A parameter is a creator's or a builder method's. */
    enum Site {
        FIELD,
        GETTER,
        SETTER,
        PARAMETER
    }

    final String field;

    /** What follows "get" and "set". */
    final String stem;

    final List<String> explicitNames = new ArrayList<>();
    final List<String> aliases = new ArrayList<>();
    MemberType type;
    boolean isFinal;
    boolean isStatic;
    boolean initialised;
    boolean ignoredInWriting;
    boolean ignoredInReading;

    private final Map<Site, Map<String, String>> annotations = new EnumMap<>(Site.class);

    MemberDraft(String field, String stem, MemberType type) {
        this.field = field;
        this.stem = stem;
        this.type = type;
    }

    /** Replaces an annotation of the same type, since none is repeatable. */
    void annotate(Site site, String annotation) {
        annotations
                .computeIfAbsent(site, first -> new LinkedHashMap<>())
                .put(annotation.split("\\(")[0], annotation);
    }

    String annotations(Site site) {
        return annotations.getOrDefault(site, Map.of()).values().stream()
                .map(each -> each + " ")
                .collect(Collectors.joining());
    }

    /** An ignored member starts blank, which is how {@code HiddenMembers} can tell that input has left it alone. */
    String initial() {
        return initialised && !ignoredInReading ? type.initial() : type.zero();
    }

    String declaration() {
        return type.source() + " " + field;
    }

    List<String> implicitNames() {
        String lowered = Pattern.compile("^[A-Z]+")
                .matcher(stem)
                .replaceFirst(capitals -> capitals.group().toLowerCase(Locale.ROOT));
        return Stream.of(field, lowered, Introspector.decapitalize(stem), StringUtils.uncapitalize(stem), stem)
                .distinct()
                .toList();
    }

    Member finish() {
        return new Member(
                field,
                type,
                implicitNames(),
                Stream.concat(explicitNames.stream(), aliases.stream())
                        .distinct()
                        .toList(),
                ignoredInWriting,
                ignoredInReading,
                annotations.values().stream()
                        .flatMap(each -> each.keySet().stream())
                        .collect(Collectors.toSet()));
    }
}
