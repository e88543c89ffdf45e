package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The base of everything that is written as an array of one element type. */
public abstract class SequenceCodec extends Codec<Object> {
    final Codec<Object> elements;

    // Both are set, if at all, before the codec is shared.
    private @Nullable OddClasses oddClasses;
    boolean takesSingleValue;

    SequenceCodec(Codec<Object> elements) {
        this.elements = elements;
    }

    public final void watchFor(OddClasses classes) {
        oddClasses = classes;
    }

    /** Returns a value of this type that holds the given elements; {@code at} is where the input has them. */
    public abstract Object fromElements(List<@Nullable Object> list, JsonInput in, int at);

    /** Returns the elements of a value. */
    public abstract Iterator<?> iterator(Object value);

    @Override
    public @Nullable Object read(JsonInput in) {
        if (in.takeNull()) {
            return null;
        }
        int start = in.pos;
        return fromElements(
                UnusualArrays.isNext(in, takesSingleValue)
                        ? UnusualArrays.read(in, elements, takesSingleValue)
                        : ListCodec.readElements(in, elements),
                in,
                start);
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        if (value == null) {
            out.putNull();
        } else if ((oddClasses == null || !oddClasses.wrote(out, value)) && out.enter(value, '[')) {
            int separator = '[';
            long index = 0;
            try {
                for (Iterator<?> each = iterator(value); each.hasNext(); index++) {
                    separator = writeElement(out, each.next(), separator);
                }
            } catch (RuntimeException e) {
                throw WriteFailure.inElement(e, value, index);
            }
            out.leave(separator, ']');
        }
    }

    @Override
    public boolean follows(StylePart part) {
        return part == StylePart.SINGLE_VALUE || elements.follows(part);
    }

    final int writeElement(JsonOutput out, @Nullable Object element, int separator) {
        return ListCodec.writeElement(out, elements, element, separator);
    }

    /** Gives a specialised form of this codec all that was set here. */
    final Codec<Object> setAlike(SequenceCodec special) {
        special.oddClasses = oddClasses;
        special.takesSingleValue = takesSingleValue;
        return declaredAlike(special);
    }

    @Override
    public Shape shape() {
        return new Shape.Sequence(elements);
    }
}
