package dev.briskjson.internal.contract;

import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonEnumFallback;
import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.reflection.Describer;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.UnknownMembers;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts what the mapper says about one direction of a class into a draft, by finding the Java member behind each property. */
final class MapperSource {
    private final TypeDraft draft;

    /** The candidates by the names of their fields and methods. */
    private final Map<String, List<MemberDraft>> byAccessor = new HashMap<>();

    private final Map<MemberDraft, Integer> positions = new HashMap<>();

    /** Each parameter of a creator looks at every member. */
    private final Map<MemberDraft, Optional<String>> explicitNames = new HashMap<>();

    MapperSource(TypeDraft draft) {
        this.draft = draft;
        for (MemberDraft member : draft.candidates) {
            for (Accessor accessor : member.accessors()) {
                byAccessor
                        .computeIfAbsent(accessor.name(), first -> new ArrayList<>(2))
                        .add(member);
            }
        }
    }

    static void declare(TypeDraft draft, Binding.OfEnum binding) {
        draft.constants = binding;
        draft.enumFormat = binding.format();
        Object[] constants = draft.type().getEnumConstants();
        for (int i = 0; i < constants.length; i++) {
            MemberDraft member = Objects.requireNonNull(draft.find(((Enum<?>) constants[i]).name()));
            member.name = binding.constants().get(i).name();
            member.aliases.addAll(binding.constants().get(i).aliases());
            member.enumFallback = constants[i].equals(binding.fallback()) && !draft.carriesOurs(JsonEnumFallback.class);
        }
    }

    void declare(Binding.Writing binding) {
        draft.binding = binding;
        List<Binding.Written> members = binding.members();
        // Entries go first, since a member that they take is no longer free for a name.
        for (boolean entries : new boolean[] {true, false}) {
            for (int i = 0; i < members.size(); i++) {
                Binding.Written written = members.get(i);
                if (entries == (written.role() == Property.Role.EXTENSION_DATA) && !givesWay(written)) {
                    MemberDraft member =
                            bind(memberOf(written.accessor(), written.name().text()), written, i);
                    member.written = true;
                    member.repeatsNames = entries;
                    if (written.accessor() == null) {
                        member.boundAccessor = Describer.describeVirtual(draft.type(), member.javaName);
                    }
                }
            }
        }
        sort(binding.facts().ordered(), binding.facts().isJacksonPreset());
    }

    void declare(Binding.Reading binding, Binding.Instantiation instantiation) {
        draft.binding = binding;
        draft.reading = instantiation;
        draft.completion = instantiation.completion();
        draft.matching = instantiation.matching();
        draft.creator = instantiation.creator() == null ? null : described(instantiation.creator());
        draft.skippedNames.addAll(instantiation.ignoredNames());
        // A general strictness has carried over to the options, and they have the last word.
        draft.unknownMembers = instantiation.unknown() == UnknownMembers.IGNORE ? UnknownMembers.IGNORE : null;
        for (Binding.Read read : instantiation.members()) {
            if (givesWay(read)) {
                continue;
            }
            Creator.Input parameter = read.parameter() < 0
                    ? null
                    : Objects.requireNonNull(draft.creator).parameters().get(read.parameter());
            MemberDraft declared = draft.completion == null ? declaring(read.accessor()) : null;
            MemberDraft member =
                    bind(declared != null ? declared : memberNamed(binding, read, parameter), read, positions.size());
            member.parameter = parameter;
            // The parameter's annotations now count for the member.
            explicitNames.remove(member);
            member.required = read.required() && member.annotation(JsonDefault.class) == null;
            member.aliases.addAll(read.aliases());
            member.madeWhenAbsent =
                    read.role() == Property.Role.FLATTENED && member.annotation(JsonFlatten.class) == null;
        }
        sort(binding.facts().ordered(), false);
    }

    /** Our extension data takes the place of an any-getter or any-setter. */
    private boolean givesWay(Binding.Bound bound) {
        return bound.role() == Property.Role.EXTENSION_DATA && draft.carriesOurs(JsonExtensionData.class);
    }

