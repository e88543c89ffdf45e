package dev.briskjson.internal.contract;

import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonEnumFallback;
import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.reflection.Describer;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.UnknownMembers;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts what another library has decided into a draft, for our annotations and the customizers to work on. */
final class BindingRules {
    private final TypeDraft draft;
    private final Binding.OfObject binding;
    private final JsonOptions options;

    BindingRules(TypeDraft draft, Binding.OfObject binding, JsonOptions options) {
        this.draft = draft;
        this.binding = binding;
        this.options = options;
        draft.binding = binding;
    }

    static void apply(TypeDraft draft, Binding.OfEnum binding) {
        draft.binding = binding;
        draft.enumFormat = binding.format();
        Object[] constants = draft.type().getEnumConstants();
        for (int i = 0; i < constants.length; i++) {
            MemberDraft member = (MemberDraft) draft.member(((Enum<?>) constants[i]).name());
            member.name = binding.constants().get(i).name();
            member.aliases.addAll(binding.constants().get(i).aliases());
            member.enumFallback = constants[i].equals(binding.fallback()) && !draft.carriesOurs(JsonEnumFallback.class);
        }
    }

    void applyWriting() {
        Map<MemberDraft, Integer> order = new HashMap<>();
        // Entries go first, since a member that they take is no longer free for a name.
        for (boolean entries : new boolean[] {true, false}) {
            for (int i = 0; i < binding.written().size(); i++) {
                Binding.Written written = binding.written().get(i);
                if (entries == (written.role() == Property.Role.EXTENSION_DATA)
                        && !(entries && draft.carriesOurs(JsonExtensionData.class))) {
                    order.put(bind(written), i);
                }
            }
        }
        Comparator<MemberDraft> entriesLast = Comparator.comparing(member -> member.extensionData);
        Comparator<MemberDraft> theirs = Comparator.comparing(member -> order.getOrDefault(member, -1));
        draft.candidates.sort(binding.ordered() ? entriesLast.thenComparing(theirs) : entriesLast);
        if (binding.verbatim()) {
            order.forEach((member, index) -> member.writingRank = index);
        }
    }

    private MemberDraft bind(Binding.Written written) {
        Member reflected = written.accessor();
        MemberDraft member = memberOf(reflected, written.name().text());
        boolean entries = written.role() == Property.Role.EXTENSION_DATA;
        boolean ownEntries = member.extensionData && !entries && member.annotation(JsonExtensionData.class) == null;
        if (member.boundOut != null || ownEntries) {
            member = twinOf(member);
        }
        member.boundOut = written;
        member.boundSource =
                reflected == null ? Describer.describeVirtual(draft.type(), member.javaName) : accessor(reflected);
        member.written = true;
        member.repeatsNames = entries;

        name(member, written.name(), written.role());
        return member;
    }

    void applyReading(Binding.Reading reading) {
        draft.readsAsBound = true;
        draft.completion = reading.completion();
        draft.matching = reading.matching();
        draft.creator = reading.creator() == null ? null : described(reading.creator());
        draft.skippedNames.addAll(reading.ignoredNames());
        // A general strictness has carried over to the options, and they have the last word.
        draft.unknownMembers = reading.unknown() == UnknownMembers.IGNORE ? UnknownMembers.IGNORE : null;
        draft.passesOnlySkippedNames = reading.unknown() == UnknownMembers.FAIL;
        for (Binding.Read read : reading.members()) {
            if (read.role() != Property.Role.EXTENSION_DATA || !draft.carriesOurs(JsonExtensionData.class)) {
                bind(read);
            }
        }
    }

    private void bind(Binding.Read read) {
        Creator.Input parameter = read.parameter() < 0
                ? null
                : Objects.requireNonNull(draft.creator).parameters().get(read.parameter());
        Member reflected = read.accessor();

        MemberDraft member = reflected != null && draft.completion == null && isDeclared(reflected)
                ? memberOf(reflected, read.name().text())
                : memberNamed(read, parameter);
        boolean otherRole = member.boundOut != null
                ? member.boundOut.role() != read.role()
                : read.role() == Property.Role.EXTENSION_DATA;
        if (member.boundIn != null || otherRole) {
            member = twinOf(member);
        }
        member.boundIn = read;
        member.parameter = parameter;
        member.boundTarget = reflected == null ? null : accessor(reflected);
        member.required = read.required() && member.annotation(JsonDefault.class) == null;
        member.aliases.addAll(read.aliases());
        member.madeWhenAbsent = member.annotation(JsonFlatten.class) == null;
        if (member.boundOut == null) {
            name(member, read.name(), read.role());
        } else if (!member.boundOut.name().text().equals(read.name().text())) {
            member.readName = read.name().text();
        }
    }

    private static void name(MemberDraft member, Binding.Name name, Property.Role role) {
        boolean shapedByUs =
                member.annotation(JsonFlatten.class) != null || member.annotation(JsonExtensionData.class) != null;
        member.extensionData = role == Property.Role.EXTENSION_DATA;
        member.flattenPrefix = role == Property.Role.FLATTENED ? name.text() : null;
        if (role != Property.Role.NAMED || shapedByUs || name.derivesFrom().test(member.declaredName)) {
            member.name = null;
        } else {
            member.name = name.text();
        }
    }

