package dev.briskjson.internal.contract;

import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Strictness;
import dev.briskjson.internal.types.Types;
import dev.briskjson.spi.MemberView;
import dev.briskjson.spi.MemberView.Change;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The view of a member. It makes no handles and finds no converters, so it also serves a class that we cannot convert. */
public final class DecidedMember implements MemberView {
    /** What only the converters know. */
    public interface Values {
        boolean isQuoted(Class<?> type, Style style);

        List<String> spellings(Class<?> type, Style style);

        /** Returns whether the type has a value that stands for absence. */
        boolean isOptional(Class<?> type);
    }

    private final TypeDraft draft;
    private final MemberDraft member;
    private final PropertyRules rules;
    private final Values values;

    DecidedMember(TypeDraft draft, MemberDraft member, PropertyRules rules, Values values) {
        this.draft = draft;
        this.member = member;
        this.rules = rules;
        this.values = values;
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
        return rules.resolve(member.type());
    }

    @Override
    public String name() {
        return member.flattenPrefix != null ? member.flattenPrefix : rules.name(member);
    }

    @Override
    public List<String> aliases() {
        return List.copyOf(rules.aliases(member));
    }

    @Override
    public List<String> within() {
        return member.within();
    }

    /** Returns whether its elements stand under keys, and not at indexes. */
    public boolean isKeyed() {
        return member.keyedBy != null;
    }

    @Override
    public boolean isRead() {
        return member.read && (member.isConstant() || rules.canBeSet(member));
    }

    @Override
    public boolean isWritten() {
        return member.written && !PropertyRules.sources(member).isEmpty();
    }

    @Override
    public boolean isWrittenFor(Object owner) {
        return isWritten() && (member.condition == null || member.condition.test(owner));
    }

    @Override
    public boolean isRequired() {
        Class<?> type = Types.raw(type());
        boolean hasFallback = member.defaultJson != null || values.isOptional(type);
        return isRead()
                && !member.isConstant()
                && (member.required
                        || (!hasFallback
                                && (rules.strictness(member).whenAbsent() == Strictness.Absence.REFUSED
                                        || (!type.isPrimitive() && rules.isNonNull(member)))));
    }

    @Override
    public boolean isNullable() {
        List<Accessor> accessors = member.accessors();
        return accessors.isEmpty()
                ? rules.strictness(member).whenAbsent() == Strictness.Absence.NULL
                : accessors.get(0).access().isNullable();
    }

    @Override
    public boolean hasDefault() {
        return switch (rules.strictness(member).whenAbsent()) {
            case DEFAULT, EMPTY -> true;
            case USUAL ->
                member.parameter == null
                        && isRead()
                        && member.field != null
                        && member.field.access().property() != null
                        && member.field.access().strictness().whenAbsent() == Strictness.Absence.USUAL;
            case NULL, REFUSED -> false;
        };
    }

    @Override
    public boolean isQuoted() {
        return member.converter == null && values.isQuoted(Holders.innermost(type()), member.style.orElse(draft.style));
    }

    @Override
    public List<String> spellings() {
        return member.converter == null
                ? values.spellings(Holders.innermost(type()), member.style.orElse(draft.style))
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
        Set<Change> changes = new HashSet<>(member.changes);
        if (draft.hasOwnNaming && member.name == null) {
            changes.add(Change.RENAMED);
        }
        return Collections.unmodifiableSet(changes);
    }
}
