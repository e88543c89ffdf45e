package dev.briskjson.jackson.internal.handback;

import dev.briskjson.jackson.internal.OwnDecisions;
import dev.briskjson.jackson.internal.resolved.Interception;
import dev.briskjson.options.JsonOptions;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What holds in a mapper that a library has for its own format: the rules that hide or convert, and no option. */
record ConvertersOnly(HandBack all, OwnTypes types) implements Interception {
    @Override
    public OwnDecisions decisions() {
        return all.decisions();
    }

    @Override
    public JsonOptions options() {
        return JsonOptions.general();
    }

    @Override
    public @Nullable Writing writing(Type type, boolean isContainer) {
        return isConverted(type) ? all.writing(type, isContainer) : null;
    }

    @Override
    public @Nullable Reading reading(Type type, boolean isContainer) {
        return types.hasSoleForm(type) ? all.reading(type, isContainer) : null;
    }

    @Override
    public boolean isConverted(Type type) {
        return all.isConverted(type);
    }

    @Override
    public @Nullable Reading numberLimit(Class<?> type) {
        return all.numberLimit(type);
    }

    @Override
    public @Nullable Reading elementLimit(Class<?> collection, Class<?> element) {
        return all.elementLimit(collection, element);
    }

    @Override
    public @Nullable Keys keys(Type type, boolean reading) {
        return types.hasSoleForm(type) ? all.keys(type, reading) : null;
    }

    @Override
    public @Nullable Member member(Type owner, Object property, boolean reading) {
        Member member = all.member(owner, property, reading);
        return member == null
                ? null
                : new Member(types.factsOf(property).name(), List.of(), null, member.writing(), member.reading());
    }

    @Override
    public Set<String> otherNames(Set<String> names) {
        return Set.of();
    }

    @Override
    public void keepsName(Type owner, String name, String why) {
        all.keepsName(owner, name, why);
    }
}
