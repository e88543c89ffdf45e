package dev.briskjson.internal.contract;

import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.convert.MemberContract;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.text.JsonPointer;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.Coercion;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.NumberHandling;
import dev.briskjson.options.Omit;
import dev.briskjson.spi.MemberView;
import dev.briskjson.spi.OpenEntries;
import java.lang.annotation.Annotation;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A member or enum constant while annotations and customizers may still change it. */
public final class MemberDraft implements MemberContract, OpenEntries {
    final Class<?> owner;
    public final String javaName;

    /** The name that the naming policy starts from; {@code open} for a field {@code isOpen}. */
    public String declaredName;

    /** The name that JavaBeans has for a Kotlin property, where that is another; {@code open} for {@code isOpen}. */
    @Nullable
    String beanName;

    /** Its field, record component or enum constant. */
    public @Nullable Accessor field;

    /** Every declaration, the one that overrides the others first. */
    public final List<Accessor> getters = new ArrayList<>();

    public final List<Accessor> setters = new ArrayList<>();

    public Creator.@Nullable Input parameter;

    /** Whether public accessors make it a member without any annotation. */
    public boolean visible;

    /** Whether it was made a member on purpose, which opens its non-public accessors too. */
    public boolean included;

    public boolean read = true;
    public boolean written = true;

    public @Nullable String name;

    public final List<String> aliases = new ArrayList<>();

    public @Nullable Omit omit;

    @Nullable
    Predicate<Object> condition;

    int order;
    public boolean required;

    @Nullable
    String defaultJson;

    public Style style = Style.PLAIN;

    @Nullable
    JsonConverterFactory converter;

    public boolean isValue;
    public boolean enumFallback;
    public boolean extensionData;
    boolean repeatsNames;

    public @Nullable String flattenPrefix;

    @Nullable
    String keyedBy;

    boolean inString;
    boolean falseAsNull;

    /** The names that lead to it from its object; empty if it stands there directly. */
    List<String> pointer = List.of();

    @Nullable
    Set<Coercion> coercions;

    // What only Jackson's annotations ask for.

    /** Getters and setters that are passed over in favour of others. */
    public final List<Accessor> unused = new ArrayList<>();

    /** The method through which the class's builder takes it. */
    public @Nullable Accessor builderSetter;

    /** Counts where {@link #omit} is not set. */
    public @Nullable Inclusion inclusion;

    /** The subclass of its type that is read. */
    public @Nullable Class<?> readAs;

    public boolean fillsFinalField;

    /** Whether a flattened member is made even if none of its members comes. */
    public boolean madeWhenAbsent;

    /** Whether its field is ignored, or its name in Java listed as ignored. Jackson may let it through even so. */
    public boolean isHiddenByName;

    /** Whether it was one of Jackson's annotations that included it. */
    public boolean isIncludedByName;

    // What another library decided, where it was asked.
    Binding.@Nullable Written boundOut;

    /** Where it is written among the members of its {@link #order}, if that is not where it is expected in the input. */
    int writingRank;

    Binding.@Nullable Read boundIn;

    @Nullable
    Accessor boundSource;

    @Nullable
    Accessor boundTarget;

    /** The name under which it is read, where that is not the one under which it is written. */
    @Nullable
    String readName;

    /** Whether a customizer has included it, whatever hides it. */
    boolean isForcedIn;

    /** Whether the library does not know it, so that not even its name counts. */
    boolean isStranger;

    /** Noted by the calls that our annotations and the customizers make, and not by the translation of Jackson's. */
    final Set<MemberView.Change> changes = EnumSet.noneOf(MemberView.Change.class);

    /** The annotations that have had their turn, and so must not undo what a customizer did since. */
    final List<Annotation> applied = new ArrayList<>();

    public MemberDraft(Class<?> owner, String javaName) {
        this.owner = owner;
        this.javaName = javaName;
        declaredName = javaName;
    }

    public String label() {
        return owner.getName() + "." + javaName;
    }

    JsonDefinitionException error(String problem) {
        return Definitions.error(label(), problem);
    }

    /** Returns whether it has a name of its own, as a flattened member and extension data do not. */
    boolean isNamed() {
        return flattenPrefix == null && !extensionData;
    }

