package dev.briskjson.jackson.internal.handback;

import dev.briskjson.internal.codec.Collisions;
import dev.briskjson.internal.io.Allowance;
import dev.briskjson.jackson.internal.resolved.Dialect;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the values inside Jackson's parts have cost in one document. It is kept in Jackson's context. */
final class Spending {
    final Allowance allowance = new Allowance(0);

    /** How many copied values are being read, one inside the other. */
    int copies;

    /** The long sets and maps that are being read, by Jackson's object for their level. */
    final IdentityHashMap<Object, Table> tables = new IdentityHashMap<>(2);

    /** Stands for the hash table that Jackson fills. */
    record Table(Set<@Nullable Object> keys, Collisions collisions) {
        Table() {
            this(new HashSet<>(), new Collisions());
        }
    }

    static Spending of(Dialect.Input jackson) {
        return jackson.kept(Spending.class, Spending::new);
    }
}
