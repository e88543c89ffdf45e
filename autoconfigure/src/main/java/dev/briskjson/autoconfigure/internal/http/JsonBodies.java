package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.shadow.Attempt;
import dev.briskjson.autoconfigure.internal.shadow.Sampling;
import dev.briskjson.autoconfigure.internal.shadow.Shadow;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.codec.patches.ReadPatch;
import dev.briskjson.internal.codec.patches.ReadPatches;
import dev.briskjson.internal.io.LevelCount;
import dev.briskjson.internal.io.LimitScan;
import dev.briskjson.jackson.internal.AskedMapper;
import dev.briskjson.value.MergePatch;
import dev.briskjson.value.Raw;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.method.HandlerMethod;

/** Reads and writes the bodies of a server and its clients with one serializer. Each converter leads here. */
public final class JsonBodies {
    private final ApplicationJson json;
    private final long bufferLimit;
    private final Side server;
    private final Side client;
    private final @Nullable Sampling sampling;
    private final @Nullable ShadowedBodies shadow;
    private final Serving plain;
    private final Map<Class<?>, Serving> views = new ConcurrentHashMap<>();
    private final BodyChoice choice;
    private volatile @Nullable JsonBodies latestBeside;

    /** Responses of up to {@code bufferLimit} bytes are finished before they are sent. {@code sampling} is null outside shadow mode. */
    public JsonBodies(ApplicationJson json, long bufferLimit, @Nullable Sampling sampling) {
        this(json, bufferLimit, sampling, new BodyChoice(json, bufferLimit));
    }

    JsonBodies(ApplicationJson json, long bufferLimit, @Nullable Sampling sampling, BodyChoice choice) {
        this.choice = choice;
        this.sampling = sampling;
        this.json = json;
        this.bufferLimit = bufferLimit;
        server = new ServerSide(bufferLimit, json.isJacksonPreset());
        client = new ClientSide(sizeLimit());
        plain = new Serving(json, null, null, sampling);
        shadow = sampling == null ? null : new ShadowedBodies(json, sampling, bufferLimit, this::serving);
    }

    /** Returns the same for a converter that the application has given another mapper, or whose mapper it has changed. */
    public JsonBodies beside(AskedMapper jackson) {
        ApplicationJson moved = json.beside(jackson);
        JsonBodies other = new JsonBodies(moved, bufferLimit, sampling, choice.beside(moved));
        latestBeside = other;
        return other;
    }

    /** Returns the same for a named serializer. */
    public JsonBodies named(String name) {
        return choice.named(name);
    }

    /** Returns the same for any serializer. */
    public JsonBodies around(JsonSerializer serializer) {
        return choice.pinned(json.around(serializer));
    }

    /** Returns what serves the bodies of a handler. */
    public JsonBodies chosenBy(HandlerMethod handler) {
        return orThis(choice.of(handler));
    }

    /** Returns what serves a client. */
    public JsonBodies forClient() {
        return orThis(choice.forClients());
    }

    /** Returns what reads a body of a class. Jackson knows nothing of patches and raw bodies, so those are ours in shadow mode too. */
    public JsonBodies forReading(Class<?> body) {
        return shadow != null && (body == MergePatch.class || body == Raw.class) ? choice.withoutShadow() : this;
    }

    private JsonBodies orThis(@Nullable JsonBodies other) {
        return other != null ? other : this;
    }

    /** Returns what {@link #beside} has made last, or null. A client that is built for each call need not make its own. */
    public @Nullable JsonBodies latestBeside() {
        return latestBeside;
    }

    /** Returns whether we serve NDJSON and the charsets that Jackson's converter does not. */
    public boolean addsMediaTypes() {
        return shadow == null && !json.isJacksonPreset();
    }

    /** Returns whether Jackson serves everything. */
    public boolean isShadow() {
        return shadow != null;
    }

    /** In shadow mode, returns whether the next body is one to compare. */
    public boolean takesSample() {
        return sampling != null && sampling.takesNext();
    }

    /** In shadow mode, compares a copy of a value that Jackson has been given elsewhere. It throws nothing. */
    public void compareRead(
            Function<BodyTypes, BodyType> declared, HttpInputMessage copy, JacksonCall<HttpInputMessage> jackson) {
        Shadow.quietly(() -> Attempt.of(() -> Objects.requireNonNull(shadow).readAndCompare(declared, copy, jackson)));
    }

    /** The same for a value that is written. {@code nowhere} takes what Jackson makes of it. */
    public void compareWrite(
            Object value, Type declared, HttpOutputMessage nowhere, JacksonCall<HttpOutputMessage> jackson) {
        if (!Objects.requireNonNull(sampling).spares(value.getClass())) {
            Shadow.quietly(() -> Objects.requireNonNull(shadow).writeAndCompare(value, declared, "", nowhere, jackson));
        }
    }

