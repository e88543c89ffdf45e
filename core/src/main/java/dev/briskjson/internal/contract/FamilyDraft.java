package dev.briskjson.internal.contract;

import dev.briskjson.annotation.JsonPolymorphic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What our annotations and the customizers say about the subtypes of one class. */
final class FamilyDraft {
    final List<Subtype> subtypes = new ArrayList<>();
    final Map<Class<?>, List<String>> aliases = new LinkedHashMap<>();

    JsonPolymorphic.@Nullable Tag tag;

    @Nullable
    String property;

    @Nullable
    String content;

    @Nullable
    Class<?> fallback;

    /** Returns whether the class is the head of a family. */
    boolean isDeclared() {
        return tag != null || property != null;
    }

    /** Returns whether it is, and with a tag that is no member of the values themselves. */
    boolean hasOuterTag() {
        return tag != null && tag != JsonPolymorphic.Tag.INSIDE;
    }

    /** Returns null unless a family is declared. */
    @Nullable
    Tagging tagging(TypeDraft owner) {
        if (content != null && tag != JsonPolymorphic.Tag.BESIDE) {
            throw owner.error(
                    "the content of @JsonPolymorphic has no effect without tag = BESIDE; set tag = BESIDE, or remove the content attribute");
        } else if (!isDeclared()) {
            return null;
        }
        String name = Objects.requireNonNullElse(property, Tagging.USUAL_PROPERTY);
        return switch (tag == null ? JsonPolymorphic.Tag.INSIDE : tag) {
            case INSIDE -> Tagging.inside(name);
            case AROUND -> nameless(Tagging.Place.AROUND, name, owner);
            case NONE -> nameless(Tagging.Place.NONE, name, owner);
            case BESIDE -> {
                String value = Objects.requireNonNullElse(content, Tagging.USUAL_CONTENT);
                if (value.equalsIgnoreCase(name)) {
                    throw owner.error("its tag and its content are both named \"" + name + "\"; rename one");
                }
                yield new Tagging(Tagging.Place.BESIDE, name, value);
            }
        };
    }

    private static Tagging nameless(Tagging.Place place, String property, TypeDraft owner) {
        if (!property.equals(Tagging.USUAL_PROPERTY)) {
            throw owner.error("the property of @JsonPolymorphic has no effect with tag = " + place + "; remove it");
        }
        return Tagging.of(place);
    }
}
