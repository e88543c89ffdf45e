package dev.briskjson.internal.schema;

import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Bean Validation's constraints, known by name. Those of other groups than the default one hold only sometimes, and are left out. */
final class Constraints {
    private static final Set<String> PACKAGES = Set.of(
            "jakarta.validation.constraints", "javax.validation.constraints", "org.hibernate.validator.constraints");

    private final List<Annotation> constraints;

    Constraints(List<Annotation> annotations) {
        constraints = annotations.stream()
                .filter(each -> PACKAGES.contains(each.annotationType().getPackageName()))
                .flatMap(each -> attribute(each, "value") instanceof Annotation[] repeated
                        ? Stream.of(repeated)
                        : Stream.of(each))
                .filter(each -> attribute(each, "groups") instanceof Class<?>[] groups
                        && (groups.length == 0
                                || Stream.of(groups)
                                        .anyMatch(group -> group.getName().endsWith(".validation.groups.Default"))))
                .toList();
    }

    /** Returns null for an annotation that has no such attribute. */
    static @Nullable Object attribute(Annotation annotation, String name) {
        try {
            return annotation.annotationType().getMethod(name).invoke(annotation);
        } catch (ReflectiveOperationException absent) {
            return null;
        }
    }

    boolean demandValue() {
        return constraints.stream()
                .anyMatch(each -> each.annotationType().getSimpleName().matches("Not(Null|Empty|Blank)"));
    }

    /** Narrows a schema that stands in place. A reference has no type, so a shared definition is never touched. */
    void narrow(Keywords schema) {
        for (Annotation constraint : constraints) {
            String name = constraint.annotationType().getSimpleName();
            switch (String.valueOf(schema.get("type"))) {
                case "integer", "number" -> narrowNumber(schema, name, constraint);
                case "array" -> narrowSize(schema, "Items", name, constraint);
                case "object" -> narrowSize(schema, "Properties", name, constraint);
                case "string" -> narrowText(schema, name, constraint);
                case "boolean" -> {
                    if (name.startsWith("Assert")) {
                        schema.with("const", name.equals("AssertTrue"));
                    }
                }
                default -> {}
            }
        }
    }

    private static void narrowText(Keywords schema, String name, Annotation constraint) {
        // The size of binary data counts bytes.
        if (schema.has("contentEncoding") || "byte".equals(schema.get("format"))) {
            return;
        }
        narrowSize(schema, "Length", name, constraint);
        if (name.equals("Email") || name.equals("URL")) {
            schema.with("format", name.equals("Email") ? "email" : "uri");
        } else if (name.equals("NotBlank") && !schema.has("pattern")) {
            schema.with("pattern", "\\S");
        } else if (name.equals("Pattern")
                && attribute(constraint, "flags") instanceof Object[] flags
                && flags.length == 0) {
            // The constraint matches the whole text, and a schema's pattern any part of it.
            String regex = String.valueOf(attribute(constraint, "regexp"));
            boolean isAnchored = regex.startsWith("^") && regex.endsWith("$") && !regex.contains("|");
            schema.with("pattern", isAnchored ? regex : regex.contains("|") ? "^(" + regex + ")$" : "^" + regex + "$");
        }
    }

    private static void narrowSize(Keywords schema, String unit, String name, Annotation constraint) {
        if (name.equals("NotEmpty") || name.equals("NotBlank")) {
            bound(schema, "min" + unit, 1);
        } else if (name.equals("Size") || name.equals("Length")) {
            if (attribute(constraint, "min") instanceof Integer least && least > 0) {
                bound(schema, "min" + unit, least);
            }
            if (attribute(constraint, "max") instanceof Integer most && most < Integer.MAX_VALUE) {
                bound(schema, "max" + unit, most);
            }
        }
    }

    private static void narrowNumber(Keywords schema, String name, Annotation constraint) {
        boolean isExclusive = Boolean.FALSE.equals(attribute(constraint, "inclusive"));
        switch (name) {
            case "Min", "DecimalMin" ->
                bound(schema, isExclusive ? "exclusiveMinimum" : "minimum", attribute(constraint, "value"));
            case "Max", "DecimalMax" ->
                bound(schema, isExclusive ? "exclusiveMaximum" : "maximum", attribute(constraint, "value"));
            case "Range" -> {
                bound(schema, "minimum", attribute(constraint, "min"));
                bound(schema, "maximum", attribute(constraint, "max"));
            }
            case "Positive" -> bound(schema, "exclusiveMinimum", 0);
            case "PositiveOrZero" -> bound(schema, "minimum", 0);
            case "Negative" -> bound(schema, "exclusiveMaximum", 0);
            case "NegativeOrZero" -> bound(schema, "maximum", 0);
            default -> {}
        }
    }

    /** Sets a bound, unless the schema has a tighter one. */
    private static void bound(Keywords schema, String keyword, @Nullable Object value) {
        BigDecimal bound = new BigDecimal(String.valueOf(value));
        Object before = schema.get(keyword);
        BigDecimal other = before == null ? bound : new BigDecimal(before.toString());
        schema.with(keyword, keyword.toLowerCase(Locale.ROOT).contains("min") ? bound.max(other) : bound.min(other));
    }
}