    public ApplicationJson json() {
        return json;
    }

    /** Returns whether we read a body of this type ourselves. */
    public boolean reads(Type type, @Nullable Class<?> controller) {
        return shadow == null && plain.types().of(type, controller).reading().isOurs();
    }

    /** Returns whether we write a body of this class ourselves, in the charset of this media type. */
    public boolean writes(Class<?> valueClass, @Nullable MediaType mediaType) {
        Charset charset = JsonMediaTypes.charsetOf(mediaType);
        return shadow == null
                && charset.canEncode()
                && plain.charsetOf(mediaType).equals(charset)
                && plain.types().of(valueClass, null).writing().isOurs();
    }

    /** Streams and iterators can be written only once, and may have no end. */
    public static boolean isLazy(Object body) {
        return body instanceof BaseStream<?, ?> || body instanceof Iterator<?>;
    }

    /** Reads a body; {@code jackson} is null in the converter that stands alone. */
    public @Nullable Object read(
            Function<BodyTypes, BodyType> declared,
            HttpInputMessage message,
            @Nullable JacksonCall<HttpInputMessage> jackson)
            throws IOException {
        JsonBodies chosen = choice.hasNames ? orThis(choice.of(message)) : this;
        return (chosen.shadow == null
                        ? chosen
                        : chosen.forReading(declared.apply(plain.types()).raw()))
                .readHere(declared, message, jackson);
    }

    private @Nullable Object readHere(
            Function<BodyTypes, BodyType> declared,
            HttpInputMessage message,
            @Nullable JacksonCall<HttpInputMessage> jackson)
            throws IOException {
        if (shadow != null && jackson != null) {
            return shadow.read(declared, message, jackson);
        }
        BodyType body = declared.apply(plain.types());
        Side side = message instanceof LooseBody loose
                ? loose.side()
                : message instanceof ClientHttpResponse ? client : server;
        Serving serving = serving(jackson);
        if (body.element() != null && body.reading().isOurs()) {
            return readElements(body, body.element(), message, serving.format(), side);
        }
        MediaType mediaType = JsonMediaTypes.of(message.getHeaders());
        boolean ours = !serving.leaves(body, true, jackson, mediaType);
        long start = System.nanoTime();
        boolean succeeded = false;
        BodyBytes whole = null;
        List<ReadPatch> outerPatches = ReadPatches.begin();
        try {
            whole = BodyBytes.read(message, sizeLimit(), ours);
            // This takes the bytes out of the buffer, in which reading may change them.
            byte[] sent = body.raw() == Raw.class ? whole.bytes() : null;
            Object value = jackson != null && !ours
                    ? serving.readByJackson(whole, body, jackson)
                    : serving.read(whole, body, mediaType, jackson);
            succeeded = true;
            Object result = sent != null && value instanceof Raw<?> raw ? Raw.of(sent, raw.value()) : value;
            List<ReadPatch> patches = ReadPatches.all();
            if (!patches.isEmpty()) {
                connectPatches(patches, result, error -> side.lateReadFailure(error, body.type(), message));
            }
            return result;
        } catch (JsonException e) {
            throw side.readFailure(
                    e,
                    body.type(),
                    message,
                    ours && whole != null && jackson != null ? again(e, whole, serving, jackson) : null);
        } finally {
            ReadPatches.end(outerPatches);
            if (whole != null) {
                whole.giveBack();
            }
            if (ours) {
                body.reading().meter().record(succeeded, System.nanoTime() - start, whole == null ? 0 : whole.size());
            }
        }
    }

    /** Has the patches in a body fail as the body would, and has them validated if they stand inside it. */
    private static void connectPatches(
            List<ReadPatch> patches, @Nullable Object body, Function<JsonReadException, RuntimeException> refusal) {
        patches.forEach(patch -> patch.refuseWith(refusal));
        if (body != null && patches.size() > (body instanceof ReadPatch ? 1 : 0)) {
            PatchHolders.add(body instanceof Optional<?> held && held.isPresent() ? held.get() : body);
        }
    }

    /** Returns what asks Jackson about a refused body, or null if it must not be read again. */
    private @Nullable Callable<?> again(
            JsonException refusal, BodyBytes whole, Serving serving, JacksonCall<HttpInputMessage> jackson) {
        // The call comes after the buffer has gone back to its pool.
        byte[] own = whole.bytes();
        return LimitScan.allowsSecondReading(refusal, own, json.serializer().options())
                ? () -> serving.forJacksonsOpinion(jackson).run(whole)
                : null;
    }

