package dev.briskjson.autoconfigure.internal.springdoc;

import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.schema.Keywords;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.media.Schema.RequiredMode;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** What Swagger's annotations say about one member. */
final class MemberDocumentation {
    /** The keywords that only annotations, or springdoc's customizers, put into a derived schema. */
    private static final Pattern DOCUMENTING = Pattern.compile(
            "title|description|examples?|deprecated|externalDocs|readOnly|writeOnly|default|xml|x-.*|multipleOf|(min|max)(Length|Items|Properties)");

    private final @Nullable Schema documented;
    private final List<Annotation> annotations;

    MemberDocumentation(List<Annotation> annotations) {
        this.annotations = annotations;
        documented = Annotated.find(annotations, Schema.class);
    }

    static boolean givesItsOwnForm(Schema documented) {
        return documented.implementation() != Void.class
                || !documented.ref().isEmpty()
                || !(documented.type().isEmpty() || documented.type().equals("object"));
    }

    /** Returns whether the application describes the value itself, so that Swagger's schema stands as it is. */
    boolean givesItsOwnForm() {
        return Annotated.find(annotations, ArraySchema.class) != null
                || (documented != null
                        && (givesItsOwnForm(documented)
                                || documented.types().length
                                                + documented.oneOf().length
                                                + documented.anyOf().length
                                                + documented.allOf().length
                                        > 0));
    }

    boolean isHidden() {
        return Annotated.find(annotations, Hidden.class) != null || (documented != null && documented.hidden());
    }

    /** Returns null where the annotation leaves that open. */
    @SuppressWarnings("deprecation")
    @Nullable
    Boolean isRequired() {
        if (documented == null || (documented.requiredMode() == RequiredMode.AUTO && !documented.required())) {
            return null;
        }
        return documented.requiredMode() != RequiredMode.NOT_REQUIRED;
    }

    /** Copies the descriptions, examples and the like from the schema that Swagger has derived. */
    static void copyDocumenting(Keywords derived, Keywords exported) {
        derived.values().forEach((keyword, value) -> {
            if (DOCUMENTING.matcher(keyword).matches()
                    && !(keyword.equals("description") && exported.has(keyword))
                    && !isIdle(keyword, value)) {
                exported.with(keyword, value);
            }
        });
    }

    /** Swagger states the ends of a size even where they are those that any size has. */
    private static boolean isIdle(String keyword, Object value) {
        return (keyword.startsWith("min") && value.toString().equals("0"))
                || (keyword.startsWith("max") && value.toString().equals(String.valueOf(Integer.MAX_VALUE)));
    }

    /** Returns our schema with all that the annotations add. */
    Keywords added(Keywords derived, Keywords exported) {
        copyDocumenting(derived, exported);
        if (documented == null) {
            return exported;
        }
        Map.of(
                        "format",
                        documented.format(),
                        "pattern",
                        documented.pattern(),
                        "enum",
                        String.join("", documented.allowableValues()),
                        "minimum",
                        documented.minimum(),
                        "maximum",
                        documented.maximum())
                .forEach((keyword, given) -> {
                    String exclusive = "exclusive" + StringUtils.capitalize(keyword);
                    for (String each : given.isEmpty() ? List.<String>of() : List.of(keyword, exclusive)) {
                        if (derived.has(each)) {
                            exported.with(each, Objects.requireNonNull(derived.get(each)));
                        }
                    }
                });
        return documented.nullable() ? exported.orNull("oneOf") : exported;
    }
}
