package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.io.WriteFailure;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Writes the entries of one map for as long as their keys are strings, where no option asks anything of them. */
final class PlainEntries implements BiConsumer<@Nullable Object, @Nullable Object> {
    /** What goes before the next entry. */
    int separator = '{';

    int written;

    /** Whether a key was not a string. That entry and all after it have been passed over. */
    boolean hasStopped;

    private final JsonOutput out;
    private final Map<?, ?> map;
    private final Codec<Object> values;

    PlainEntries(JsonOutput out, Map<?, ?> map, Codec<Object> values) {
        this.out = out;
        this.map = map;
        this.values = values;
    }

    @Override
    public void accept(@Nullable Object key, @Nullable Object value) {
        if (hasStopped || !(key instanceof String name)) {
            hasStopped = true;
            return;
        }
        try {
            StringPrinter.writeLabel(out, separator, name);
            separator = ',';
            written++;
            if (!(values instanceof UntypedCodec untyped)) {
                values.forArgument(value).write(out, value);
            } else if (!untyped.wroteScalar(out, value)) {
                untyped.write(out, value);
            }
        } catch (RuntimeException e) {
            throw WriteFailure.inMember(e, map, name);
        }
    }
}