    private Stream<?> readElements(BodyType body, Type element, HttpInputMessage message, BodyFormat format, Side side)
            throws IOException {
        body.reading().record().noteLeftWhole(null);
        CountingInput input = new CountingInput(message.getBody());
        UnaryOperator<RuntimeException> translation = failure -> {
            if (failure instanceof UncheckedIOException) {
                return new HttpMessageNotReadableException(
                        "Could not read the rest of the body", failure.getCause(), message);
            }
            return failure instanceof JsonException e ? side.readFailure(e, body.type(), message, null) : failure;
        };
        Stream<?> elements;
        try {
            elements = format.readElements(input, element, message.getHeaders().getContentType());
        } catch (JsonException e) {
            throw translation.apply(e);
        }
        return side.deliver(new IncomingElements(elements, input, body.reading().meter(), translation));
    }

    /**
     * Writes a body.
     *
     * @param declared null for one value among others: an event, a line of NDJSON or a part
     * @param prefix what the application has asked to stand before the JSON
     */
    public void write(
            Object value,
            @Nullable Type declared,
            String prefix,
            HttpOutputMessage message,
            @Nullable JacksonCall<HttpOutputMessage> jackson)
            throws IOException {
        (choice.hasNames ? orThis(choice.of(message)) : this).writeHere(value, declared, prefix, message, jackson);
    }

    private void writeHere(
            Object value,
            @Nullable Type declared,
            String prefix,
            HttpOutputMessage message,
            @Nullable JacksonCall<HttpOutputMessage> jackson)
            throws IOException {
        if (shadow != null && jackson != null) {
            shadow.write(value, declared, prefix, message, jackson);
            return;
        }
        Side side = message instanceof LooseBody loose
                ? loose.side()
                : message instanceof ServerHttpResponse ? server : client;
        MediaType mediaType = JsonMediaTypes.of(message.getHeaders());
        Serving serving = serving(jackson);
        BodyType body = serving.types().ofValue(value, declared);
        boolean sharesIds = message instanceof LooseBody loose && loose.sharesIds();
        boolean ours = !serving.leaves(
                body,
                false,
                sharesIds && jackson != null && !needsMapper(jackson.choices()) ? null : jackson,
                mediaType);
        long holdLimit = side.holdLimit(value);
        // Stock Boot leaves the length to the container.
        HeldOutput output =
                new HeldOutput(message, holdLimit, declared != null && holdLimit >= 0 && !json.isJacksonPreset());
        long start = System.nanoTime();
        boolean succeeded = false;
        try {
            if (jackson != null && !ours) {
                boolean isUtf8 = JsonMediaTypes.jacksonsCharsetOf(mediaType).equals(StandardCharsets.UTF_8);
                serving.handingBack(jackson, body, false, mediaType)
                        .run(output.asMessage(
                                isUtf8 ? new LevelCount(json.serializer().options()) : null));
            } else {
                serving.write(value, body, Serving.isAlone(declared, message), prefix, mediaType, output);
            }
            output.finish();
            succeeded = true;
        } catch (RuntimeException e) {
            output.rethrowConnectionFailure();
            throw side.writeFailure(e, body.type(), output.isFlowing());
        } finally {
            if (ours) {
                body.writing().meter().record(succeeded, System.nanoTime() - start, output.count());
            }
        }
    }

    /** Returns whether Jackson has to serve a body whole, whatever its type. */
    public boolean needsMapper(JacksonCall.Choices choices) {
        return choices.needsMapper()
                || Objects.requireNonNull(json.jackson()).settings().reasonForDocuments(json.isJacksonPreset()) != null;
    }

    /** Returns the mapper with which Spring's own codec can serve a stream, while the values inside come back to us. */
    public Object mapperFor(JacksonCall.Choices choices, boolean reading) {
        return inView(choices.view()).mapperFor(choices, reading, null);
    }

    /** Makes all that a handler's body needs, and returns the definition errors that this finds. */
    public List<JsonDefinitionException> prepare(ResolvableType declared, boolean reading, @Nullable Class<?> view) {
        return inView(json.jackson() == null ? null : view).prepare(declared, reading);
    }

    private Serving serving(@Nullable JacksonCall<?> call) {
        return inView(call == null ? null : call.choices().view());
    }

    private Serving inView(@Nullable Class<?> view) {
        return view == null ? plain : views.computeIfAbsent(view, first -> new Serving(json, first, plain, sampling));
    }

    /** Returns the most bytes that one value may have. */
    public long sizeLimit() {
        return json.serializer().options().maxDocumentSize();
    }
}
