package dev.briskjson.autoconfigure.internal.shadow;

import dev.briskjson.spi.MemberView;
import org.jspecify.annotations.Nullable;

/**
 * A place in a body, as far as it can be shown.
 *
 * @param path with no text from the body but the names of declared members
 * @param owner the class that has the member, or null
 * @param member the last member on the path, or null if the path ends elsewhere
 * @param type the class of the value there, or Object if that is not known
 * @param isKey whether the path ends at a map's key
 */
record Place(
        String path, @Nullable Class<?> owner, @Nullable MemberView member, Class<?> type, boolean isKey) {

    /** Returns whether this is that place, or lies inside it. */
    boolean isWithin(Place other) {
        return path.equals(other.path) || path.startsWith(other.path + ".") || path.startsWith(other.path + "[");
    }
}
