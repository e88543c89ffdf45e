package dev.briskjson.internal.text;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * Copies text by the Vector API, where the application has added that module. The API is reached through constant method handles,
 * which the JIT compiler sees through, because no code may name an incubating module without a warning.
 */
public final class Vectors {
    /** The bytes in one vector. */
    public static final int SIZE = 32;

    private static final String MODULE = "jdk.incubator.vector";
    private static final @Nullable Api API = Api.find();

    /** Whether {@link #copyPlain} may be called. */
    public static final boolean ARE_PRESENT = API != null;

    private Vectors() {}

    /** Copies an array of at least {@link #SIZE} bytes, and returns whether it has none of {@link StringSyntax#stops}. */
    public static boolean copyPlain(byte[] from, byte[] to, int at) {
        int last = from.length - SIZE;
        boolean stops = false;
        try {
            for (int i = 0; i < last; i += SIZE) {
                stops |= copyOne(from, i, to, at + i);
            }
            return !(copyOne(from, last, to, at + last) || stops);
        } catch (Throwable thrown) {
            throw StringContents.unchecked(thrown);
        }
    }

    @SuppressWarnings("NullAway") // See ARE_PRESENT.
    private static boolean copyOne(byte[] from, int start, byte[] to, int at) throws Throwable {
        Object bytes = (Object) API.load.invokeExact((Object) from, start);
        API.store.invokeExact(bytes, (Object) to, at);
        // Bytes have a sign, so those outside ASCII are below the space too.
        Object low = (Object) API.less.invokeExact(bytes, (byte) ' ');
        Object quotes = (Object) API.equal.invokeExact(bytes, (byte) '"');
        Object backslashes = (Object) API.equal.invokeExact(bytes, (byte) '\\');
        return (boolean)
                API.any.invokeExact((Object) API.or.invokeExact(low, (Object) API.or.invokeExact(quotes, backslashes)));
    }

    /** A record, since the JIT compiler takes the fields of a constant one for constants. */
    private record Api(
            MethodHandle load,
            MethodHandle store,
            MethodHandle less,
            MethodHandle equal,
            MethodHandle or,
            MethodHandle any) {
        static @Nullable Api find() {
            Module module = ModuleLayer.boot().findModule(MODULE).orElse(null);
            try {
                return module == null ? null : in(module.getClassLoader());
            } catch (ReflectiveOperationException | LinkageError otherVersion) {
                return null;
            }
        }

        private static @Nullable Api in(@Nullable ClassLoader loader) throws ReflectiveOperationException {
            Class<?> vector = Class.forName(MODULE + ".ByteVector", true, loader);
            Class<?> mask = Class.forName(MODULE + ".VectorMask", true, loader);
            Class<?> species = Class.forName(MODULE + ".VectorSpecies", true, loader);
            // A processor with shorter vectors would have these emulated, slowly.
            if ((Integer) species.getMethod("length")
                            .invoke(vector.getField("SPECIES_PREFERRED").get(null))
                    < SIZE) {
                return null;
            }
            MethodHandle load = MethodHandles.publicLookup()
                    .findStatic(vector, "fromArray", MethodType.methodType(vector, species, byte[].class, int.class))
                    .bindTo(vector.getField("SPECIES_256").get(null));
            return new Api(
                    load.asType(load.type().erase()),
                    erased(vector, "intoArray", byte[].class, int.class),
                    erased(vector, "lt", byte.class),
                    erased(vector, "eq", byte.class),
                    erased(mask, "or", mask),
                    erased(mask, "anyTrue"));
        }

        private static MethodHandle erased(Class<?> owner, String name, Class<?>... parameters)
                throws ReflectiveOperationException {
            MethodHandle handle = MethodHandles.publicLookup().unreflect(owner.getMethod(name, parameters));
            return handle.asType(handle.type().erase());
        }
    }
}
