package dev.briskjson.internal.translation;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Inclusion;
import dev.briskjson.internal.contract.MemberDraft;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.contract.Translation;
import dev.briskjson.internal.contract.TypeDraft;
import dev.briskjson.options.JsonOptions;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The one way into this package. */
public final class ByNameTranslation implements Translation {
    /** Returns the test for the values that {@code @JsonInclude} leaves out, or null if all are written. */
    public static @Nullable Predicate<@Nullable Object> omitted(
            Inclusion inclusion, Property.Source source, Codec<Object> codec, Class<?> owner) {
        return JacksonOmissions.of(inclusion, source, codec, owner);
    }

    @Override
    public boolean concerns(TypeDraft draft) {
        return JacksonRules.concern(draft);
    }

    @Override
    public boolean concerns(List<Annotation> annotations) {
        return !JacksonAnnotations.of(annotations).isEmpty();
    }

    @Override
    public boolean ignores(List<Annotation> annotations) {
        return JacksonAnnotations.of(annotations).ignore();
    }

    @Override
    public boolean hides(TypeDraft draft, MemberDraft member, boolean reading) {
        MemberDraft twin = member.twin();
        twin.parameter = member.parameter;
        new JacksonMember(draft, twin).applyHiding();
        return !(reading ? twin.read : twin.written);
    }

    @Override
    public @Nullable String explicitName(List<Annotation> annotations) {
        return JacksonAnnotations.of(annotations).explicitName();
    }

    @Override
    public void chooseCreator(TypeDraft draft) {
        JacksonCreators.choose(draft);
    }

    @Override
    public void apply(TypeDraft draft, JsonOptions options, Function<Class<?>, TypeDraft> drafts) {
        JacksonRules.apply(draft, options, drafts);
    }

    @Override
    public ClassShape.@Nullable Family family(TypeDraft draft, Function<Class<?>, TypeDraft> drafts) {
        return JacksonFamilies.of(draft, drafts);
    }
}