    /** Returns the names of the nested objects that it stands in. */
    List<String> within() {
        return isNamed() && !pointer.isEmpty() ? pointer.subList(0, pointer.size() - 1) : pointer;
    }

    public boolean isMember() {
        return visible || included || parameter != null || builderSetter != null || boundOut != null || boundIn != null;
    }

    /** Returns all that a customizer can change, for comparing. */
    List<@Nullable Object> state() {
        return Arrays.asList(
                included,
                read,
                written,
                name,
                aliases.size(),
                omit,
                condition,
                order,
                required,
                defaultJson,
                style,
                converter,
                isValue,
                enumFallback,
                extensionData,
                flattenPrefix,
                keyedBy,
                inString,
                falseAsNull,
                pointer,
                coercions);
    }

    /** Returns whether anything was asked of it that only a member can do. */
    boolean isShaped() {
        return !aliases.isEmpty()
                || omit != null
                || order != 0
                || required
                || defaultJson != null
                || !style.equals(Style.PLAIN)
                || converter != null
                || keyedBy != null
                || inString
                || falseAsNull
                || coercions != null;
    }

    /** Returns our annotations that the class itself puts on it. An inherited one may be meant for other subclasses. */
    List<Annotation> ownAnnotations() {
        List<Annotation> own = new ArrayList<>(parameter == null ? List.of() : parameter.annotations());
        for (Accessor accessor : accessors()) {
            if (accessor.owner() == owner) {
                own.addAll(accessor.annotations());
            }
        }
        return Annotated.ours(own);
    }

    /** Returns whether a field or method is one of those that make it up. */
    boolean includes(Member reflected) {
        Accessor.Kind kind = reflected instanceof Method method
                ? method.getParameterCount() == 0 ? Accessor.Kind.GETTER : Accessor.Kind.SETTER
                : isConstant() ? Accessor.Kind.CONSTANT : Accessor.Kind.FIELD;
        for (Accessor accessor : accessors()) {
            if (accessor.name().equals(reflected.getName())
                    && (accessor.kind() == kind
                            || (accessor.kind() == Accessor.Kind.COMPONENT && kind != Accessor.Kind.SETTER))) {
                return true;
            }
        }
        return false;
    }

    public boolean isConstant() {
        return field != null && field.kind() == Accessor.Kind.CONSTANT;
    }

    public List<Accessor> accessors() {
        List<Accessor> all = new ArrayList<>(getters);
        all.addAll(setters);
        if (field != null) {
            all.add(field);
        }
        return all;
    }

    /** Returns the annotations that count: of each kind, those of the class lowest in the hierarchy. */
    public List<Annotation> annotations() {
        Map<Class<?>, Class<?>> declarers = new HashMap<>();
        List<Annotation> all = new ArrayList<>();
        if (parameter != null) {
            collect(parameter.annotations(), owner, declarers, all);
        }
        List<Accessor> accessors = accessors();
        for (Class<?> declarer : Types.hierarchy(owner)) {
            for (Accessor accessor : accessors) {
                if (accessor.owner() == declarer) {
                    collect(accessor.annotations(), declarer, declarers, all);
                }
            }
        }
        return all;
    }

    private static void collect(
            List<Annotation> found, Class<?> declarer, Map<Class<?>, Class<?>> declarers, List<Annotation> all) {
        for (Annotation annotation : found) {
            Class<?> first = declarers.putIfAbsent(annotation.annotationType(), declarer);
            if (first == null || (first == declarer && !all.contains(annotation))) {
                all.add(annotation);
            }
        }
    }

    @Override
    public String javaName() {
        return javaName;
    }

    @Override
    public Type type() {
        List<Accessor> accessors = accessors();
        if (!accessors.isEmpty()) {
            return accessors.get(0).type();
        }
        if (boundIn != null || boundSource != null) {
            return boundIn != null
                    ? boundIn.type()
                    : Objects.requireNonNull(boundSource).type();
        }
        return builderSetter != null
                ? builderSetter.type()
                : Objects.requireNonNull(parameter).type();
    }

    @Override
    public <A extends Annotation> @Nullable A annotation(Class<A> kind) {
        return Annotated.find(annotations(), kind);
    }

