package dev.briskjson.internal.codec.objects;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.io.JsonInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Words the error for the required members that have not come. */
public final class RequiredMembers {
    private RequiredMembers() {}

    /** Returns null if all have come, those of flattened members too. */
    static @Nullable JsonReadException missing(Plan plan, Frame frame, JsonInput in, int brace) {
        List<String> names = missing(plan, frame, "", null);
        return names == null || in.isUnfinished(brace) ? null : error(names, in, brace);
    }

    /** For generated code, which has a bit for each slot that has come. */
    static JsonReadException missing(Plan plan, long seen, JsonInput in, int brace) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < plan.slots().size(); i++) {
            if (plan.slots().get(i).required && (seen >>> i & 1) == 0) {
                names.add(plan.slots().get(i).name);
            }
        }
        return error(names, in, brace);
    }

    private static @Nullable List<String> missing(Plan plan, Frame frame, String within, @Nullable List<String> names) {
        for (int i = 0; i < plan.slots().size(); i++) {
            Slot slot = plan.slots().get(i);
            Frame inner = frame.flattened == null ? null : frame.flattened[i];
            if (inner != null) {
                names = missing(
                        Objects.requireNonNull(plan.flattened().get(i)).plan,
                        inner,
                        slot.within.isEmpty() ? within : within + slot.within,
                        names);
            } else if (slot.required && !frame.has(i)) {
                names = names == null ? new ArrayList<>() : names;
                names.addAll(namesThatWouldDo(plan, i, within));
            }
        }
        return names;
    }

    /** For a flattened member of which nothing came, those are its required members, or else its first. */
    private static List<String> namesThatWouldDo(Plan plan, int slot, String outer) {
        String within = outer + plan.slots().get(slot).within;
        ObjectCodec child = plan.flattened().get(slot);
        if (child == null) {
            return List.of(within + plan.slots().get(slot).name);
        }
        int count = child.plan.slots().size();
        List<String> required = missing(child.plan, new Frame(count, null), within, null);
        return required != null ? required : count == 0 ? List.of() : namesThatWouldDo(child.plan, 0, within);
    }

    public static JsonReadException error(List<String> names, JsonInput in, int brace) {
        String listed = "\"" + String.join("\", \"", names) + "\"";
        return in.error(
                brace,
                names.size() == 1
                        ? "the required member " + listed + " is missing"
                        : "the required members " + listed + " are missing");
    }
}
