package dev.briskjson.internal.contract;

import dev.briskjson.options.JsonOptions;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns Jackson's annotations into decisions of a draft, where there is no mapper to ask. */
public interface Translation {
    /** Returns whether any of them stands on a class or its members. */
    boolean concerns(TypeDraft draft);

    /** Returns whether any of these annotations is Jackson's. */
    boolean concerns(List<Annotation> annotations);

    /** Returns whether they hide a member. */
    boolean ignores(List<Annotation> annotations);

    /** Returns whether the annotations on a member, or on its type, keep it out of one direction. */
    boolean hides(TypeDraft draft, MemberDraft member, boolean reading);

    /** Returns the name that they give a parameter, or null. */
    @Nullable
    String explicitName(List<Annotation> annotations);

    /** Chooses the creator or builder, before its parameters are matched to members. */
    void chooseCreator(TypeDraft draft);

    /** Applies all the rest. {@code drafts} gives those of other classes. */
    void apply(TypeDraft draft, JsonOptions options, Function<Class<?>, TypeDraft> drafts);

    /** Returns the polymorphic family that they declare, or null. */
    ClassShape.@Nullable Family family(TypeDraft draft, Function<Class<?>, TypeDraft> drafts);
}
