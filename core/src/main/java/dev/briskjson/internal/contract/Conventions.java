package dev.briskjson.internal.contract;

import dev.briskjson.internal.description.Annotated;
import dev.briskjson.options.JsonOptions;
import java.util.function.Function;

/** Says what a class declares where there is no mapper to ask: by JavaBeans, Kotlin and the translation of Jackson's annotations. */
final class Conventions {
    private Conventions() {}

    /** {@code drafts} gives those of other classes. */
    static void declare(
            TypeDraft draft, boolean translates, JsonOptions options, Function<Class<?>, TypeDraft> drafts) {
        construct(draft, translates);
        if (draft.isMeantForJackson) {
            draft.translation.apply(draft, options, drafts);
        }
        for (MemberDraft member : draft.candidates) {
            if (Transients.isMarked(member)) {
                member.read = false;
                member.written = false;
            }
        }
        if (draft.description.kotlin().isValue() && draft.valueMember() == null) {
            for (MemberDraft member : draft.parameters) {
                member.isValue = true;
                member.included = true;
            }
        }
    }

    /** Chooses the creator, and gives each of its parameters a member. */
    static void construct(TypeDraft draft, boolean translates) {
        Creators.choose(draft);
        draft.creatorIsOurs = draft.creatorIsExplicit;
        draft.isMeantForJackson = translates && draft.translation.concerns(draft);
        if (draft.isMeantForJackson) {
            draft.translation.chooseCreator(draft);
        }
        ProxyCreator.offer(draft);
        Creators.bind(draft);
    }

    /** Returns whether a class was written for us, and so is made as our manual says where Jackson would make it otherwise. */
    static boolean constructBetter(TypeDraft own, Binding.Facts facts, Binding.Instantiation jacksons) {
        // Without its module for Kotlin, Jackson may pass over the primary constructor and so drop the input.
        boolean hasPrimary =
                own.description.kotlin().primary() != null && !own.isMeantForJackson && !facts.isJacksonPreset();
        return own.creatorIsOurs
                || ((hasPrimary || !Annotated.ours(own.allAnnotations()).isEmpty())
                        && !facts.hasMixin()
                        && own.obstacle == null
                        && own.unreadable == null
                        && own.completion == null
                        && own.creator != null
                        && (jacksons.creator() == null || !Creators.areAlike(own.creator, jacksons.creator())));
    }
}
