package dev.briskjson.internal.io;

import dev.briskjson.error.JsonReadException;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Looks ahead in an object, once, for the spelling under which each member counts: the exact one, or else the last. */
public final class LaterNames {
    private static final int EXACT = -1;

    /** By the position of their object's brace. */
    private final NavigableMap<Integer, Winners> objects = new TreeMap<>();

    /** After a syntax error the document is refused anyway, and looking again at each level would not be linear. */
    private boolean malformed;

    /** For each value of the table, where its name stands. */
    private record Winners(NameTable table, Map<Integer, Integer> positions) {}

    private LaterNames() {}

    /** Returns whether the name that the cursor has just passed, and which {@code table} found in another case, gives way to a later one. */
    public static boolean displace(JsonInput in, int brace, NameTable table, int found) {
        if (in.laterNames == null) {
            in.laterNames = new LaterNames();
        }
        Integer winner = in.laterNames.winners(in, brace, table).get(found & ~NameTable.OTHER_CASE);
        return winner != null
                && winner != in.nameAt
                && (winner == EXACT || !in.stringAt(winner).equals(in.stringAt(in.nameAt)));
    }

    private Map<Integer, Integer> winners(JsonInput in, int brace, NameTable table) {
        // The objects inside this one are over.
        objects.tailMap(brace, false).clear();
        Winners known = objects.get(brace);
        if (known == null || !known.table.equals(table)) {
            known = new Winners(table, malformed ? Map.of() : scan(in, table));
            objects.put(brace, known);
        }
        return known.positions;
    }

    private Map<Integer, Integer> scan(JsonInput in, NameTable table) {
        Map<Integer, Integer> positions = new HashMap<>();
        int resume = in.pos;
        int depthLeft = in.depthLeft();
        in.pos = in.nameAt;
        try {
            do {
                int at = in.pos;
                int found = table.find(in);
                if (found != NameTable.UNKNOWN) {
                    positions.merge(
                            found & ~NameTable.OTHER_CASE,
                            (found & NameTable.OTHER_CASE) == 0 ? EXACT : at,
                            (earlier, later) -> earlier == EXACT ? earlier : later);
                }
                in.colon();
                Skipper.lookPast(in);
            } while (in.nextMember());
        } catch (JsonReadException e) {
            malformed = true;
        }
        in.backTo(resume, depthLeft);
        return positions;
    }
}
