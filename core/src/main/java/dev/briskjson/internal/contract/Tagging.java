package dev.briskjson.internal.contract;

/**
 * How the JSON of a family says which of its classes a value has.
 *
 * @param property the name of the tag; empty where that is no member's value
 * @param content the name of the value where that stands beside the tag; else empty
 */
public record Tagging(Place place, String property, String content) {
    static final String USUAL_PROPERTY = "$type";
    static final String USUAL_CONTENT = "data";

    /** The places of {@code @JsonPolymorphic}, and two that only Jackson's annotations ask for. */
    public enum Place {
        INSIDE,
        AROUND,
        BESIDE,
        NONE,
        /** Jackson's {@code WRAPPER_ARRAY}: {@code ["dog",{"tricks":3}]}. */
        PAIR,
        /** Jackson's {@code DEDUCTION}: no tag, and the first names that leave one class decide. */
        DEDUCED
    }

    public static Tagging inside(String property) {
        return new Tagging(Place.INSIDE, property, "");
    }

    /** Returns one of the places that have no names. */
    public static Tagging of(Place place) {
        return new Tagging(place, "", "");
    }

    public boolean isInside() {
        return place == Place.INSIDE;
    }

    /** Returns whether the tag is the value of a member, which a subtype may then have too. */
    public boolean hasProperty() {
        return place == Place.INSIDE || place == Place.BESIDE;
    }

    /** Returns whether the value stands one level down, in an object or array that has the tag. */
    public boolean wraps() {
        return place == Place.AROUND || place == Place.BESIDE || place == Place.PAIR;
    }
}
