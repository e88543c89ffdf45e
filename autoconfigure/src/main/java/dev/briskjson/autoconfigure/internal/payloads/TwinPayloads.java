package dev.briskjson.autoconfigure.internal.payloads;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.adapters.JsonPayloads;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.io.LimitScan;
import dev.briskjson.jackson.internal.AskedMapper;
import dev.briskjson.jackson.internal.HandoverListener;
import dev.briskjson.jackson.internal.Reason;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Payloads in the format of one mapper. As under the preset {@code jackson}, that mapper reads whatever we refuse. */
public final class TwinPayloads implements JsonPayloads {
    private static final Log LOG = LogFactory.getLog(TwinPayloads.class);

    /** The format is the same whoever serves a part, so the application need not know. */
    private static final HandoverListener QUIET = new HandoverListener() {
        @Override
        public IntConsumer valuesLeft(String subject, Type type, Reason reason) {
            LOG.debug(subject + " is left to Jackson, because " + reason.explanation());
            return count -> {};
        }

        @Override
        public void warn(String message) {
            LOG.debug(message);
        }
    };

    private final AskedMapper jackson;
    private final @Nullable Class<?> view;
    private final JsonSerializer twin;
    private final boolean needsMapper;
    private final Map<Class<?>, JsonPayloads> views = new ConcurrentHashMap<>();

    public TwinPayloads(AskedMapper jackson) {
        this(jackson, null);
    }

    private TwinPayloads(AskedMapper jackson, @Nullable Class<?> view) {
        this.jackson = jackson;
        this.view = view;
        twin = jackson.twin(view, QUIET);
        needsMapper = jackson.settings().reasonForDocuments(true) != null
                || twin.options().indent() > 0;
    }

    @Override
    public @Nullable Object read(byte[] json, Type type) {
        if (needsMapper) {
            return jackson.read(json, type, view);
        }
        try {
            return twin.deserialize(json, type);
        } catch (JsonReadException e) {
            if (!LimitScan.allowsSecondReading(e, json, twin.options())) {
                throw e;
            }
            return jackson.read(json, type, view);
        }
    }

    @Override
    public byte[] write(@Nullable Object value, Type type) {
        return needsMapper ? jackson.write(value, type, view) : twin.serializeToBytes(value, type);
    }

    @Override
    public JsonPayloads inView(Class<?> chosen) {
        return views.computeIfAbsent(chosen, first -> new TwinPayloads(jackson, first));
    }
}
