package dev.briskjson.internal.contract;

import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.UnknownMembers;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the shape of a class with members, for one direction, from its finished draft. */
final class ObjectShapes {
    private final TypeDraft draft;
    private final Type type;
    private final JsonOptions options;

    /** Gives the members that are written. Beside a mapper that takes a serializer, so reading asks only where it must. */
    private final Supplier<List<Property>> writtenSource;

    private volatile @Nullable List<Property> written;

    ObjectShapes(TypeDraft draft, Type type, JsonOptions options, Supplier<List<Property>> written) {
        this.draft = draft;
        this.type = type;
        this.options = options;
        writtenSource = written;
    }

    private List<Property> written() {
        List<Property> known = written;
        if (known == null) {
            known = writtenSource.get();
            written = known;
        }
        return known;
    }

    ClassShape.OfObject make(boolean reading, ClassShape.@Nullable Family family) {
        List<Property> properties = new ArrayList<>();
        for (MemberDraft member : ordered(draft)) {
            Exposure exposure = Exposure.of(draft, member, reading);
            // Beside a mapper, the draft knows only one direction.
            boolean goesOtherWay = draft.binding == null && goes(member, !reading);
            if (exposure == Exposure.ABSENT) {
                continue;
            }
            Placements.checkRole(member);
            Property property =
                    reading ? forReading(member, exposure, goesOtherWay) : forWriting(member, exposure, goesOtherWay);
            if (property == null || (reading && property.target() == null)) {
                checkUnused(member, reading, goesOtherWay);
            }
            if (draft.binding == null && !goesOtherWay) {
                checkUnused(member, !reading, true);
            }
            if (property != null) {
                properties.add(property);
            }
        }
        UnknownMembers unknown = draft.unknownMembers == null ? options.unknownMembers() : draft.unknownMembers;
        if (reading && draft.reading != null) {
            passReadOnlyMembers(draft.reading, unknown, properties);
        }
        return new ClassShape.OfObject(
                type,
                List.copyOf(properties),
                draft.unreadable == null ? draft.creator : null,
                draft.type().getName() + " cannot be read: " + draft.unreadable,
                unknown,
                family,
                Set.copyOf(draft.skippedNames),
                draft.completion,
                draft.matching,
                draft.coercions);
    }

    /** Returns the candidates in the order in which they are written and expected. */
    static List<MemberDraft> ordered(TypeDraft draft) {
        List<MemberDraft> members = new ArrayList<>(draft.candidates);
        members.sort(Comparator.comparingInt(member -> member.rules.order));
        return members;
    }

    /** Returns whether a member is exposed in a direction, and has an accessor for it. */
    private boolean goes(MemberDraft member, boolean reading) {
        return Exposure.of(draft, member, reading) == Exposure.EXPOSED
                && (reading
                        ? draft.unreadable == null && Accessors.canBeSet(draft, member, type)
                        : !Accessors.sources(member).isEmpty());
    }

    private void checkUnused(MemberDraft member, boolean reading, boolean goesOtherWay) {
        boolean isExposed = Exposure.of(draft, member, reading) == Exposure.EXPOSED;
        if (draft.binding == null
                && isExposed
                && !goesOtherWay
                && Exposure.of(draft, member, !reading) == Exposure.EXPOSED
                && draft.unreadable == null
                && draft.completion == null
                && !draft.description.kotlin().isObject()) {
            throw member.error("it can be neither read nor written; make the field non-transient, or add a getter");
        } else if (!reading || draft.unreadable == null) {
            Placements.checkUnused(member, reading, isExposed);
        }
    }

    private @Nullable Property forWriting(MemberDraft member, Exposure exposure, boolean isRead) {
        List<Accessor> sources = exposure == Exposure.EXPOSED ? Accessors.sources(member) : List.of();
        if (sources.isEmpty()) {
            return null;
        }
        Binding.Written bound = member.bound instanceof Binding.Written each ? each : null;
        boolean ownOmit = draft.omit != null
                || (draft.binding != null && draft.binding.facts().omit() != options.omit());
        Type declared = sources.get(0).type();
        Type resolved = Types.resolve(declared, type);
        Property.Source source = new Property.Source(
                resolved,
                Handles.getter(member, sources),
                member.omit != null ? member.omit : draft.omit != null ? draft.omit : options.omit(),
                member.omit != null
                        ? null
                        : member.inclusion != null || draft.omit != null ? member.inclusion : draft.inclusion,
                member.rules.condition,
                Types.raw(declared) != Types.raw(resolved),
                member.repeatsNames,
                bound,
                bound != null && member.omit == null && !(bound.omitsByDefault() && ownOmit));
        return property(member, resolved, List.of(), Conversion.of(draft, member), false, isRead, source, null);
    }

    private Property forReading(MemberDraft member, Exposure exposure, boolean isWritten) {
        ReadRules rules = new ReadRules(draft, member, type, options);
        BooleanSupplier echoed = draft.binding == null
                ? () -> isWritten
                : () -> written().stream().anyMatch(each -> each.javaName().equals(member.javaName));
        Property.Target target = exposure == Exposure.EXPOSED ? rules.target(echoed) : null;
        Type read = target != null ? target.type() : Types.resolve(member.type(), type);
        return property(
                member,
                read,
                NameRules.aliasesWithBeanName(draft, member, options),
                Conversion.forReading(draft, member, options),
                rules.takesNullAsAbsent(Types.raw(read)),
                isWritten && read.equals(Types.resolve(member.type(), type)),
                null,
                target);
    }

    private Property property(
            MemberDraft member,
            Type resolved,
            List<String> aliases,
            Conversion conversion,
            boolean nullAsAbsent,
            boolean goesOtherWay,
            Property.@Nullable Source source,
            Property.@Nullable Target target) {
        return new Property(
                member.label(),
                member.javaName,
                resolved,
                member.role(),
                member.within(),
                member.flattenPrefix == null ? NameRules.name(draft, member, options) : member.flattenPrefix,
                aliases,
                conversion,
                nullAsAbsent,
                goesOtherWay || (draft.binding != null && conversion.isShaped()),
                source,
                target,
                member);
    }

    /** What is only written may come back in the input. It is not unknown, unless Jackson refuses it or has an any-setter for it. */
    private void passReadOnlyMembers(Binding.Instantiation jackson, UnknownMembers unknown, List<Property> properties) {
        boolean matters = unknown == UnknownMembers.FAIL;
        for (Property property : properties) {
            if (property.role() == Property.Role.EXTENSION_DATA && property.target() != null) {
                Binding.Read bound = property.target().bound();
                if (bound != null && bound.role() == Property.Role.EXTENSION_DATA) {
                    return;
                }
                matters = true;
            }
        }
        for (Property each : matters ? written() : List.<Property>of()) {
            Binding.Written bound = Objects.requireNonNull(each.source()).bound();
            boolean refused = jackson.unknown() == UnknownMembers.FAIL
                    && (bound == null
                            || !draft.skippedNames.contains(bound.name().text()));
            if (!refused
                    && properties.stream().noneMatch(read -> read.javaName().equals(each.javaName()))) {
                properties.add(each.passedOver());
            }
        }
    }
}