    /** Jackson may see two properties where we see one member. The member's annotations then hold for both. */
    private MemberDraft bind(MemberDraft found, Binding.Bound bound, int position) {
        boolean entries = bound.role() == Property.Role.EXTENSION_DATA;
        MemberDraft member = found;
        if (found.bound != null || (found.extensionData && !entries)) {
            member = found.twin();
            draft.candidates.add(member);
        }
        Member reflected = bound.accessor();
        member.bound = bound;
        member.boundAccessor = reflected == null ? null : accessor(member, reflected);
        member.name = null;
        member.extensionData = entries;
        member.flattenPrefix =
                bound.role() == Property.Role.FLATTENED ? bound.name().text() : null;
        positions.put(member, position);
        return member;
    }

    private void sort(boolean ordered, boolean entriesToo) {
        Comparator<MemberDraft> entriesLast = Comparator.comparing(member -> member.extensionData);
        Comparator<MemberDraft> byJackson = Comparator.comparing(member -> positions.getOrDefault(member, -1));
        draft.candidates.sort(entriesToo ? byJackson : ordered ? entriesLast.thenComparing(byJackson) : entriesLast);
    }

    private @Nullable MemberDraft declaring(@Nullable Member reflected) {
        if (reflected != null) {
            for (MemberDraft member : byAccessor.getOrDefault(reflected.getName(), List.of())) {
                if (member.includes(reflected)) {
                    return member;
                }
            }
        }
        return null;
    }

    private MemberDraft memberOf(@Nullable Member reflected, String name) {
        MemberDraft member = declaring(reflected);
        if (member == null) {
            member = add(reflected == null ? name : reflected.getName());
            if (reflected instanceof Method method && method.getParameterCount() == 0) {
                member.getters.add(accessor(member, method));
            }
        }
        return member;
    }

    /** A parameter, or a builder's method, belongs to the member that is written under its name. */
    private MemberDraft memberNamed(Binding.Reading binding, Binding.Read read, Creator.@Nullable Input parameter) {
        String name = read.name().text();
        MemberDraft found = null;
        if (read.role() == Property.Role.NAMED) {
            found = binding.facts().hasMixin() ? null : evidentlyNamed(name);
            Binding.Writing written = found == null ? binding.written().get() : null;
            for (Binding.Written each : written == null ? List.<Binding.Written>of() : written.members()) {
                if (each.role() == Property.Role.NAMED && each.name().text().equals(name)) {
                    found = memberOf(each.accessor(), name);
                }
            }
        }
        String javaName = parameter != null && parameter.name() != null ? parameter.name() : name;
        for (MemberDraft member : draft.candidates) {
            if (found == null
                    && (member.javaName.equals(javaName)
                            || read.name().derivesFrom().test(member.declaredName))) {
                found = member;
            }
        }
        return found != null ? found : add(javaName);
    }

    /** Returns the one member whose annotation or spelling gives it this name, which spares Jackson a serializer; else null. */
    private @Nullable MemberDraft evidentlyNamed(String name) {
        MemberDraft found = null;
        for (MemberDraft member : draft.candidates) {
            String explicit = explicitNames
                    .computeIfAbsent(
                            member, first -> Optional.ofNullable(draft.translation.explicitName(member.annotations())))
                    .orElse(null);
            if (explicit != null ? explicit.equals(name) : NameRules.areSpeltAlike(name, member.declaredName)) {
                if (found != null) {
                    return null;
                }
                found = member;
            }
        }
        return found;
    }

    private MemberDraft add(String javaName) {
        MemberDraft member = new MemberDraft(draft.type(), javaName);
        draft.candidates.add(member);
        return member;
    }

    /** Prefers the description's own, which may lead to generated source. */
    private Accessor accessor(MemberDraft member, Member reflected) {
        for (Accessor known : member.accessors()) {
            if (known.access().adapts(reflected)) {
                return known;
            }
        }
        Accessor fresh = Describer.describeAccessor(reflected);
        for (Accessor known : draft.description.accessors()) {
            boolean sameKind = known.kind() == fresh.kind()
                    || (known.kind() == Accessor.Kind.COMPONENT && fresh.kind() == Accessor.Kind.GETTER);
            if (known.access().adapts(reflected)
                    || (sameKind
                            && known.owner() == fresh.owner()
                            && known.name().equals(fresh.name())
                            && Types.raw(known.type()) == Types.raw(fresh.type()))) {
                return known;
            }
        }
        return fresh;
    }

    private Creator described(Creator creator) {
        for (Creator known : draft.description.creators()) {
            if (draft.completion == null && known.isConstructor() && Creators.areAlike(known, creator)) {
                return known;
            }
        }
        return creator;
    }
}
