package dev.briskjson.jackson.internal;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.briskjson.JsonSerializer;
import dev.briskjson.internal.kotlin.Kotlin;
import dev.briskjson.internal.reflection.Describer;
import dev.briskjson.internal.types.Types;
import dev.briskjson.spi.MemberView;
import dev.briskjson.spi.MemberView.Change;
import dev.briskjson.spi.TypeView;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What our annotations and the contract customizers say about a class, for when Jackson reads or writes it. */
public final class OwnDecisions {
    private final Function<Class<?>, TypeView> views;
    private final boolean readsJavaNames;

    /** The views must be made without asking Jackson. An error in the application's rules comes out of them, and fails Jackson too. */
    public OwnDecisions(Function<Class<?>, TypeView> views) {
        this(views, false);
    }

    private OwnDecisions(Function<Class<?>, TypeView> views, boolean readsJavaNames) {
        this.views = views;
        this.readsJavaNames = readsJavaNames;
    }

    /** Returns what the annotations alone say, where there is no application to ask. A library whose mapper finds our module may have told others the names in Java, as in a schema, so those are read too. */
    public static OwnDecisions ofAnnotations() {
        return new OwnDecisions(JsonSerializer.builder().build()::view, true);
    }

    /** Returns the rule for the member to which a field or method belongs. A static one belongs to none. */
    public Rule of(Class<?> owner, @Nullable Member part) {
        if (part == null || Modifier.isStatic(part.getModifiers())) {
            return Rule.NONE;
        }
        TypeView view = view(owner);
        return new Rule(view == null ? null : view.member(part));
    }

    /** Returns the rule for the member that a parameter of a constructor or method takes. */
    public Rule ofParameter(Class<?> owner, Executable creator, int index) {
        String declared = Kotlin.compiled(owner) && view(owner) != null
                ? Describer.describe(creator).parameters().get(index).name()
                : null;
        return named(owner, declared != null ? declared : creator.getParameters()[index].getName());
    }

    /** Returns the further names under which a member of a class is read. */
    public List<String> aliases(Class<?> owner, Rule rule) {
        MemberView member = rule.member();
        if (member == null) {
            return List.of();
        }
        boolean addsJavaName = readsJavaNames
                && rule.nameForReading() != null
                && views.apply(owner).members().stream()
                        .noneMatch(other -> other.name().equals(member.javaName()));
        return addsJavaName
                ? Stream.concat(member.aliases().stream(), Stream.of(member.javaName()))
                        .toList()
                : member.aliases();
    }

    /** Puts our names for an enum's constants in the place of Jackson's, and returns the array. */
    public String[] renameConstants(Class<?> type, Enum<?>[] constants, String[] names) {
        for (int i = 0; i < constants.length; i++) {
            String name = named(type, constants[i].name()).name();
            names[i] = name != null ? name : names[i];
        }
        return names;
    }

    /** Returns the rule for the member or constant that has this name in Java, or else in JSON. */
    public Rule named(Class<?> owner, String name) {
        TypeView view = view(owner);
        MemberView inJson = null;
        for (MemberView member : view == null ? List.<MemberView>of() : view.members()) {
            if (member.javaName().equals(name)) {
                return new Rule(member);
            }
            inJson = inJson == null && member.name().equals(name) ? member : inJson;
        }
        return new Rule(inJson);
    }

    private @Nullable TypeView view(Class<?> owner) {
        TypeView view = Types.isJdk(owner) ? null : views.apply(owner);
        return view != null && view.isCustomized() ? view : null;
    }

    /** What Jackson has to be told about one member. Without a member, it is told nothing. */
    public record Rule(@Nullable MemberView member) {
        public static final Rule NONE = new Rule(null);

        public boolean hidesEntirely() {
            return hidesFromReading() && hidesFromWriting();
        }

        /** Returns null unless the member is hidden in just one direction. Both Jacksons share this enum. */
        public JsonProperty.@Nullable Access access() {
            if (hidesFromReading() == hidesFromWriting()) {
                return null;
            }
            return hidesFromReading() ? JsonProperty.Access.READ_ONLY : JsonProperty.Access.WRITE_ONLY;
        }

        public boolean hidesFromReading() {
            return has(Change.NOT_READ);
        }

        /** A name makes Jackson see a private field, so a renamed member that we do not write is hidden too. */
        public boolean hidesFromWriting() {
            return has(Change.NOT_WRITTEN) || (member != null && has(Change.RENAMED) && !member.isWritten());
        }

        public boolean isConditional() {
            return has(Change.CONDITIONAL);
        }

        public boolean allowsWriting(Object owner) {
            return member == null || member.isWrittenFor(owner);
        }

        /** Returns null where the name is Jackson's business. */
        public @Nullable String name() {
            return member != null && has(Change.RENAMED) && !member.isFlattened() && !member.isExtensionData()
                    ? member.name()
                    : null;
        }

        /** Returns null where Jackson's name for the member can stay. */
        public @Nullable String nameInPlaceOf(String jacksonName) {
            return jacksonName.equals(name()) ? null : name();
        }

        public @Nullable String nameForReading() {
            return member != null && member.isRead() ? name() : null;
        }

        public @Nullable String nameForWriting() {
            return hidesFromWriting() ? null : name();
        }

        private boolean has(Change change) {
            return member != null && member.changes().contains(change);
        }
    }
}
