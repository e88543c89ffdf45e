package dev.briskjson.internal.codec;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** The type of a body, which keeps its codec. It spares each document the search for that among all the types of a serializer. */
public final class RootType implements Type {
    private final Type type;

    // Set once, for the serializer and direction that come first. Any other has to search.
    private @Nullable Codec<Object> codec;
    private volatile @Nullable Object codecsOwner;

    public RootType(Type type) {
        this.type = type;
    }

    /** Returns the codec that one of a serializer's two caches has for this type, or null. */
    @SuppressWarnings("ReferenceEquality")
    public @Nullable Codec<Object> codecIn(Object cache) {
        return codecsOwner == cache ? codec : null;
    }

    public void keep(Object cache, Codec<Object> found) {
        if (codecsOwner == null) {
            synchronized (this) {
                if (codecsOwner == null) {
                    codec = found;
                    codecsOwner = cache;
                }
            }
        }
    }

    /** Returns the type that this stands for, and any other as it is. */
    public static Type plain(Type type) {
        return type instanceof RootType root ? root.type : type;
    }

    @Override
    public String getTypeName() {
        return type.getTypeName();
    }
}
