package dev.briskjson.spi;

import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;

/** Not API: how a serializer treats one member or enum constant. */
public interface MemberView {
    /** What Brisk JSON's own annotations or a contract customizer did to a member, and another library cannot know. */
    enum Change {
        /** It has a name of its own, or its class has a naming policy. */
        RENAMED,
        /** It is hidden from reading. */
        NOT_READ,
        /** It is hidden from writing. */
        NOT_WRITTEN,
        /** It is written only under a condition. */
        CONDITIONAL
    }

    /** Returns the name in Java. */
    String javaName();

    /** Returns the type, with the type arguments of its class filled in. */
    Type type();

    /** Returns the name in JSON; for a flattened member, the prefix of its members' names. */
    String name();

    /** Returns the names of the nested objects that it stands in, under {@code @JsonAt}. */
    default List<String> within() {
        return List.of();
    }

    /** Returns the further names under which it is read. */
    List<String> aliases();

    /** Returns whether input can set it. */
    boolean isRead();

    /** Returns whether it can appear in output. */
    boolean isWritten();

    /** Returns whether it is written, and any condition holds for this object of its class. */
    boolean isWrittenFor(Object owner);

    /** Returns whether input without it is refused. */
    boolean isRequired();

    /** Returns whether Kotlin declares that it may be null. */
    default boolean isNullable() {
        return false;
    }

    /** Returns whether Kotlin gives it a default argument or an initial value. */
    default boolean hasDefault() {
        return false;
    }

    /** Returns whether the number that it holds, directly or in a container, is written in quotes. */
    boolean isQuoted();

    /** Returns the JSON text of each constant of the enum that it holds, directly or in a container; else nothing. */
    List<String> spellings();

    /** Returns whether its own members stand in its place. */
    boolean isFlattened();

    /** Returns whether it is a map whose entries stand in its place. */
    boolean isExtensionData();

    /** Returns what Brisk JSON's own annotations and the contract customizers did to its name and visibility. */
    Set<Change> changes();
}
