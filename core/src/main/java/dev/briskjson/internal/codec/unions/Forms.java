package dev.briskjson.internal.codec.unions;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.InputNames;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.contract.Tagging;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.types.Types;
import dev.briskjson.tree.JsonArray;
import dev.briskjson.tree.JsonObject;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forms of JSON that one subtype is read from, as the shape of its codec tells. */
final class Forms {
    final UnionShape.Variant variant;

    /** All but objects. */
    final Set<ValueKind> kinds = EnumSet.noneOf(ValueKind.class);

    final List<InputNames> objects = new ArrayList<>();

    /** Whether a converter or Jackson has a say, so that the forms are not known. */
    boolean isOpen;

    private final Set<Class<?>> unionsEntered = new HashSet<>();

    Forms(UnionShape.Variant variant, Class<?> union) {
        this.variant = variant;
        unionsEntered.add(union);
        add(variant.bare(), null);
    }

    /** {@code tag} is the name of a discriminator among the members, or null. */
    private void add(Codec<Object> codec, @Nullable String tag) {
        Shape shape = codec.shape();
        InputNames names = shape.inputNames();
        if (names != null) {
            objects.add(tag == null ? names : with(tag, names));
        } else if (shape instanceof Shape.Scalar scalar) {
            add(scalar);
        } else if (shape instanceof Shape.Constants constants) {
            constants
                    .spellings()
                    .forEach(each ->
                            add(each.startsWith("\"") ? Shape.Scalar.STRING : Shape.Scalar.ofNumber(true, false)));
        } else if (shape instanceof Shape.Sequence) {
            kinds.add(ValueKind.ARRAY);
        } else if (shape instanceof Shape.Entries) {
            objects.add(InputNames.ANY);
        } else if (shape instanceof Shape.Container container) {
            if (shape instanceof Shape.StringOr) {
                add(Shape.Scalar.STRING);
            } else if (shape instanceof Shape.OrFalse) {
                add(Shape.Scalar.BOOLEAN);
            }
            add(container.content(), tag);
        } else if (shape instanceof UnionShape union) {
            add(union, Types.raw(union.type()));
        } else if (shape instanceof Shape.Unreadable unreadable) {
            throw new JsonDefinitionException(unreadable.message());
        } else if (shape instanceof Shape.ByJackson handed && !handed.parts().isEmpty()) {
            add(handed.parts().get(0), tag);
        } else {
            addOpen(codec);
        }
    }

    private void add(Shape.Scalar scalar) {
        kinds.addAll(
                switch (scalar.kind()) {
                    case STRING -> List.of(ValueKind.TEXT, ValueKind.QUOTED_NUMBER);
                    case BOOLEAN -> List.of(ValueKind.BOOLEAN);
                    case INTEGER, DECIMAL -> List.of(ValueKind.NUMBER);
                    case QUOTED_INTEGER, QUOTED_DECIMAL -> List.of(ValueKind.NUMBER, ValueKind.QUOTED_NUMBER);
                });
    }

    private void add(UnionShape union, Class<?> type) {
        Tagging tagging = union.family().tagging();
        switch (tagging.place()) {
            case PAIR -> kinds.add(ValueKind.ARRAY);
            case AROUND ->
                union.variants()
                        .forEach(each -> objects.add(
                                each.entry() == null
                                        ? InputNames.ANY
                                        : requiring(each.entry().names(), List.of())));
            case BESIDE -> objects.add(requiring(List.of(tagging.property()), List.of(tagging.content())));
            case INSIDE, NONE, DEDUCED -> {
                if (!unionsEntered.add(type)) {
                    throw Definitions.error(
                            variant.type().getName(),
                            "its value is " + type.getName()
                                    + " again, so nothing in the input tells the two apart; put the value in a member or a list");
                }
                union.variants().forEach(each -> add(each.bare(), tagging.isInside() ? tagging.property() : null));
                unionsEntered.remove(type);
            }
        }
    }

    private void addOpen(Codec<Object> codec) {
        Class<?> type = codec.shape() == Shape.Open.ANY ? ForwardingCodec.classOf(codec) : Object.class;
        if (type == JsonObject.class) {
            objects.add(InputNames.ANY);
        } else if (type == JsonArray.class) {
            kinds.add(ValueKind.ARRAY);
        } else if (type == Number.class) {
            kinds.add(ValueKind.NUMBER);
        } else {
            isOpen = true;
        }
    }

    private static InputNames requiring(List<String> oneOf, List<String> others) {
        return new InputNames(
                Stream.concat(oneOf.stream(), others.stream()).toList(),
                List.of(),
                List.of(Set.copyOf(oneOf)),
                false,
                false);
    }

    private static InputNames with(String tag, InputNames names) {
        return new InputNames(
                Stream.concat(Stream.of(tag), names.read().stream()).distinct().toList(),
                names.passed(),
                names.required(),
                names.keepsUnknown(),
                names.ignoresCase());
    }

    /** Returns the names that the subtype writes. Those that it does not read may come back all the same. */
    List<String> writtenNames(CodecContext context) {
        CodecContext writing = context.reversed();
        try {
            Codec<Object> codec = writing.attempt(
                    () -> writing.codec(Types.narrow(context.type(), variant.type()), context.style(), null));
            return new UnionShape.Variant(variant.type(), null, codec, variant.tagging())
                    .bare()
                    .shape()
                    .memberNames();
        } catch (JsonDefinitionException onlyRead) {
            return List.of();
        }
    }
}
