package dev.briskjson.jackson.internal.handback;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.HandoverListener;
import dev.briskjson.jackson.internal.OwnDecisions;
import dev.briskjson.jackson.internal.handover.HandoverTarget;
import dev.briskjson.jackson.internal.handover.RequiredNames;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.Interception;
import dev.briskjson.jackson.internal.resolved.Resolver;
import dev.briskjson.jackson.internal.settings.JacksonPreset;
import dev.briskjson.jackson.internal.settings.MapperSettings;
import dev.briskjson.options.Cycles;
import dev.briskjson.options.JsonOptions;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One serializer's rules inside the parts that Jackson serves. Those run on a copy of the mapper, made when the first one comes,
 * which consults this.
 */
public final class HandBack implements Interception, HandoverTarget.Shells {
    private final HandoverTarget target;
    private final JsonOptions options;
    private final Supplier<Authority.OwnCodecs> own;
    private final OwnTypes types;
    private final ShellMembers members;
    private final OwnDecisions decisions;
    private final Map<Object, Object> otherMappers = new ConcurrentHashMap<>();
    private volatile @Nullable Resolver serving;

    /** {@code preset} is null unless the preset is {@code jackson}. */
    public HandBack(
            Resolver asked,
            @Nullable Class<?> view,
            HandoverListener listener,
            MapperSettings settings,
            JsonOptions options,
            @Nullable JacksonPreset preset,
            Supplier<Authority.OwnCodecs> own) {
        this.options = options;
        this.own = own;
        target = new HandoverTarget(asked, view, listener, settings.reasonForDocuments(true) != null, this);
        types = new OwnTypes(target, settings, options, preset, own);
        members = new ShellMembers(types, settings);
        decisions = new OwnDecisions(members::viewOf);
    }

    public HandoverTarget target() {
        return target;
    }

    @Override
    public Resolver serving() {
        Resolver known = serving;
        return known != null ? known : copyOnce();
    }

    private synchronized Resolver copyOnce() {
        Resolver known = serving;
        if (known == null) {
            warnOfOptions();
            known = new Resolver(copyOf(target.asked().dialect(), this));
            // Jackson refuses a class for a fault in any that it can reach, and the preset has to do the same.
            known = types.isJacksonPreset() ? known : known.shallow();
            serving = known;
        }
        return known;
    }

    /** Returns the copy of a mapper that a library has for its own types, such as Spring HATEOAS. That keeps its names and forms. */
    public Object copyOfOther(Object mapper, Supplier<Dialect> dialect) {
        return otherMappers.computeIfAbsent(
                mapper,
                first -> copyOf(dialect.get(), new ConvertersOnly(this, types)).mapper());
    }

    private Dialect copyOf(Dialect mapper, Interception hooks) {
        try {
            return mapper.intercepted(hooks);
        } catch (IllegalStateException e) {
            String problem = "Jackson's mapper cannot be copied (" + e.getMessage()
                    + "), so Brisk JSON cannot write or read the values inside the parts that are left to Jackson";
            if (own.get().hasConverters()) {
                throw new JsonDefinitionException(
                        problem
                                + ", and your converters would not apply in those parts; make ObjectMapper.copy() work for your mapper",
                        e);
            }
            target.listener()
                    .warn(
                            problem
                                    + ". Only your names and hidden members apply in those parts. To change that, make ObjectMapper.copy() work for your mapper.");
            return mapper;
        }
    }

    private void warnOfOptions() {
        List<String> lost = new ArrayList<>();
        if (options.countHints()) {
            lost.add("write.count-hints");
        }
        if (options.cycles() != Cycles.FAIL) {
            lost.add("write.cycles");
        }
        if (options.coerceNullAsAbsent()) {
            lost.add("coerce.null-as-absent");
        }
        if (options.coerceEmptyArrayAsObject()) {
            lost.add("coerce.empty-array-as-object");
        }
        lost.forEach(
                option -> target.listener()
                        .warn(
                                "briskjson." + option
                                        + " does not apply to an object that is left to Jackson, only inside the values of its members."));
    }

    @Override
    public void noteServed(Class<?> type, boolean reading) {
        members.warnOfLosses(type, reading);
    }

    @Override
    public @Nullable RequiredNames requiredOf(Class<?> type) {
        return members.requiredOf(type);
    }

    @Override
    public OwnDecisions decisions() {
        return decisions;
    }

    @Override
    public JsonOptions options() {
        return options;
    }

    @Override
    public @Nullable Writing writing(Type type, boolean isContainer) {
        return types.mayBeWritten(type, isContainer) ? new WrittenBack(types, type) : null;
    }

    @Override
    public @Nullable Reading reading(Type type, boolean isContainer) {
        // A limit stands inside this hook, which is taken off where a number is handed over.
        return types.mayBeRead(type, isContainer) || numberLimit(Types.raw(type)) != null
                ? new ReadBack(types, type)
                : null;
    }

    @Override
    public boolean isConverted(Type type) {
        return types.soleForm(type, null) != null;
    }

    @Override
    public @Nullable Reading numberLimit(Class<?> type) {
        return Limits.ofNumber(type, options);
    }

    @Override
    public @Nullable Reading elementLimit(Class<?> collection, Class<?> element) {
        return Limits.ofElements(collection, element, options);
    }

    @Override
    public @Nullable Keys keys(Type type, boolean reading) {
        return KeysBack.of(types, type, reading);
    }

    @Override
    public @Nullable Member member(Type owner, Object property, boolean reading) {
        return members.of(owner, property, reading);
    }

    @Override
    public Set<String> otherNames(Set<String> names) {
        return members.otherNames(names);
    }

    @Override
    public void keepsName(Type owner, String name, String why) {
        members.warnOfName(Types.raw(owner), name, why);
    }
}
