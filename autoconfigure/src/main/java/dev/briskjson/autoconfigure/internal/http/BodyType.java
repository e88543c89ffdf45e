package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.autoconfigure.internal.Fallback;
import dev.briskjson.autoconfigure.internal.metrics.JsonMeters;
import dev.briskjson.autoconfigure.internal.report.BodyRecord;
import dev.briskjson.internal.codec.RootType;
import java.lang.reflect.Type;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/**
 * All that a request needs to know about the type of its body, worked out once.
 *
 * @param type the declared type, with the controller's type variables filled in
 * @param element the type of the elements of a {@code Stream}, or null for any other body
 */
public record BodyType(Type type, Class<?> raw, @Nullable Type element, Direction reading, Direction writing) {
    /** Reading or writing. Each part is made on first use and then kept here, where a request finds it without a detour. */
    public static final class Direction {
        private final Supplier<Optional<Fallback.Left>> deciding;
        private final Supplier<JsonMeters.BodyMeter> meters;
        private final Supplier<BodyRecord> records;
        private final Supplier<Type> types;
        private volatile @Nullable RootType root;
        private volatile boolean isKnownAsOurs;
        private volatile JsonMeters.@Nullable BodyMeter meter;
        private volatile @Nullable BodyRecord record;

        /** All but {@code deciding} may be asked twice in a race. */
        Direction(
                Supplier<Type> types,
                Supplier<Optional<Fallback.Left>> deciding,
                Supplier<JsonMeters.BodyMeter> meters,
                Supplier<BodyRecord> records) {
            this.deciding = SingletonSupplier.of(deciding);
            this.types = types;
            this.meters = meters;
            this.records = records;
        }

        /** Returns why the body is Jackson's, or null. Finding that out makes this direction's codec. */
        Fallback.@Nullable Left leftToJackson() {
            if (isKnownAsOurs) {
                return null;
            }
            Fallback.Left left = deciding.get().orElse(null);
            if (left == null) {
                isKnownAsOurs = true;
            }
            return left;
        }

        public boolean isOurs() {
            return leftToJackson() == null;
        }

        /** Returns the type that the serializer is given. */
        RootType root() {
            RootType known = root;
            if (known == null) {
                known = new RootType(types.get());
                root = known;
            }
            return known;
        }

        JsonMeters.BodyMeter meter() {
            JsonMeters.BodyMeter known = meter;
            if (known == null) {
                known = meters.get();
                meter = known;
            }
            return known;
        }

        BodyRecord record() {
            BodyRecord known = record;
            if (known == null) {
                known = records.get();
                record = known;
            }
            return known;
        }
    }
}
