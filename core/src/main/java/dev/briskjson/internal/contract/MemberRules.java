package dev.briskjson.internal.contract;

import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.convert.MemberContract;
import dev.briskjson.internal.codec.TextFormat;
import dev.briskjson.internal.text.JsonPointer;
import dev.briskjson.options.Coercion;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.NumberHandling;
import dev.briskjson.options.Omit;
import dev.briskjson.spi.OpenEntries;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What our annotations and the contract customizers say about one member. */
final class MemberRules implements MemberContract, OpenEntries {
    private final MemberDraft member;

    boolean hidesFromReading;
    boolean hidesFromWriting;

    /** Whether a customizer has called {@link #include}, which overrules the source. */
    boolean isForcedIn;

    boolean isRenamed;

    /** The names that lead to it from its object; empty if it stands there directly. */
    List<String> pointer = List.of();

    @Nullable
    Predicate<Object> condition;

    int order;

    @Nullable
    String defaultJson;

    @Nullable
    String keyedBy;

    boolean inString;
    boolean falseAsNull;

    @Nullable
    Set<Coercion> coercions;

    // The translation of Jackson's annotations sets these things in the member too.
    boolean requires;
    boolean omits;
    boolean converts;

    /** What was asked that cannot hold where Jackson serves the object around the member. */
    final Set<String> beyondJackson = new TreeSet<>();

    /** How many calls have changed it. */
    int changes;

    /** The annotations that have had their turn, and so must not undo what a customizer did since. */
    final List<Annotation> applied = new ArrayList<>();

    MemberRules(MemberDraft member) {
        this.member = member;
    }

    boolean hides(boolean reading) {
        return reading ? hidesFromReading : hidesFromWriting;
    }

    private MemberContract converted() {
        converts = true;
        return changed();
    }

    private MemberContract changedBeyondJackson(String annotation) {
        beyondJackson.add(annotation);
        return changed();
    }

    private MemberContract changed() {
        changes++;
        return this;
    }

    @Override
    public String javaName() {
        return member.javaName;
    }

    @Override
    public Type type() {
        return member.type();
    }

    @Override
    public <A extends Annotation> @Nullable A annotation(Class<A> kind) {
        return member.annotation(kind);
    }

    @Override
    public MemberContract ignore() {
        return ignoreWhenReading().ignoreWhenWriting();
    }

    @Override
    public MemberContract converter(JsonConverter<?> converter) {
        return converterFactory(new FixedConverter(Objects.requireNonNull(converter, "converter")));
    }

    @Override
    public void extensionDataWithAnyNames() {
        extensionData();
        member.repeatsNames = true;
    }

    @Override
    public MemberContract include() {
        isForcedIn = true;
        member.included = true;
        hidesFromReading = false;
        hidesFromWriting = false;
        return changed();
    }

    @Override
    public MemberContract name(String name) {
        member.name = Objects.requireNonNull(name, "name");
        member.included = true;
        pointer = List.of();
        isRenamed = true;
        return changed();
    }

    @Override
    public MemberContract aliases(String... aliases) {
        member.aliases.addAll(List.of(aliases));
        return changed();
    }

    @Override
    public MemberContract ignoreWhenReading() {
        hidesFromReading = true;
        return changed();
    }

    @Override
    public MemberContract ignoreWhenWriting() {
        hidesFromWriting = true;
        return changed();
    }

    @Override
    public MemberContract omit(Omit omit) {
        member.omit = Objects.requireNonNull(omit, "omit");
        omits = true;
        return changed();
    }

    @Override
    public MemberContract writeIf(Predicate<Object> condition) {
        this.condition = this.condition == null ? Objects.requireNonNull(condition) : this.condition.and(condition);
        return changed();
    }

    @Override
    public MemberContract order(int order) {
        this.order = order;
        return changedBeyondJackson("@JsonOrder");
    }

    @Override
    public MemberContract required() {
        member.required = true;
        requires = true;
        return changed();
    }

    @Override
    public MemberContract defaultJson(String json) {
        defaultJson = Objects.requireNonNull(json, "json");
        return changedBeyondJackson("@JsonDefault");
    }

    @Override
    public MemberContract numberHandling(NumberHandling... handling) {
        member.style = member.style.withNumbers(handling);
        return converted();
    }

    @Override
    public MemberContract format(String pattern, String locale, String zone) {
        member.style = member.style.withFormat(new TextFormat(pattern, locale, zone, false));
        return converted();
    }

    @Override
    public MemberContract enumFormat(EnumFormat format) {
        member.style = member.style.withEnums(Objects.requireNonNull(format, "format"));
        return converted();
    }

    @Override
    public MemberContract converterFactory(JsonConverterFactory factory) {
        member.converter = Objects.requireNonNull(factory, "factory");
        return converted();
    }

    @Override
    public MemberContract asValue() {
        member.isValue = true;
        member.included = true;
        return changed();
    }

    @Override
    public MemberContract enumFallback() {
        member.enumFallback = true;
        return changed();
    }

    @Override
    public MemberContract extensionData() {
        member.extensionData = true;
        member.included = true;
        return changedBeyondJackson("@JsonExtensionData");
    }

    @Override
    public MemberContract flatten(String prefix) {
        member.flattenPrefix = Objects.requireNonNull(prefix, "prefix");
        member.included = true;
        return changedBeyondJackson("@JsonFlatten");
    }

    @Override
    public MemberContract keyedBy(String key) {
        keyedBy = Objects.requireNonNull(key, "member");
        return converted();
    }

    @Override
    public MemberContract inString() {
        inString = true;
        return converted();
    }

    @Override
    public MemberContract falseAsNull() {
        falseAsNull = true;
        return converted();
    }

    @Override
    public MemberContract at(String pointer) {
        try {
            this.pointer = JsonPointer.tokens(pointer);
        } catch (IllegalArgumentException e) {
            throw member.error("@JsonAt is malformed: " + e.getMessage());
        }
        if (this.pointer.isEmpty()) {
            throw member.error("@JsonAt is empty; name a member, as in /data/title, or use @JsonFlatten");
        }
        member.name = null;
        member.included = true;
        return changedBeyondJackson("@JsonAt");
    }

    @Override
    public MemberContract coerce(Coercion... coercions) {
        this.coercions = Set.copyOf(List.of(coercions));
        return converted();
    }
}
