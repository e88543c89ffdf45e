package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.contract.ClassShape;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Gives the shape of a class other than the one that is being planned, or of that one's other direction. */
@FunctionalInterface
public interface ShapeSource {
    /** Returns null if Jackson serves that direction of the type. */
    @Nullable
    ClassShape of(Type type, boolean reading);
}
