package dev.briskjson.internal.compiled;

import dev.briskjson.internal.codec.objects.MemberWriter;
import dev.briskjson.internal.codec.objects.NamedWriter;
import dev.briskjson.spi.generated.GeneratedType;
import dev.briskjson.spi.generated.MemberName;
import dev.briskjson.spi.generated.ValueCodec;
import dev.briskjson.spi.generated.WritePlan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A run of a plan's writers as generated writing sees it. */
final class WriteSteps implements WritePlan {
    private final GeneratedType generated;
    private final NamedWriter[] members;
    private final boolean allStraight;

    WriteSteps(List<MemberWriter> writers, GeneratedType generated) {
        this.generated = generated;
        List<NamedWriter> straight = new ArrayList<>();
        for (MemberWriter writer : writers) {
            if (writer instanceof NamedWriter named && named.isStraight()) {
                straight.add(named);
            }
        }
        members = straight.toArray(new NamedWriter[0]);
        allStraight = members.length == writers.size();
    }

    @Override
    public boolean writes(int... accessors) {
        boolean same = allStraight && accessors.length == members.length;
        for (int i = 0; same && i < accessors.length; i++) {
            same = CompiledAccess.is(members[i].getter, generated, accessors[i]);
        }
        return same;
    }

    @Override
    public MemberName name(int member) {
        return WordName.of(members[member].name);
    }

    @Override
    public ValueCodec codec(int member) {
        return members[member].codec;
    }

    @Override
    public boolean keepsAll() {
        for (NamedWriter member : members) {
            if (member.omitted != null) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean keeps(int member, @Nullable Object value) {
        Predicate<@Nullable Object> omitted = members[member].omitted;
        return omitted == null || !omitted.test(value);
    }

    @Override
    public RuntimeException failure(int member, Throwable thrown, Object owner) {
        return members[member].failure(thrown, owner);
    }
}
