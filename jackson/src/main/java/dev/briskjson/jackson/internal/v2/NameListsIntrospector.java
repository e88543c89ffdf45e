package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotationIntrospectorPair;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Has the names in {@code @JsonIgnoreProperties} and {@code @JsonIncludeProperties} also stand for our spellings of them. */
@SuppressWarnings("serial")
class NameListsIntrospector extends AnnotationIntrospectorPair {
    private final UnaryOperator<Set<String>> otherNames;

    NameListsIntrospector(AnnotationIntrospector usual, UnaryOperator<Set<String>> otherNames) {
        super(usual, AnnotationIntrospector.nopInstance());
        this.otherNames = otherNames;
    }

    @Override
    public JsonIgnoreProperties.@Nullable Value findPropertyIgnoralByName(MapperConfig<?> config, Annotated place) {
        JsonIgnoreProperties.Value usual = _primary.findPropertyIgnoralByName(config, place);
        return usual == null || usual.getIgnored().isEmpty() ? usual : usual.withIgnored(all(usual.getIgnored()));
    }

    @Override
    public JsonIncludeProperties.@Nullable Value findPropertyInclusionByName(MapperConfig<?> config, Annotated place) {
        JsonIncludeProperties.Value usual = _primary.findPropertyInclusionByName(config, place);
        return usual == null
                        || usual.getIncluded() == null
                        || all(usual.getIncluded()).equals(usual.getIncluded())
                ? usual
                : new Included(all(usual.getIncluded()));
    }

    private Set<String> all(Set<String> names) {
        Set<String> all = new HashSet<>(names);
        all.addAll(otherNames.apply(names));
        return all;
    }

    /** Jackson has no public way to make one of names. */
    private static final class Included extends JsonIncludeProperties.Value {
        @SuppressWarnings("deprecation") // The constructor that every supported version has.
        Included(Set<String> names) {
            super(names);
        }
    }
}
