package dev.briskjson.internal.contract;

import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.options.Omit;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A member or enum constant on its way to a shape. The source fills in what the class declares, and {@link MemberRules}
 * overlays that. Hiding is not overlaid: each keeps its own say, and {@link Exposure} weighs the two.
 */
public final class MemberDraft extends JavaMember {
    final MemberRules rules = new MemberRules(this);

    /** Whether the conventions and Jackson's annotations allow reading, and writing. */
    public boolean read = true;

    public boolean written = true;

    /** Whether it was made a member on purpose, which opens its non-public accessors too. */
    public boolean included;

    /** Null where the naming policy gives the name. */
    public @Nullable String name;

    public final List<String> aliases = new ArrayList<>();
    public @Nullable Omit omit;
    public boolean required;
    public Style style = Style.PLAIN;
    public @Nullable JsonConverterFactory converter;
    public boolean isValue;
    public boolean enumFallback;
    public boolean extensionData;
    public @Nullable String flattenPrefix;

    /** Whether an entry of its extension data may have the name of a member. */
    boolean repeatsNames;

    /** Whether a flattened member is made even if none of its members comes. */
    public boolean madeWhenAbsent;

    // What only the translation of Jackson's annotations sets.

    /** Getters and setters that are passed over in favour of others. */
    public final List<Accessor> unused = new ArrayList<>();

    /** The method through which the class's builder takes it. */
    public @Nullable Accessor builderSetter;

    /** Counts where {@link #omit} is not set. */
    public @Nullable Inclusion inclusion;

    /** The subclass of its type that is read. */
    public @Nullable Class<?> readAs;

    public boolean fillsFinalField;

    /** Whether it is the private map behind an any-setter, so that input under its name is an entry like any other. */
    public boolean holdsEntries;

    /** The mapper's property for it, and the field or method that this uses. */
    Binding.@Nullable Bound bound;

    @Nullable
    Accessor boundAccessor;

    /** Whether its JSON name is read through another member, to which {@link Namesakes} has passed its rules. */
    boolean isReadElsewhere;

    public MemberDraft(Class<?> owner, String javaName) {
        super(owner, javaName);
    }

    /** Returns a fresh draft with the same field and methods. */
    public MemberDraft twin() {
        MemberDraft twin = new MemberDraft(owner, javaName);
        twin.declaredName = declaredName;
        twin.field = field;
        twin.getters.addAll(getters);
        twin.setters.addAll(setters);
        return twin;
    }

    /** Returns whether it has a name of its own, as a flattened member and extension data do not. */
    boolean isNamed() {
        return flattenPrefix == null && !extensionData;
    }

    Property.Role role() {
        return isNamed() ? Property.Role.NAMED : extensionData ? Property.Role.EXTENSION_DATA : Property.Role.FLATTENED;
    }

    /** Returns the names of the nested objects that it stands in. */
    List<String> within() {
        List<String> pointer = rules.pointer;
        return isNamed() && !pointer.isEmpty() ? pointer.subList(0, pointer.size() - 1) : pointer;
    }

    public boolean isMember() {
        return visible || included || parameter != null || builderSetter != null || bound != null;
    }

    /** Returns whether anything was asked of its value that a flattened member or extension data has no use for. */
    boolean isConverted() {
        return converter != null
                || rules.keyedBy != null
                || rules.inString
                || rules.falseAsNull
                || rules.coercions != null;
    }

    /** Returns whether anything was asked of it that only a member can do. */
    boolean isShaped() {
        return isConverted()
                || !aliases.isEmpty()
                || omit != null
                || rules.order != 0
                || required
                || rules.defaultJson != null
                || !style.equals(Style.PLAIN);
    }

    public Type type() {
        List<Accessor> accessors = accessors();
        if (!accessors.isEmpty()) {
            return accessors.get(0).type();
        } else if (bound instanceof Binding.Read fromMapper) {
            return fromMapper.type();
        }
        Accessor other = boundAccessor != null ? boundAccessor : builderSetter;
        return other != null ? other.type() : Objects.requireNonNull(parameter).type();
    }
}
