package dev.briskjson.internal.codec.objects;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.io.ExpectedText;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.NumberPrinter;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.Cycles;
import dev.briskjson.options.JsonOptions;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes a member under its name. Tables and generated code do the same inline wherever {@link #isStraight()}. */
public final class NamedWriter implements ValueWriter {
    public final String name;

    /** The name in quotes, and the colon. */
    public final byte[] label;

    public final Getter getter;

    public final Codec<Object> codec;

    /** Accepts the values that are left out. */
    public final @Nullable Predicate<@Nullable Object> omitted;

    private final @Nullable Predicate<Object> condition;
    final @Nullable String countName;
    private final byte @Nullable [] countLabel;
    private final boolean omitsCycles;

    /** The class and member, for definition errors. */
    private final String javaLabel;

    NamedWriter(
            String name,
            String javaLabel,
            Property.Source source,
            Codec<Object> codec,
            @Nullable Predicate<@Nullable Object> omitted,
            @Nullable String countName,
            JsonOptions options) {
        this.name = name;
        this.javaLabel = javaLabel;
        this.codec = codec;
        this.omitted = omitted;
        this.countName = countName;
        label = StringPrinter.label(name);
        getter = source.getter();
        condition = source.condition();
        countLabel = countName == null ? null : StringPrinter.label(countName);
        omitsCycles =
                options.cycles() == Cycles.OMIT && !Types.raw(source.type()).isPrimitive();
    }

    /** Returns the label behind a zero byte, which is left free for the separator. */
    public byte[] afterSeparator() {
        byte[] text = ExpectedText.of(label);
        text[0] = 0;
        return text;
    }

    /** Returns whether there is no more to do than get the value, ask {@link #omitted}, and write name and value. */
    public boolean isStraight() {
        return condition == null && countLabel == null && !omitsCycles;
    }

    /** Returns whether every object has the member. */
    boolean isCertain() {
        return condition == null && omitted == null && (!omitsCycles || codec.shape() instanceof Shape.Scalar);
    }

    @Override
    public @Nullable Getter sureGetter() {
        return condition == null ? getter : null;
    }

    @Override
    public int write(JsonOutput out, Object owner, int separator) {
        return writeThrough(this, out, owner, separator);
    }

    /** Gets the value, if the condition allows that, and gives it to this writer or to one that stands in front of it. */
    int writeThrough(ValueWriter writer, JsonOutput out, Object owner, int separator) {
        try {
            return condition == null || condition.test(owner)
                    ? writer.writeValue(out, owner, getter.get(owner), separator)
                    : separator;
        } catch (Throwable thrown) {
            throw failure(thrown, owner);
        }
    }

    @Override
    public int writeValue(JsonOutput out, Object owner, @Nullable Object value, int separator) {
        return isLeftOut(out, value) ? separator : writeKept(out, value, separator);
    }

    /** Like {@link #write}, but asks for the separator only if there is something to write. Returns whether there was. */
    boolean writeIfKept(JsonOutput out, Object owner, IntSupplier separator) {
        try {
            if (condition != null && !condition.test(owner)) {
                return false;
            }
            Object value = getter.get(owner);
            if (isLeftOut(out, value)) {
                return false;
            }
            writeKept(out, value, separator.getAsInt());
            return true;
        } catch (Throwable thrown) {
            throw failure(thrown, owner);
        }
    }

    boolean isLeftOut(JsonOutput out, @Nullable Object value) {
        return (omitted != null && omitted.test(value)) || (omitsCycles && codec.loops(out, value));
    }

    private int writeKept(JsonOutput out, @Nullable Object value, int separator) {
        out.put(separator);
        if (countLabel != null && value != null) {
            out.put(countLabel);
            NumberPrinter.write(out, value instanceof Collection<?> items ? items.size() : Array.getLength(value));
            out.put(',');
        }
        out.put(label);
        codec.write(out, value);
        return ',';
    }

    @Override
    public RuntimeException failure(Throwable thrown, Object owner) {
        return thrown instanceof JsonDefinitionException error
                ? Definitions.reachedThrough(error, javaLabel)
                : WriteFailure.inMember(thrown, owner, name);
    }
}
