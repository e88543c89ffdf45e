package dev.briskjson.models;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/**
 * Every difference that is allowed: those of docs/migrating-from-jackson.md that are no error, leak or loss. Two need no
 * rule: member order, because {@link Json} has none, and an absent primitive being zero, because Jackson then either
 * agrees or fails. {@link Respelling} and {@link HiddenMembers} apply the two that only generated classes meet.
 *
 * @param classes the model classes in the instance that was written
 */
record Excuses(Set<Class<?>> classes) {
    static final String CAMEL_CASED_NAME = "camel-cased name";
    static final String KEPT_DISCRIMINATOR = "discriminator that Jackson loses";
    static final String KEPT_ENTRIES = "any-setter's entries that Jackson loses";
    static final String KEPT_OFFSET = "kept offset";
    static final String NAME_IN_ANOTHER_CASE = "name read in another case";
    static final String SET_IN_ORDER = "field that is set twice, in the input's order";
    static final String STAYS_HIDDEN = "ignored member that stays hidden";

    /** {@code OrderId} becomes {@code orderId}, unless it is a map's key or an annotation has spelt it out. */
    boolean isCamelCasedName(String stock, String ours) {
        return stock.equalsIgnoreCase(ours)
                && prefixes()
                        .anyMatch(prefix -> accessors().anyMatch(each -> ours.equals(prefix + camelCasedName(each))))
                && accessors().flatMap(Excuses::annotatedNames).noneMatch(stock::equals);
    }

    /** A field {@code isNew} with {@code @JsonIgnore} hides its getter too, which to Jackson is another member, {@code new}. */
    boolean isOfIgnoredField(String name) {
        return accessors()
                .anyMatch(each -> each instanceof Field field
                        && field.isAnnotationPresent(JsonIgnore.class)
                        && field.getName().equals("is" + StringUtils.capitalize(name)));
    }

    /** A subtype inside another value has its declared discriminator, where Jackson writes no such member. */
    boolean isKeptDiscriminator(String ownerPath, String name, Json value) {
        return !ownerPath.equals("$")
                && value instanceof Json.Scalar id
                && classes.stream().anyMatch(type -> {
                    JsonTypeInfo info = AnnotationUtils.findAnnotation(type, JsonTypeInfo.class);
                    return info != null
                            && name.equals(
                                    info.property().isEmpty() ? info.use().getDefaultPropertyName() : info.property())
                            && typeNames(type).anyMatch(id.text()::equals);
                });
    }

    /** Returns the value inside a discriminator that is declared as a wrapper, in a subtype inside another value. */
    Optional<Json> insideKeptWrapper(String path, Json value) {
        if (path.equals("$")) {
            return Optional.empty();
        } else if (value instanceof Json.Elements pair
                && pair.values().size() == 2
                && pair.values().get(0) instanceof Json.Scalar id
                && isWrapperId(id.text(), JsonTypeInfo.As.WRAPPER_ARRAY)) {
            return Optional.of(pair.values().get(1));
        } else if (value instanceof Json.Members object && object.byName().size() == 1) {
            return object.byName().entrySet().stream()
                    .filter(only ->
                            only.getValue().size() == 1 && isWrapperId(only.getKey(), JsonTypeInfo.As.WRAPPER_OBJECT))
                    .map(only -> only.getValue().get(0))
                    .findFirst();
        }
        return Optional.empty();
    }

    private boolean isWrapperId(String id, JsonTypeInfo.As place) {
        return classes.stream().anyMatch(type -> {
            JsonTypeInfo info = AnnotationUtils.findAnnotation(type, JsonTypeInfo.class);
            JsonFormat format = AnnotationUtils.findAnnotation(type, JsonFormat.class);
            // An array has no room for a property.
            boolean isArray = format != null && format.shape() == JsonFormat.Shape.ARRAY;
            return info != null
                    && (isArray && info.include() == JsonTypeInfo.As.PROPERTY
                                    ? JsonTypeInfo.As.WRAPPER_ARRAY
                                    : info.include())
                            == place
                    && typeNames(type).anyMatch(id::equals);
        });
    }

