package dev.briskjson.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.JsonSerializer;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.objects.ObjectShape;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NumberQuoting;
import dev.briskjson.value.Patch;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a codec says of its JSON is what it writes. */
class CodecShapesTest {
    @ParameterizedTest
    @EnumSource
    void eachTypeIsWrittenInItsShape(NumberQuoting quoting) throws IllegalAccessException {
        JsonSerializer json = JsonSerializer.of(
                JsonOptions.web().toBuilder().writeNumbersAsString(quoting).build());
        Set<Class<?>> kinds = new HashSet<>();

        for (String sample : Everything.SAMPLES) {
            Everything value = json.deserialize(sample, Everything.class);
            for (Field field : Everything.class.getFields()) {
                if (Patch.absent().equals(field.get(value))) {
                    continue;
                }
                String written = json.serialize(field.get(value), field.getGenericType());
                Shape shape =
                        shapeOf((Codec<?>) json.view(field.getGenericType()).codec(false));
                kinds.add(shape.getClass());
                if (!List.of("null", "\"NaN\"").contains(written)) {
                    assertThat(written).as(field.getName()).matches(textOf(shape));
                }
            }
        }

        assertThat(kinds)
                .contains(
                        Shape.Scalar.class,
                        Shape.Constants.class,
                        Shape.Sequence.class,
                        Shape.Entries.class,
                        Shape.Wrapper.class,
                        Shape.Holder.class,
                        ObjectShape.class);
    }

    private static Shape shapeOf(Codec<?> codec) {
        return ForwardingCodec.resolved(codec.erased()).shape();
    }

    private static String textOf(Shape shape) {
        if (shape instanceof Shape.Scalar scalar) {
            return switch (scalar.kind()) {
                case STRING -> "\".*\"";
                case BOOLEAN -> "true|false";
                case INTEGER -> "-?\\d+";
                case DECIMAL -> "-?\\d[\\d.eE+-]*";
                case QUOTED_INTEGER, QUOTED_DECIMAL -> "\"-?\\d[\\d.eE+-]*\"";
            };
        } else if (shape instanceof Shape.Constants constants) {
            return String.join(
                    "|", constants.spellings().stream().map(Pattern::quote).toList());
        } else if (shape instanceof Shape.Wrapper || shape instanceof Shape.Holder) {
            return textOf(shapeOf(shape.parts().get(0)));
        } else if (shape instanceof Shape.StringOr either) {
            return "\".*\"|" + textOf(shapeOf(either.content()));
        }
        return shape instanceof Shape.Sequence
                ? "\\[.*]"
                : shape == Shape.Open.ANY || shape instanceof Shape.Family ? ".+" : "\\{.*}";
    }
}
