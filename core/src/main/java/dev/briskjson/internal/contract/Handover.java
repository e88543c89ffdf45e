package dev.briskjson.internal.contract;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.JacksonCodec;
import dev.briskjson.internal.description.Setter;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ways in which Jackson takes over one member, with all that it knows about the member and its object. */
public final class Handover {
    private Handover() {}

    /** Writing. */
    public interface Writing {
        /** Returns whether only Jackson can write the member, whatever the codec of its type. */
        boolean isNeeded();

        /**
         * Returns what writes the member under this name.
         *
         * @param cause the codec of its type, if that is the reason
         */
        Writer writer(String name, @Nullable JacksonCodec cause);
    }

    /** Writes what a member contributes to its object, and returns the separator for what follows. */
    public interface Writer {
        int write(JsonOutput out, Object owner, int separator);

        /** Returns what writes this member and then some others, in one call. Its failures have the member's name in their path. */
        Run before(List<Writer> others);
    }

    /** Writes several members, as {@link Writer#write} does one. */
    public interface Run {
        int write(JsonOutput out, Object owner, int separator);
    }

    /** Reading; {@code cause} is as for writing. */
    public interface Reading {
        /** Returns whether only Jackson can read the member, whatever the codec of its type. */
        boolean isNeeded();

        /** Returns the codec that reads the member's value. */
        Codec<Object> values(@Nullable JacksonCodec cause);

        /** Returns the argument for a parameter that the input does not have. */
        @Nullable
        Object absent(JsonInput in);

        /** Returns how Jackson itself puts the value into an object, or null if the member is a parameter. */
        @Nullable
        InPlace inPlace(@Nullable JacksonCodec cause);
    }

    /** The codec only notes where the value stands, and the setter reads it from there. */
    public record InPlace(Codec<Object> codec, Setter setter) {}
}