    /** Jackson puts off the setters of a class with a creator and runs them backwards, so a map that is set wipes out later entries. */
    static Difference keptEntries(Difference difference, String input) {
        boolean applies = difference.kind().equals("other keys")
                && difference.path().endsWith(".extra")
                && input.matches("(?is).*\"extra\":.*")
                && difference.ours().length() > difference.stock().length();
        return applies ? difference.excusedBy(KEPT_ENTRIES) : difference;
    }

    /** For the same reason, the first of two members that set one field wins with Jackson, and the last with us. */
    static Difference lastOfTwo(Difference difference, String input) {
        boolean applies = difference.kind().startsWith("another ")
                && difference.path().endsWith(".mTitle")
                && input.matches("(?s).*\"mTitle\":.*\"title\":.*");
        return applies ? difference.excusedBy(SET_IN_ORDER) : difference;
    }

    /** The discriminator is also given to the member that has its name in another case. Jackson lists that one as known. */
    static Difference visibleDiscriminator(Difference difference) {
        return difference.stock().matches("(?s)Unrecognized\\w+: Unrecognized \\w+ \"kind\".*known propert.*\"Kind\".*")
                ? difference.excusedBy(NAME_IN_ANOTHER_CASE)
                : difference;
    }

    /** A name that comes again in another case is passed over. */
    static Difference repeatedName(Difference difference, String input) {
        Matcher unknown = Pattern.compile("^Unrecognized\\w+: Unrecognized \\w+ (\"[^\"]+\")")
                .matcher(difference.stock());
        boolean applies = unknown.find()
                && input.replace(unknown.group(1), "")
                        .toLowerCase(Locale.ROOT)
                        .contains(unknown.group(1).toLowerCase(Locale.ROOT) + ":");
        return applies ? difference.excusedBy(NAME_IN_ANOTHER_CASE) : difference;
    }

    /** The instant is the same, and Jackson has converted it to UTC. */
    static boolean isKeptOffset(Object stock, Object ours) {
        if (stock instanceof ZonedDateTime utc && ours instanceof ZonedDateTime kept) {
            return isKeptOffset(utc.toOffsetDateTime(), kept.toOffsetDateTime());
        }
        return stock instanceof OffsetDateTime utc
                && ours instanceof OffsetDateTime kept
                && utc.getOffset().equals(ZoneOffset.UTC)
                && utc.isEqual(kept);
    }

    private Stream<AnnotatedElement> accessors() {
        return classes.stream()
                .flatMap(type -> Stream.concat(
                        Classes.fields(type).stream(), Stream.of(ReflectionUtils.getAllDeclaredMethods(type))));
    }

    private Stream<String> prefixes() {
        return Stream.concat(
                Stream.of(""),
                accessors()
                        .flatMap(each -> Stream.ofNullable(each.getAnnotation(JsonUnwrapped.class)))
                        .map(JsonUnwrapped::prefix));
    }

    private static String camelCasedName(AnnotatedElement accessor) {
        String name = accessor instanceof Method method
                ? method.getName().replaceFirst("^(get|is)", "")
                : ((Field) accessor).getName();
        // Of several leading capitals, the last may start the next word, as in URLPath.
        return Pattern.compile("^([A-Z]+(?![a-z])|[A-Z])")
                .matcher(name)
                .replaceFirst(capitals -> capitals.group().toLowerCase(Locale.ROOT));
    }

    private static Stream<String> annotatedNames(AnnotatedElement accessor) {
        return Stream.concat(
                Stream.ofNullable(accessor.getAnnotation(JsonProperty.class)).map(JsonProperty::value),
                Stream.ofNullable(accessor.getAnnotation(JsonGetter.class)).map(JsonGetter::value));
    }

    private static Stream<String> typeNames(Class<?> type) {
        Stream<String> listed = Stream.ofNullable(AnnotationUtils.findAnnotation(type, JsonSubTypes.class))
                .flatMap(subtypes -> Stream.of(subtypes.value()))
                .filter(subtype -> subtype.value() == type)
                .map(JsonSubTypes.Type::name);
        return Stream.concat(
                listed,
                Stream.ofNullable(type.getAnnotation(JsonTypeName.class)).map(JsonTypeName::value));
    }
}
