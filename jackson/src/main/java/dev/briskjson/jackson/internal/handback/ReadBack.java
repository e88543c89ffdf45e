package dev.briskjson.jackson.internal.handback;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.Place;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.handover.HandedCodec;
import dev.briskjson.jackson.internal.handover.InputSession;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.Interception;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the values of one type, or of one member, that Jackson meets inside a part. Each is copied, since it may come from a tree. */
final class ReadBack implements Interception.Reading {
    private static final byte[] NULL = "null".getBytes(StandardCharsets.US_ASCII);

    /** Copying a byte costs so much less than a step of the allowance. */
    private static final int BYTES_PER_STEP = 8;

    private final OwnTypes types;
    private final Type type;
    private final Class<?> boxed;
    private final @Nullable Object property;

    /** The codec of a member with a conversion of its own, or null. */
    private final @Nullable Supplier<Codec<Object>> converted;

    private volatile @Nullable Decision decision;

    /** {@code codec} is null if the type stays Jackson's. {@code onlyChecks} says that it is, but for a look at its names. */
    private record Decision(@Nullable Codec<Object> codec, boolean isSole, boolean onlyChecks) {}

    ReadBack(OwnTypes types, Type type) {
        this(types, type, null, null);
    }

    ReadBack(OwnTypes types, Type type, @Nullable Object property, @Nullable Supplier<Codec<Object>> converted) {
        this.types = types;
        this.type = type;
        this.property = property;
        this.converted = converted;
        boxed = Types.boxed(Types.raw(type));
    }

    @Override
    public Interception.Reading in(@Nullable Object member) {
        return member == null || converted != null ? this : new ReadBack(types, type, member, null);
    }

    private Decision decision() {
        Decision known = decision;
        if (known == null) {
            known = converted != null ? new Decision(converted.get(), true, false) : decide();
            decision = known;
        }
        return known;
    }

    private Decision decide() {
        boolean isSole = types.hasSoleForm(type);
        Codec<Object> codec = isSole || types.differs(boxed, true) ? types.codec(type, property, true) : null;
        if (codec != null && !OwnTypes.isJacksons(codec)) {
            return new Decision(codec, isSole, false);
        }
        Objects.requireNonNull(types.target.shells()).noteServed(boxed, true);
        return new Decision(codec instanceof HandedCodec handed && handed.checksInput() ? codec : null, false, true);
    }

    @Override
    public boolean isSole() {
        return converted != null || (types.hasSoleForm(type) && decision().isSole());
    }

    @Override
    public boolean takes(Dialect.Input jackson) {
        Decision known = decision();
        int token = jackson.tokenId();
        if (known.codec() == null || known.isSole()) {
            return known.isSole();
        } else if (jackson.view() != null && jackson.view() != types.target.view()) {
            return false;
        }
        return switch (token) {
            case Tokens.START_OBJECT, Tokens.NAME, Tokens.END_OBJECT -> true;
            case Tokens.NULL, Tokens.EMBEDDED -> false;
            // Both libraries read these alike, and copying would cost more than reading.
            case Tokens.STRING -> boxed != String.class && !known.onlyChecks();
            case Tokens.TRUE, Tokens.FALSE -> boxed != Boolean.class && !known.onlyChecks();
            case Tokens.INTEGER -> boxed != Integer.class && boxed != Long.class && !known.onlyChecks();
            default -> !known.onlyChecks();
        };
    }

    @Override
    public @Nullable Object read(Dialect.Input jackson) throws Exception {
        return read(Tokens.copy(jackson, types), jackson);
    }

    @Override
    public @Nullable Object nothing(boolean isAbsent, Dialect.Input jackson) throws Exception {
        Object absent = isAbsent ? Objects.requireNonNull(decision().codec()).absent() : null;
        return !isAbsent ? read(NULL, jackson) : absent != null ? absent : Types.zero(Types.raw(type));
    }

    private @Nullable Object read(byte[] json, Dialect.Input jackson) throws Exception {
        Spending spending = Spending.of(jackson);
        JsonInput in = new JsonInput(json, 0, json.length, types.options, Place.START);
        in.spend(spending.allowance);
        // Jackson takes whatever a setter throws for the input's fault. There is no second reading to find a displaced
        // name.
        in.blamesInput = true;
        in.looksAhead = true;
        InputSession.continuing(types.target, in, jackson);
        try {
            // Where the two libraries take turns, each level has its own copy of all the levels inside it.
            if (spending.copies++ == 0) {
                spending.allowance.grow(json.length);
            } else if (!spending.allowance.covers(json.length / BYTES_PER_STEP)) {
                throw in.overLimit(0, "the input has too many values that are nested deeply");
            }
            Object value = Objects.requireNonNull(decision().codec()).read(in);
            in.requireEnd();
            return value;
        } catch (JsonReadException e) {
            jackson.resume();
            throw jackson.refusal(e);
        } finally {
            spending.copies--;
        }
    }
}
