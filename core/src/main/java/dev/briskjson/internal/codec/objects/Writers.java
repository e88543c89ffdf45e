package dev.briskjson.internal.codec.objects;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The writers of a class. One that has waited for its first value is replaced here by the one that it has found. */
public final class Writers {
    private final List<MemberWriter> planned = new ArrayList<>();
    private volatile @Nullable List<MemberWriter> current;

    /** The planner adds to this, before the plan is shared. */
    List<MemberWriter> planned() {
        return planned;
    }

    /** Returns the same list for as long as nothing has changed. */
    List<MemberWriter> current() {
        List<MemberWriter> known = current;
        return known != null ? known : settle();
    }

    synchronized void changed() {
        current = null;
    }

    private synchronized List<MemberWriter> settle() {
        List<MemberWriter> writers = new ArrayList<>();
        for (MemberWriter writer : planned) {
            writers.add(writer instanceof WaitingWriter waiting ? waiting.current() : writer);
        }
        HandedWriter.joinRuns(writers);
        current = writers;
        return writers;
    }
}
