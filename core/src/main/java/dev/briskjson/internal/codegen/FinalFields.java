package dev.briskjson.internal.codegen;

import dev.briskjson.internal.codec.objects.Calls;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sets final fields, which no instruction may do. A method handle would be slower here: the JVM compiles each by itself. */
final class FinalFields extends Calls {
    private final @Nullable Field[] fields;
    private final Calls next;

    private FinalFields(@Nullable Field[] fields, Calls next) {
        this.fields = fields;
        this.next = next;
    }

    static Calls before(Calls next, List<@Nullable Member> members) {
        @Nullable Field[] fields = new Field[members.size()];
        boolean hasAny = false;
        for (int number = 0; number < fields.length; number++) {
            if (members.get(number) instanceof Field field
                    && Modifier.isFinal(field.getModifiers())
                    && field.trySetAccessible()) {
                fields[number] = field;
                hasAny = true;
            }
        }
        return hasAny ? new FinalFields(fields, next) : next;
    }

    @Override
    public @Nullable Object call(int number, Object target, @Nullable Object value) throws Throwable {
        Field field = fields[number];
        if (field == null) {
            return next.call(number, target, value);
        }
        field.set(target, value);
        return null;
    }
}
