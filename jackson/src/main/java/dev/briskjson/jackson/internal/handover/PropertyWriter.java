package dev.briskjson.jackson.internal.handover;

import dev.briskjson.internal.contract.Handover;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.jackson.internal.resolved.Dialect;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Has one of Jackson's properties write its member. */
final class PropertyWriter implements Handover.Writer {
    private final HandoverTarget target;
    private final String name;
    private final Tally tally;
    private final Supplier<Named> source;
    private volatile @Nullable Named named;

    /** {@code label} replaces the name in the output, where the property could not be given ours. */
    @SuppressWarnings("ArrayRecordComponent")
    record Named(Object property, byte @Nullable [] label) {}

    /** {@code source} is asked when the first object is written. */
    PropertyWriter(HandoverTarget target, String name, Tally tally, Supplier<Named> source) {
        this.target = target;
        this.name = name;
        this.tally = tally;
        this.source = source;
    }

    @Override
    public int write(JsonOutput out, Object owner, int separator) {
        try {
            OutputSession session = OutputSession.of(target, out);
            session.count(tally);
            Named known = named();
            session.toMember(owner, separator, known.label()).member(known.property(), owner);
            return session.finish() ? ',' : separator;
        } catch (Exception e) {
            throw OutputSession.abandon(target, out, e, owner);
        }
    }

    private Named named() {
        Named known = named;
        if (known == null) {
            known = source.get();
            named = known;
        }
        return known;
    }

    @Override
    public Handover.Run before(List<Handover.Writer> others) {
        return new Neighbours(
                target, Stream.concat(Stream.of(this), others.stream()).toArray(PropertyWriter[]::new));
    }

    /** Members that follow each other. */
    private static final class Neighbours implements Handover.Run {
        private final HandoverTarget target;
        private final PropertyWriter[] members;
        private final Tally tally;

        /** Jackson's properties, once it is known that none has a label. The generator can then send all their bytes in one piece. */
        private volatile Object @Nullable [] unlabelled;

        Neighbours(HandoverTarget target, PropertyWriter[] members) {
            this.target = target;
            this.members = members;
            tally = new Tally(Stream.of(members).map(member -> member.tally).toList());
        }

        @Override
        public int write(JsonOutput out, Object owner, int separator) {
            Object[] properties = unlabelled;
            if (properties == null) {
                return writeSingly(out, owner, separator);
            }
            int at = 0;
            try {
                OutputSession session = OutputSession.of(target, out);
                session.count(tally);
                Dialect.Output jackson = session.toMember(owner, separator, null);
                for (; at < properties.length; at++) {
                    jackson.member(properties[at], owner);
                }
                return session.finish() ? ',' : separator;
            } catch (Exception e) {
                throw inMember(OutputSession.abandon(target, out, e, owner), owner, at);
            } catch (StackOverflowError e) {
                throw inMember(e, owner, at);
            }
        }

        private int writeSingly(JsonOutput out, Object owner, int separator) {
            boolean hasLabel = false;
            for (int at = 0; at < members.length; at++) {
                try {
                    separator = members[at].write(out, owner, separator);
                } catch (RuntimeException | StackOverflowError e) {
                    throw inMember(e, owner, at);
                }
                hasLabel |= members[at].named().label() != null;
            }
            if (!hasLabel) {
                unlabelled = Stream.of(members)
                        .map(member -> member.named().property())
                        .toArray();
            }
            return separator;
        }

        /** A failure while the bytes are sent counts as the last member's. */
        private RuntimeException inMember(Throwable failure, Object owner, int at) {
            return WriteFailure.inMemberIfNamed(failure, owner, members[Math.min(at, members.length - 1)].name);
        }
    }
}
