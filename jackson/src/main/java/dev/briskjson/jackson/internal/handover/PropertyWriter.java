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
                Dialect.Output jackson = session.toMember(owner, separator, null);
                for (; at < properties.length; at++) {
                    jackson.member(properties[at], owner);
                }
                int next = session.finish() ? ',' : separator;
                session.count(tally);
                return next;
            } catch (Exception e) {
                throw failedAt(at, OutputSession.abandon(target, out, e, owner), owner);
            } catch (StackOverflowError e) {
                throw failedAt(at, e, owner);
            }
        }

        private int writeSingly(JsonOutput out, Object owner, int separator) {
            boolean hasLabel = false;
            for (int at = 0; at < members.length; at++) {
                try {
                    separator = members[at].write(out, owner, separator);
                } catch (RuntimeException | StackOverflowError e) {
                    throw WriteFailure.inMemberIfNamed(e, owner, members[at].name);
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

        /** Counts the members that Jackson has been given. Past the last one, the failure is in the bytes of them all, and names none. */
        private RuntimeException failedAt(int at, Throwable failure, Object owner) {
            Stream.of(members).limit(at + 1L).forEach(member -> member.tally.count(1));
            return WriteFailure.inMemberIfNamed(failure, owner, at < members.length ? members[at].name : "");
        }
    }
}