    /**
     * Settles which members count, once our annotations and the customizers have had their turn.
     *
     * @param byName the draft that was made without the binding, or null if there is none
     */
    void settle(@Nullable TypeDraft byName) {
        for (MemberDraft member : draft.candidates) {
            MemberDraft plain = byName == null ? null : byName.find(member.javaName);
            boolean mattered = member.read || member.written;
            boolean free = !binding.underView() && isBroughtIn(member);
            boolean seenByName = plain == null || plain.written;
            if (member.boundOut == null) {
                member.written &= member.isForcedIn || (free && seenByName && !isConventional(member.getters, member));
            }
            if (draft.readsAsBound && member.boundIn == null) {
                boolean settable = member.extensionData
                        ? member.boundOut == null || member.boundOut.role() == Property.Role.NAMED
                        : !isConventional(member.setters, member);
                member.read &= member.isForcedIn || (free && settable && (plain == null || plain.read));
            } else if (!draft.readsAsBound && member.boundOut == null && !member.extensionData) {
                // What the library does not write, though it could, it hides.
                member.read &= member.isForcedIn
                        || !(binding.underView() || (seenByName && isConventional(member.getters, member)));
            }
            if (plain != null
                    && plain.isHiddenByName
                    && !binding.reconfigured()
                    && !binding.verbatim()
                    && !member.extensionData) {
                member.written &= plain.written;
                member.read &= plain.read;
            }
            boolean known = member.boundOut != null || member.boundIn != null || !mattered;
            member.isStranger = !known && !member.read && !member.written;
            if (member.name == null
                    && binding.verbatim()
                    && draft.naming == null
                    && options.propertyNaming() instanceof Binding.TheirNaming) {
                member.name = boundName(member);
            }
        }
        keepClashingNames();
        readTheirNamesToo();
    }

    /** JSON that the library wrote stays readable under our naming, unless the name now means another member. */
    private void readTheirNamesToo() {
        for (MemberDraft member : draft.candidates) {
            Binding.Read read = member.boundIn;
            if (read != null
                    && member.read
                    && member.name == null
                    && member.readName == null
                    && boundName(member) != null
                    && draft.candidates.stream()
                            .noneMatch(other -> answersTo(other, read.name().text()))) {
                member.aliases.add(read.name().text());
            }
        }
    }

    private boolean answersTo(MemberDraft member, String name) {
        return member.within().isEmpty()
                && Stream.concat(Stream.of(PropertyRules.name(draft, member, options)), member.aliases.stream())
                        .anyMatch(options.caseInsensitive() ? name::equalsIgnoreCase : name::equals);
    }

    private static boolean isBroughtIn(MemberDraft member) {
        // The library is told of our names, so a named member that it lacks is one that it hides.
        return ((member.included && !member.isIncludedByName)
                        || !Annotated.ours(member.annotations()).isEmpty())
                && (member.flattenPrefix != null || member.extensionData || member.isValue || member.name == null);
    }

    /** Returns whether any library would find the member by itself. */
    private static boolean isConventional(List<Accessor> methods, MemberDraft member) {
        return (member.field != null && member.field.isPublic())
                || methods.stream()
                        .anyMatch(method -> method.isPublic() && method.name().matches("(get|is|set)\\p{Lu}.*"));
    }

    /** Our naming may make one name of two, such as {@code url} and {@code URL}. Those stay as the library has them, and so does one that would become an ignored name. */
    private void keepClashingNames() {
        Map<String, MemberDraft> byName = new HashMap<>();
        for (MemberDraft member : draft.candidates) {
            if (boundName(member) != null) {
                if (member.boundIn != null
                        && member.name == null
                        && draft.skippedNames.contains(PropertyRules.name(draft, member, options))) {
                    member.name = boundName(member);
                }
                MemberDraft other = byName.putIfAbsent(PropertyRules.name(draft, member, options), member);
                if (other != null && !Objects.equals(boundName(other), boundName(member))) {
                    other.name = other.name != null ? other.name : boundName(other);
                    member.name = member.name != null ? member.name : boundName(member);
                }
            }
        }
    }

    private static @Nullable String boundName(MemberDraft member) {
        if (!member.pointer.isEmpty()) {
            return null;
        }
        Binding.Name name = member.boundOut != null
                ? member.boundOut.name()
                : member.boundIn != null ? member.boundIn.name() : null;
        return name == null || member.extensionData || member.flattenPrefix != null ? null : name.text();
    }

    private boolean isDeclared(Member reflected) {
        return draft.candidates.stream().anyMatch(member -> member.includes(reflected));
    }

    private MemberDraft memberOf(@Nullable Member reflected, String name) {
        for (MemberDraft member : draft.candidates) {
            if (reflected != null && member.includes(reflected)) {
                return member;
            }
        }
        MemberDraft member = add(reflected == null ? name : reflected.getName());
        if (reflected instanceof Method method && method.getParameterCount() == 0) {
            member.getters.add(accessor(method));
        }
        return member;
    }

    /** A parameter, or a builder's method, belongs to the member that is written under its name. */
    private MemberDraft memberNamed(Binding.Read read, Creator.@Nullable Input parameter) {
        String name = read.name().text();
        boolean named = read.role() == Property.Role.NAMED;
        for (MemberDraft member : draft.candidates) {
            if (named && name.equals(boundName(member))) {
                return member;
            }
        }
        String javaName = parameter != null && parameter.name() != null ? parameter.name() : name;
        for (MemberDraft member : draft.candidates) {
            if (member.javaName.equals(javaName)
                    || (named && read.name().derivesFrom().test(member.declaredName))) {
                return member;
            }
        }
        return add(javaName);
    }

    /** The library may see two members where we see one. What is said of the one holds for both. */
    private MemberDraft twinOf(MemberDraft member) {
        MemberDraft twin = add(member.javaName);
        twin.declaredName = member.declaredName;
        twin.field = member.field;
        twin.getters.addAll(member.getters);
        twin.setters.addAll(member.setters);
        return twin;
    }

    private MemberDraft add(String javaName) {
        MemberDraft member = new MemberDraft(draft.type(), javaName);
        draft.candidates.add(member);
        return member;
    }

    /** Prefers the description's own, which may lead to generated source. */
    private Accessor accessor(Member reflected) {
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
