package dev.briskjson.internal.translation;

import dev.briskjson.annotation.JsonValue;
import dev.briskjson.internal.contract.Creators;
import dev.briskjson.internal.contract.Inclusion;
import dev.briskjson.internal.contract.MemberDraft;
import dev.briskjson.internal.contract.NameRules;
import dev.briskjson.internal.contract.TypeDraft;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.Omit;
import dev.briskjson.options.UnknownMembers;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Translates Jackson's annotations into a draft, before ours are applied. What has no translation becomes the draft's
 * obstacle. The rest is still translated, since the view of such a class is asked for too.
 */
final class JacksonRules {
    private final TypeDraft draft;
    private final JacksonAnnotations onType;
    private final JsonOptions options;

    private JacksonRules(TypeDraft draft, JsonOptions options) {
        this.draft = draft;
        this.options = options;
        onType = JacksonAnnotations.on(draft);
    }

    /** Returns whether any of Jackson's annotations has a bearing on the class. */
    static boolean concern(TypeDraft draft) {
        // Every class comes through here, and a stream would cost milliseconds at start-up.
        for (MemberDraft member : draft.candidates) {
            if (JacksonMember.hasIgnoredType(member)) {
                return true;
            }
        }
        return !JacksonAnnotations.of(draft.allAnnotations()).isEmpty();
    }

    static void apply(TypeDraft draft, JsonOptions options, Function<Class<?>, TypeDraft> drafts) {
        JacksonRules rules = new JacksonRules(draft, options);
        rules.checkSites();
        rules.applyToType();
        JacksonEntries.separate(draft);
        JacksonMember.separateFlags(draft);
        JacksonFormats formats = new JacksonFormats(draft, options, drafts);
        for (MemberDraft member : draft.candidates) {
            new JacksonMember(draft, member).apply(formats);
        }
        rules.checkShape();
        rules.checkSharedNames();
        rules.applyIgnoredNames();
        rules.applyOrder();
    }

    private void checkSites() {
        String type = draft.type().getName();
        draft.obstruct(type, UnderstoodAnnotations.TYPE.unknown(onType));
        for (Accessor accessor : draft.description.accessors()) {
            JacksonAnnotations marks = JacksonAnnotations.of(accessor.annotations());
            UnderstoodAnnotations site = switch (accessor.kind()) {
                case COMPONENT, FIELD, GETTER, SETTER -> UnderstoodAnnotations.MEMBER;
                case CONSTANT -> UnderstoodAnnotations.CONSTANT;
                case ENTRY_SETTER -> UnderstoodAnnotations.ENTRY_SETTER;
                case OTHER -> UnderstoodAnnotations.OTHER;
            };
            // A supertype's factory makes the supertype, so it says nothing about this class.
            if (accessor.owner() == draft.type() || marks.find("JsonCreator") == null) {
                draft.obstruct(accessor.owner().getName() + "." + accessor.name(), site.unknown(marks));
            }
        }
        for (Creator creator : draft.description.creators()) {
            draft.obstruct(type, UnderstoodAnnotations.CREATOR.unknown(JacksonAnnotations.of(creator.annotations())));
            for (Creator.Input parameter : creator.parameters()) {
                draft.obstruct(
                        type, UnderstoodAnnotations.MEMBER.unknown(JacksonAnnotations.of(parameter.annotations())));
            }
        }
    }

    private void applyToType() {
        JacksonAnnotation naming = onType.find("JsonNaming");
        // To Jackson, a naming strategy is about members and not about constants.
        if (naming != null && !draft.type().isEnum()) {
            draft.naming = StockNaming.of(naming.type("value"));
            if (draft.naming == null) {
                draft.obstruct(naming.describe("value"));
            }
        }
        JacksonAnnotation include = onType.find("JsonInclude");
        if (include != null) {
            switch (include.text("value")) {
                case "USE_DEFAULTS" -> {}
                case "ALWAYS" -> draft.omit = Omit.NEVER;
                case "NON_DEFAULT" -> draft.inclusion = Inclusion.NON_INITIAL;
                case "NON_NULL", "NON_ABSENT", "NON_EMPTY" ->
                    draft.inclusion = Inclusion.valueOf(include.text("value"));
                default -> draft.obstruct(include.describe("value"));
            }
        }
        JacksonAnnotation format = onType.find("JsonFormat");
        if (format != null && format.isSet("shape")) {
            draft.enumFormat = draft.type().isEnum() ? JacksonFormats.enumFormat(format) : null;
            if (draft.enumFormat == null || draft.creatorIsExplicit) {
                draft.obstruct(format.describe("shape"));
            }
        }
    }

