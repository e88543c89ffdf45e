package dev.briskjson.options;

/** Turns a name in Java into a name in JSON. {@link NamingPolicy} has the usual ones. */
@FunctionalInterface
public interface NamingStrategy {
    /** Returns the JSON name of a member or map key. */
    String name(String declared);

    /** Returns the JSON name of an enum constant; by default the same as {@link #name}. */
    default String constantName(String declared) {
        return name(declared);
    }
}
