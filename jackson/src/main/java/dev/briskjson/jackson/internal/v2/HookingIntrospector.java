package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.jackson.internal.resolved.Interception;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Does for the hooks what no modifier can, since Jackson asks annotations first and takes aliases only from them. */
@SuppressWarnings("serial")
final class HookingIntrospector extends NameListsIntrospector {
    private final Interception hooks;
    private final ReadingHooks reading;

    HookingIntrospector(AnnotationIntrospector usual, Interception hooks, ReadingHooks reading) {
        super(usual, hooks::otherNames);
        this.hooks = hooks;
        this.reading = reading;
    }

    @Override
    public @Nullable List<PropertyName> findPropertyAliases(Annotated member) {
        List<PropertyName> usual = super.findPropertyAliases(member);
        List<String> ours = reading.aliasesOf(member);
        return ours.isEmpty()
                ? usual
                : Stream.concat(
                                Stream.ofNullable(usual).flatMap(List::stream),
                                ours.stream().map(PropertyName::construct))
                        .toList();
    }

    @Override
    public @Nullable Object findSerializer(Annotated place) {
        Object named = super.findSerializer(place);
        Interception.Writing hook = needsHook(place, named)
                ? hooks.writing(JacksonObject.of(place.getType()).asType(), false)
                : null;
        return hook == null
                ? named
                : new HookedSerializer(hook, null, named == null ? null : new HookedSerializer.Named(place, named));
    }

    @Override
    public @Nullable Object findDeserializer(Annotated place) {
        Object named = super.findDeserializer(place);
        Interception.Reading hook = needsHook(place, named)
                ? hooks.reading(JacksonObject.of(place.getType()).asType(), false)
                : null;
        return hook == null
                ? named
                : new HookedDeserializer(
                        hook, place.getType(), null, named == null ? null : new HookedSerializer.Named(place, named));
    }

    /** Jackson cannot make sense of our own value types, and shows no module a class that names its serializer. */
    private boolean needsHook(Annotated place, @Nullable Object named) {
        return place instanceof AnnotatedClass
                && place.getType() != null
                && (Containers.isOwnValue(place.getRawType())
                        || (named != null
                                && hooks.isConverted(
                                        JacksonObject.of(place.getType()).asType())));
    }
}
