package dev.briskjson.jackson.internal.handback;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.containers.EmptyValues;
import dev.briskjson.internal.codec.objects.MemberCodecs;
import dev.briskjson.internal.contract.Conversion;
import dev.briskjson.internal.contract.DecidedMember;
import dev.briskjson.internal.contract.NameRules;
import dev.briskjson.internal.contract.ShellRules;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.handover.RequiredNames;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.Interception;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.settings.MapperSettings;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.Omit;
import dev.briskjson.spi.MemberView;
import dev.briskjson.spi.TypeView;
import dev.briskjson.value.Patch;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Says what one serializer's rules make of the members of an object that Jackson serves. Hiding is for {@code OwnDecisions}. */
final class ShellMembers {
    private final OwnTypes types;
    private final MapperSettings settings;
    private final JsonOptions options;
    private final ShellNames names;
    private final Map<Class<?>, TypeView> views = new ConcurrentHashMap<>();
    private final Map<Class<?>, RequiredNames> required = new ConcurrentHashMap<>();

    /** What has been lost in each class. Most classes never serve as a shell, so nothing is logged until one does. */
    private final Map<Class<?>, Set<String>> losses = new ConcurrentHashMap<>();

    private final Set<Class<?>> served = ConcurrentHashMap.newKeySet();

    ShellMembers(OwnTypes types, MapperSettings settings) {
        this.types = types;
        this.settings = settings;
        options = types.options;
        names = new ShellNames(types, settings);
    }

    TypeView viewOf(Class<?> type) {
        return views.computeIfAbsent(type, first -> types.own().views().withoutMapper(type));
    }

    Interception.@Nullable Member of(Type owner, Object property, boolean reading) {
        Class<?> raw = Types.raw(owner);
        if (Types.isJdk(raw) || MemberContext.isJacksons(raw)) {
            return null;
        }
        Dialect.MemberFacts facts = types.factsOf(property);
        boolean isRuled = viewOf(raw).isCustomized() || options.respectNullness();
        DecidedMember member = isRuled || names.mayDiffer(reading) ? find(raw, facts) : null;
        ShellRules rules = member == null || !isRuled ? null : member.inShell(reading);
        String name = member == null ? facts.name() : name(owner, member, facts);
        List<String> aliases =
                member == null || !reading ? List.of() : names.aliases(viewOf(raw), member, facts.name(), name);
        Supplier<Codec<Object>> converted = rules == null ? null : conversion(rules, property, facts, reading);
        if (reading
                && member != null
                && rules != null
                && (rules.isRequired() || rules.refusesNull())
                && facts.unwrapping() == null) {
            require(raw, name, aliases, facts, rules.refusesNull());
        }
        Predicate<@Nullable Object> omitted = reading ? null : omitted(owner, facts, rules);
        if (name.equals(facts.name()) && aliases.isEmpty() && omitted == null && converted == null) {
            return null;
        }
        return new Interception.Member(
                name,
                aliases,
                omitted,
                converted == null || reading ? null : new WrittenBack(types, facts.type(), property, converted),
                converted == null || !reading ? null : new ReadBack(types, facts.type(), property, converted));
    }

    /** A parameter, or a builder's method, belongs to the member that has its name. */
    private @Nullable DecidedMember find(Class<?> owner, Dialect.MemberFacts facts) {
        TypeView view = viewOf(owner);
        MemberView found = facts.accessor() == null ? null : view.member(facts.accessor());
        for (MemberView each : view.members()) {
            found = found == null && each.name().equals(facts.name()) ? each : found;
        }
        for (MemberView each : view.members()) {
            found = found == null && NameRules.areSpeltAlike(each.javaName(), facts.name()) ? each : found;
        }
        return (DecidedMember) found;
    }

    private String name(Type owner, MemberView member, Dialect.MemberFacts facts) {
        String ours = names.name(owner, viewOf(Types.raw(owner)), member, facts);
        String obstacle = ours.equals(facts.name()) ? null : obstacleToName(owner, facts);
        if (obstacle != null) {
            warnOfName(Types.raw(owner), facts.name(), obstacle);
        }
        return obstacle == null ? ours : facts.name();
    }