    /** Looks at the classes that are not written as objects. */
    private void checkShape() {
        List<MemberDraft> values =
                draft.candidates.stream().filter(member -> member.isValue).toList();
        Class<?> type = draft.type();
        if (draft.creatorIsExplicit && draft.candidates.stream().anyMatch(member -> member.enumFallback)) {
            draft.obstruct("Jackson's @JsonEnumDefaultValue beside a creator");
        }
        if (values.isEmpty()) {
            if (Iterable.class.isAssignableFrom(type)
                    || Map.class.isAssignableFrom(type)
                    || Throwable.class.isAssignableFrom(type)) {
                for (JacksonAnnotation mark :
                        JacksonAnnotations.of(draft.allAnnotations()).all()) {
                    draft.obstruct(mark.describe() + " on a collection, map or exception");
                }
            }
            return;
        }
        // The value decides, whatever the shape.
        draft.enumFormat = null;
        if (values.size() > 1) {
            values.forEach(member -> member.isValue = false);
            draft.obstruct("Jackson's @JsonValue on two members");
        } else if (type.isEnum()
                && draft.candidates.stream().anyMatch(each -> each.isConstant() && each.name != null)) {
            draft.obstruct("Jackson's @JsonValue beside constants with @JsonProperty");
        } else if (!type.isEnum()
                && draft.creator != null
                && draft.creator.parameters().isEmpty()
                && Creators.forValue(draft, Types.raw(values.get(0).type())) == null) {
            draft.obstruct("Jackson's @JsonValue but is read as an object");
        } else if (!type.isEnum() && !draft.carriesOurs(JsonValue.class) && passesOverFactory(values.get(0))) {
            draft.obstruct("Jackson's @JsonValue beside a factory without @JsonCreator");
        }
    }

    /** Jackson reads text through {@code valueOf} or {@code fromString} where no constructor is public. */
    private boolean passesOverFactory(MemberDraft value) {
        Creator chosen = Creators.forValue(draft, Types.raw(value.type()));
        return !draft.creatorIsExplicit
                && (chosen == null || !chosen.isPublic())
                && draft.description.creators().stream()
                        .anyMatch(other -> !other.isConstructor()
                                && other.isPublic()
                                && Creators.rawParameters(other).equals(List.of(String.class)));
    }

    /** Jackson joins accessors that have one JSON name, so that each follows the annotations of the other. */
    private void checkSharedNames() {
        Map<String, MemberDraft> byName = new HashMap<>();
        for (MemberDraft member : draft.candidates) {
            boolean named = member.isMember()
                    && !member.isConstant()
                    && !member.extensionData
                    && (member.read || member.written);
            MemberDraft other = named ? byName.putIfAbsent(nameOf(member), member) : null;
            for (MemberDraft each : other == null ? List.<MemberDraft>of() : List.of(other, member)) {
                JacksonAnnotation shaping = new JacksonMember(draft, each).shaping();
                if (shaping != null) {
                    draft.obstruct(each.label(), shaping.describe() + " and shares its JSON name with another member");
                }
            }
        }
    }

    private void applyIgnoredNames() {
        JacksonAnnotation ignored = onType.find("JsonIgnoreProperties");
        if (ignored == null) {
            return;
        }
        if (ignored.flag("ignoreUnknown")) {
            draft.unknownMembers = UnknownMembers.IGNORE;
        }
        List<String> names = ignored.texts("value");
        if (draft.candidates.stream().anyMatch(member -> member.flattenPrefix != null)
                && !draft.candidates.stream().map(this::nameOf).toList().containsAll(names)) {
            draft.obstruct(ignored.describe("value") + ", which may reach into an unwrapped member");
        }
        if (!ignored.flag("allowSetters")) {
            draft.skippedNames.addAll(names);
        }
        for (MemberDraft member : draft.candidates) {
            // The plain name counts too, or a change of naming policy would let the member out.
            boolean listed =
                    names.contains(nameOf(member)) || (member.name == null && names.contains(member.declaredName));
            if (listed && !member.isConstant()) {

                member.read &= ignored.flag("allowSetters");
                member.written &= ignored.flag("allowGetters");
            }
        }
    }

    /** Sorts the candidates themselves, so that our own {@code @JsonOrder} still comes first. */
    private void applyOrder() {
        JacksonAnnotation order = onType.find("JsonPropertyOrder");
        List<String> listed = order == null ? List.of() : order.texts("value");
        Comparator<MemberDraft> comparator = Comparator.<MemberDraft, Boolean>comparing(member -> member.extensionData)
                .thenComparingInt(member -> position(listed, member))
                .thenComparingInt(member -> new JacksonMember(draft, member).index());
        draft.candidates.sort(
                order != null && order.flag("alphabetic")
                        ? comparator.thenComparingInt(this::parameterIndex).thenComparing(this::nameOf)
                        : comparator);
    }

    /** Even among sorted members, those of the creator come first and in its order. */
    private int parameterIndex(MemberDraft member) {
        return member.parameter == null ? Integer.MAX_VALUE : draft.parameters.indexOf(member);
    }

    private int position(List<String> listed, MemberDraft member) {
        int byName = listed.indexOf(nameOf(member));
        int position = byName >= 0 ? byName : listed.indexOf(member.declaredName);
        return position >= 0 ? position : listed.size();
    }

    private String nameOf(MemberDraft member) {
        return NameRules.name(draft, member, options);
    }
}
