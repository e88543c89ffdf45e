package dev.briskjson.internal.codec.unions;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.io.JsonInput;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The value alone. Reading chooses one subtype by looking at the input, and never tries one after another. */
final class UntaggedCodec extends UnionCodec {
    private final CodecContext context;

    /** Made once the subtypes' codecs exist. A race only makes it twice. */
    private volatile @Nullable Choice choice;

    UntaggedCodec(ClassShape.Family family, Codec<Object> own, CodecContext context) {
        super(family, own, context);
        this.context = context;
        if (context.isReading()) {
            context.afterwards(this::choice);
        }
    }

    private Choice choice() {
        Choice known = choice;
        if (known == null) {
            known = new Choice();
            choice = known;
        }
        return known;
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        return in.takeNull() ? null : choice().choose(in).bare().read(in);
    }

    /** Returns the error for two subtypes that no input tells apart. */
    static JsonDefinitionException alike(Class<?> union, UnionShape.Variant one, UnionShape.Variant other, String how) {
        return Definitions.error(
                union.getName(),
                "no input tells " + one.type().getName() + " from "
                        + other.type().getName() + ", since both " + how
                        + "; change one of them, or give the union a tag");
    }

    private final class Choice {
        private final Map<ValueKind, UnionShape.Variant> byKind = new EnumMap<>(ValueKind.class);
        private final NameChoice objects;

        /** The subtype whose forms are not known, or else the fallback. */
        private final UnionShape.@Nullable Variant otherwise;

        /** Whether a string and a quoted number go to the same subtype, or both to none. */
        private final boolean treatsStringsAlike;

        /** Whether one subtype is a string and another a number that is written in quotes. */
        private boolean sharesQuotedNumbers;

        @SuppressWarnings("ReferenceEquality")
        Choice() {
            List<Forms> subtypes =
                    named.stream().map(variant -> new Forms(variant, type)).toList();
            UnionShape.Variant open = null;
            for (Forms forms : subtypes) {
                forms.kinds.forEach(kind -> claim(kind, forms.variant));
                if (forms.isOpen && open != null) {
                    throw alike(
                            type,
                            open,
                            forms.variant,
                            "may have any form, as Object has, or what a converter or Jackson reads");
                }
                open = forms.isOpen ? forms.variant : open;
            }
            UnionShape.Variant numbers = byKind.get(ValueKind.NUMBER);
            if (numbers != null && open == null && context.options().readNumbersFromString()) {
                byKind.putIfAbsent(ValueKind.QUOTED_NUMBER, numbers);
            }
            otherwise = open != null ? open : fallback;
            treatsStringsAlike =
                    !sharesQuotedNumbers && byKind.get(ValueKind.TEXT) == byKind.get(ValueKind.QUOTED_NUMBER);
            objects = new NameChoice(subtypes, context);
        }

        private void claim(ValueKind kind, UnionShape.Variant variant) {
            UnionShape.Variant other = byKind.put(kind, variant);
            if (other != null && kind == ValueKind.QUOTED_NUMBER) {
                sharesQuotedNumbers = true;
            } else if (other != null) {
                throw alike(type, other, variant, "are read from " + kind.description);
            }
        }

        UnionShape.Variant choose(JsonInput in) {
            ValueKind kind = ValueKind.startingWith(in.peek());
            if (kind == ValueKind.OBJECT && !objects.isEmpty()) {
                return objects.choose(in, otherwise);
            } else if (kind == ValueKind.TEXT && !treatsStringsAlike) {
                kind = ValueKind.ofString(in);
                if (kind == ValueKind.QUOTED_NUMBER && sharesQuotedNumbers) {
                    throw in.error(in.pos, "the string fits both a text and a number; send a number without quotes");
                }
            }
            UnionShape.Variant variant = kind == null ? null : byKind.getOrDefault(kind, otherwise);
            if (variant == null) {
                throw in.expected(expected());
            }
            return variant;
        }

        private String expected() {
            List<String> kinds = Stream.of(ValueKind.values())
                    .filter(kind -> kind == ValueKind.OBJECT
                            ? !objects.isEmpty()
                            : kind != ValueKind.QUOTED_NUMBER && byKind.containsKey(kind))
                    .map(kind -> kind.description)
                    .toList();
            int last = kinds.size() - 1;
            return otherwise != null || kinds.isEmpty()
                    ? "a value"
                    : last == 0 ? kinds.get(0) : String.join(", ", kinds.subList(0, last)) + " or " + kinds.get(last);
        }
    }
}