    @Override
    public MemberContract include() {
        isForcedIn = true;
        included = true;
        read = true;
        written = true;
        changes.remove(MemberView.Change.NOT_READ);
        changes.remove(MemberView.Change.NOT_WRITTEN);
        return this;
    }

    @Override
    public MemberContract name(String name) {
        this.name = Objects.requireNonNull(name, "name");
        readName = null;
        pointer = List.of();
        changes.add(MemberView.Change.RENAMED);
        included = true;
        return this;
    }

    @Override
    public MemberContract aliases(String... aliases) {
        this.aliases.addAll(List.of(aliases));
        return this;
    }

    @Override
    public MemberContract ignore() {
        return ignoreWhenReading().ignoreWhenWriting();
    }

    @Override
    public MemberContract ignoreWhenReading() {
        read = false;
        changes.add(MemberView.Change.NOT_READ);
        return this;
    }

    @Override
    public MemberContract ignoreWhenWriting() {
        written = false;
        changes.add(MemberView.Change.NOT_WRITTEN);
        return this;
    }

    @Override
    public MemberContract omit(Omit omit) {
        this.omit = Objects.requireNonNull(omit, "omit");
        return this;
    }

    @Override
    public MemberContract writeIf(Predicate<Object> condition) {
        this.condition = this.condition == null ? Objects.requireNonNull(condition) : this.condition.and(condition);
        changes.add(MemberView.Change.CONDITIONAL);
        return this;
    }

    @Override
    public MemberContract order(int order) {
        this.order = order;
        return this;
    }

    @Override
    public MemberContract required() {
        required = true;
        return this;
    }

    @Override
    public MemberContract defaultJson(String json) {
        defaultJson = Objects.requireNonNull(json, "json");
        return this;
    }

    @Override
    public MemberContract numberHandling(NumberHandling... handling) {
        style = Style.of(handling).orElse(style);
        return this;
    }

    @Override
    public MemberContract format(String pattern, String locale, String zone) {
        style = new Style(style.numbers(), style.enums(), pattern, locale, zone);
        return this;
    }

    @Override
    public MemberContract enumFormat(EnumFormat format) {
        style = new Style(null, Objects.requireNonNull(format, "format"), "", "", "").orElse(style);
        return this;
    }

    @Override
    public MemberContract converter(JsonConverter<?> converter) {
        return converterFactory(new FixedConverter(Objects.requireNonNull(converter, "converter")));
    }

    @Override
    public MemberContract converterFactory(JsonConverterFactory factory) {
        converter = Objects.requireNonNull(factory, "factory");
        return this;
    }

    @Override
    public MemberContract asValue() {
        isValue = true;
        included = true;
        return this;
    }

    @Override
    public MemberContract enumFallback() {
        enumFallback = true;
        return this;
    }

    @Override
    public MemberContract extensionData() {
        dropBoundName();
        extensionData = true;
        included = true;
        return this;
    }

    @Override
    public void extensionDataWithAnyNames() {
        extensionData();
        repeatsNames = true;
    }

    @Override
    public MemberContract flatten(String prefix) {
        dropBoundName();
        flattenPrefix = Objects.requireNonNull(prefix, "prefix");
        included = true;
        return this;
    }

    private void dropBoundName() {
        if ((boundOut != null || boundIn != null) && !changes.contains(MemberView.Change.RENAMED)) {
            name = null;
        }
    }

    @Override
    public MemberContract keyedBy(String member) {
        keyedBy = Objects.requireNonNull(member, "member");
        return this;
    }

    @Override
    public MemberContract inString() {
        inString = true;
        return this;
    }

    @Override
    public MemberContract falseAsNull() {
        falseAsNull = true;
        return this;
    }

    @Override
    public MemberContract at(String pointer) {
        try {
            this.pointer = JsonPointer.tokens(pointer);
        } catch (IllegalArgumentException e) {
            throw error("@JsonAt is malformed: " + e.getMessage());
        }
        if (this.pointer.isEmpty()) {
            throw error("@JsonAt is empty; name a member, as in /data/title, or use @JsonFlatten");
        }
        name = null;
        readName = null;
        included = true;
        return this;
    }

    @Override
    public MemberContract coerce(Coercion... coercions) {
        this.coercions = Set.copyOf(List.of(coercions));
        return this;
    }
}
