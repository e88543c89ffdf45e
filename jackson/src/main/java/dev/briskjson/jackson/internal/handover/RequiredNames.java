package dev.briskjson.jackson.internal.handover;

import dev.briskjson.internal.codec.NonNullCodec;
import dev.briskjson.internal.codec.objects.RequiredMembers;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.Skipper;
import dev.briskjson.internal.io.StringScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;

/** The members that an object must have before Jackson reads it. Jackson itself requires only those of a creator. */
public final class RequiredNames {
    private final Map<String, Required> members = new ConcurrentSkipListMap<>();

    private record Required(String name, Predicate<String> isSpelt, boolean refusesNull) {}

    /** A member may be added again, since Jackson may build the deserializer of a class more than once. */
    public void add(String name, Predicate<String> isSpelt, boolean refusesNull) {
        members.put(name, new Required(name, isSpelt, refusesNull));
    }

    /** Checks the value that is next, if it is an object. The cursor stays. */
    void check(JsonInput in) {
        int brace = in.tokenStart();
        if (in.peek() != '{') {
            return;
        }
        List<Required> missing = new ArrayList<>(members.values());
        for (boolean more = in.enterObject(); more; more = in.nextMember()) {
            String name = StringScanner.read(in);
            in.colon();
            if (in.peek() == 'n'
                    && members.values().stream().anyMatch(each -> each.refusesNull && each.isSpelt.test(name))) {
                throw in.error(in.pos, NonNullCodec.REASON);
            }
            missing.removeIf(each -> each.isSpelt.test(name));
            Skipper.skip(in);
        }
        if (!missing.isEmpty()) {
            throw RequiredMembers.error(missing.stream().map(Required::name).toList(), in, brace);
        }
        in.pos = brace;
    }
}