    /** A member is written under our name only if it will be read under it. */
    private @Nullable String obstacleToName(Type owner, Dialect.MemberFacts facts) {
        if (!settings.isOn("use-annotations")) {
            return "the mapper does not use annotations";
        } else if (facts.annotations().stream()
                .anyMatch(each ->
                        each instanceof JsonTypeInfo info && info.include() == JsonTypeInfo.As.EXTERNAL_PROPERTY)) {
            return "its type id is an external property";
        } else if (facts.name().equals(types.target.asked().classFacts(owner).idProperty())) {
            return "@JsonIdentityInfo names it";
        }
        return types.target.asked().hasOwnReader(owner) ? "its class has a deserializer of its own" : null;
    }

    /** What the class asks of all its members gives way to Jackson's annotations on one. */
    private @Nullable Supplier<Codec<Object>> conversion(
            ShellRules rules, Object property, Dialect.MemberFacts facts, boolean reading) {
        Conversion conversion = rules.conversion();
        MemberContext context = conversion == null ? null : types.contextOf(property, reading);
        if (conversion == null || (!conversion.isShaped() && context != null && context.isAnnotatedForJackson())) {
            return null;
        }
        return () -> MemberCodecs.of(
                rules.label(), facts.type(), conversion.in(context), types.own().context(reading));
    }

    private void require(
            Class<?> owner, String name, List<String> aliases, Dialect.MemberFacts facts, boolean refusesNull) {
        List<String> all = new ArrayList<>(aliases);
        all.add(facts.name());
        all.addAll(facts.aliases());
        boolean anyCase = settings.isOn("accept-case-insensitive-properties");
        required.computeIfAbsent(owner, first -> new RequiredNames())
                .add(
                        name,
                        spelt -> all.stream().anyMatch(anyCase ? spelt::equalsIgnoreCase : spelt::equals),
                        refusesNull);
    }

    @Nullable
    RequiredNames requiredOf(Class<?> type) {
        return required.get(type);
    }

    private @Nullable Predicate<@Nullable Object> omitted(
            Type owner, Dialect.MemberFacts facts, @Nullable ShellRules rules) {
        if (Types.raw(facts.type()) == Patch.class) {
            return value -> value == null || ((Patch<?>) value).isAbsent();
        }
        Omit omit = rules == null ? null : rules.omit();
        if (omit == null
                && options.omit() != settings.carriedOmit()
                && !facts.declaresInclusion()
                && !types.target.asked().classFacts(owner).declaresInclusion()) {
            omit = options.omit();
        }
        if (omit == Omit.DEFAULTS) {
            lose(Types.raw(owner), "leaving out default values");
        }
        return omit == Omit.NULLS || omit == Omit.EMPTY ? omitting(omit == Omit.EMPTY) : null;
    }

    private static Predicate<@Nullable Object> omitting(boolean empty) {
        return value -> value == null
                || (value instanceof Optional<?> held && held.isEmpty())
                || (empty && EmptyValues.isEmpty(value));
    }

    Set<String> otherNames(Set<String> jacksons) {
        return names.otherNames(jacksons);
    }

    void warnOfName(Class<?> owner, String name, String why) {
        lose(owner, "briskjson.naming for " + name + ", since " + why + ",");
    }

    private void lose(Class<?> owner, String rule) {
        losses.computeIfAbsent(owner, first -> ConcurrentHashMap.newKeySet()).add(rule);
        if (served.contains(owner)) {
            warn(owner, rule);
        }
    }

    void warnOfLosses(Class<?> type, boolean reading) {
        if (Types.isJdk(type) || type.isArray()) {
            return;
        }
        served.add(type);
        losses.getOrDefault(type, Set.of()).forEach(rule -> warn(type, rule));
        types.own().shapes().lostInShell(type, reading).forEach(rule -> warn(type, rule));
        for (MemberView member : viewOf(type).isCustomized() ? viewOf(type).members() : List.<MemberView>of()) {
            ShellRules rules = ((DecidedMember) member).inShell(reading);
            rules.lost().forEach(rule -> warn(type, rule + " on " + member.javaName()));
            if (reading
                    && rules.isRequired()
                    && !required.containsKey(type)
                    && types.target.asked().hasOwnReader(type)) {
                warn(type, "@JsonRequired on " + member.javaName());
            }
        }
    }

    private void warn(Class<?> type, String rule) {
        types.target
                .listener()
                .warn(type.getName() + " is left to Jackson, where " + rule
                        + " does not apply. Use Jackson's annotation for it, or give the class a JsonConverter.");
    }
}
