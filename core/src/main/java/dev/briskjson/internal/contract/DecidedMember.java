package dev.briskjson.internal.contract;

import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Strictness;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.spi.MemberView;
import dev.briskjson.spi.MemberView.Change;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The view of a member in both directions. It makes no handles and finds no converters, so it also serves a class that we cannot convert. */
public final class DecidedMember implements MemberView {
    /** What only the codecs know. */
    public interface Values {
        boolean isQuoted(Class<?> type, Style style);

        List<String> spellings(Class<?> type, Style style);

        /** Returns whether the type has a value that stands for absence. */
        boolean isOptional(Class<?> type);
    }

    private final TypeDraft draft;
    private final MemberDraft member;
    private final boolean isWritten;

    /** The same member in the draft for reading, or null. */
    private final @Nullable ReadRules read;

    private final Type owner;
    private final JsonOptions options;
    private final Values values;

    private DecidedMember(
            TypeDraft draft,
            MemberDraft member,
            boolean isWritten,
            @Nullable ReadRules read,
            Type owner,
            JsonOptions options,
            Values values) {
        this.draft = draft;
        this.member = member;
        this.isWritten = isWritten;
        this.read = read;
        this.owner = owner;
        this.options = options;
        this.values = values;
    }

    /** Pairs the members of the two drafts, which are one and the same where the conventions are the source. */
    static List<DecidedMember> of(Type type, TypeDraft writing, TypeDraft reading, JsonOptions options, Values values) {
        List<MemberDraft> unpaired = ObjectShapes.ordered(reading);
        unpaired.removeIf(member -> !counts(reading, member, true));
        List<DecidedMember> members = new ArrayList<>();
        for (MemberDraft member : ObjectShapes.ordered(writing)) {
            MemberDraft read = unpaired.stream()
                    .filter(each -> writing.equals(reading)
                            ? each.equals(member)
                            : each.javaName.equals(member.javaName) && each.role() == member.role())
                    .findFirst()
                    .orElse(null);
            unpaired.remove(read);
            ReadRules rules = read == null ? null : new ReadRules(reading, read, type, options);
            if (counts(writing, member, false)) {
                boolean written = Exposure.of(writing, member, false) == Exposure.EXPOSED
                        && !Accessors.sources(member).isEmpty();
                members.add(new DecidedMember(writing, member, written, rules, type, options, values));
            } else if (read != null) {
                members.add(new DecidedMember(reading, read, false, rules, type, options, values));
            }
        }
        for (MemberDraft read : unpaired) {
            members.add(new DecidedMember(
                    reading, read, false, new ReadRules(reading, read, type, options), type, options, values));
        }
        return List.copyOf(members);
    }

    private static boolean counts(TypeDraft draft, MemberDraft member, boolean reading) {
        if (draft.type().isEnum() || draft.valueMember() != null) {
            // Jackson may read such a class as an object, and so has to be told what is hidden.
            return draft.type().isEnum() ? member.isConstant() : (member.isValue || member.rules.hidesFromReading);
        }
        return Exposure.of(draft, member, reading) != Exposure.ABSENT;
    }

    public JavaMember declaration() {
        return member;
    }

    /** Returns whether a field or method is one of those that make up this member. */
    public boolean includes(Member reflected) {
        return member.includes(reflected);
    }

    @Override
    public String javaName() {
        return member.javaName;
    }

    @Override
    public Type type() {
        return Types.resolve(member.type(), owner);
    }

    @Override
    public String name() {
        if (member.flattenPrefix != null) {
            return member.flattenPrefix;
        }
        return member.isConstant() ? ValueShapes.name(draft, member, options) : NameRules.name(draft, member, options);
    }

    @Override
    public List<String> aliases() {
        return read == null
                ? List.copyOf(member.aliases)
                : List.copyOf(new LinkedHashSet<>(NameRules.aliases(read.draft(), read.member(), options)));
    }

    @Override
    public List<String> within() {
        return member.within();
    }

    /** Returns what has to hold for one direction where Jackson serves the object around it. */
    public ShellRules inShell(boolean reading) {
        boolean holdsNumbers = Number.class.isAssignableFrom(Types.boxed(Containers.innermost(type())));
        return ShellRules.of(draft, member, reading ? read : null, holdsNumbers, options);
    }

    /** Returns the names that a Jackson without any settings may give it. */
    public List<String> declaredNames() {
        return NameRules.declaredNames(draft, member);
    }

    /** Returns whether its elements stand under keys, and not at indexes. */
    public boolean isKeyed() {
        return member.rules.keyedBy != null;
    }

    @Override
    public boolean isRead() {
        return read != null
                && Exposure.of(read.draft(), read.member(), true) == Exposure.EXPOSED
                && (member.isConstant() || Accessors.canBeSet(read.draft(), read.member(), owner));
    }

    @Override
    public boolean isWritten() {
        return isWritten;
    }

    @Override
    public boolean isWrittenFor(Object object) {
        return isWritten && (member.rules.condition == null || member.rules.condition.test(object));
    }

    @Override
    public boolean isRequired() {
        if (read == null || !isRead() || member.isConstant()) {
            return false;
        }
        Class<?> type = Types.raw(type());
        boolean hasFallback = member.rules.defaultJson != null || values.isOptional(type);
        return read.member().required
                || (!hasFallback
                        && (whenAbsent() == Strictness.Absence.REFUSED || (!type.isPrimitive() && read.isNonNull())));
    }

    private Strictness.Absence whenAbsent() {
        return read == null ? Strictness.Absence.USUAL : read.strictness().whenAbsent();
    }

    @Override
    public boolean isNullable() {
        List<Accessor> accessors = member.accessors();
        return accessors.isEmpty()
                ? whenAbsent() == Strictness.Absence.NULL
                : accessors.get(0).access().isNullable();
    }

    @Override
    public boolean hasDefault() {
        return switch (whenAbsent()) {
            case DEFAULT, EMPTY -> true;
            case USUAL ->
                read != null
                        && read.member().parameter == null
                        && isRead()
                        && member.field != null
                        && member.field.access().property() != null
                        && member.field.access().strictness().whenAbsent() == Strictness.Absence.USUAL;
            case NULL, REFUSED -> false;
        };
    }

    @Override
    public boolean isQuoted() {
        return member.converter == null
                && values.isQuoted(Containers.innermost(type()), member.style.orElse(draft.style));
    }

    @Override
    public List<String> spellings() {
        return member.converter == null
                ? values.spellings(Containers.innermost(type()), member.style.orElse(draft.style))
                : List.of();
    }

    @Override
    public boolean isFlattened() {
        return member.flattenPrefix != null;
    }

    @Override
    public boolean isExtensionData() {
        return member.extensionData;
    }

    @Override
    public Set<Change> changes() {
        MemberRules rules = member.rules;
        Set<Change> changes = EnumSet.noneOf(Change.class);
        if (rules.isRenamed || (draft.hasOwnNaming && (member.name == null || member.bound != null))) {
            changes.add(Change.RENAMED);
        }
        if (rules.hidesFromReading) {
            changes.add(Change.NOT_READ);
        }
        if (rules.hidesFromWriting) {
            changes.add(Change.NOT_WRITTEN);
        }
        if (rules.condition != null) {
            changes.add(Change.CONDITIONAL);
        }
        return Collections.unmodifiableSet(changes);
    }
}
