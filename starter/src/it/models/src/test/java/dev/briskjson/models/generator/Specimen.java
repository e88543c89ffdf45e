package dev.briskjson.models.generator;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * One generated source file. Its nested class {@code Body} is the declared type, and {@code Mixin} that type's mixin.
 *
 * @param members those of the body, its supertypes and its subtypes
 * @param json makes a plausible document, which differs with the number
 * @param discriminator the name and value that choose a subtype, as JSON, or empty
 */
public record Specimen(
        String name,
        String source,
        List<Member> members,
        Set<Trait> traits,
        IntFunction<String> json,
        String discriminator) {
    public static final String PACKAGE = "generated";

    public enum Trait {
        /** The type id is the name in an object around the value. */
        IN_OBJECT,
        /** It comes before the value in an array. */
        IN_ARRAY,
        GENERIC,
        NAMING_STRATEGY,
        UNWRAPS
    }

    /** Returns the other specimens that the members hold, at any depth. */
    public Stream<Specimen> reached() {
        return members.stream()
                .flatMap(member -> Stream.ofNullable(member.type().specimen()))
                .flatMap(Specimen::withReached);
    }

    public Stream<Specimen> withReached() {
        return Stream.concat(Stream.of(this), reached());
    }
}
