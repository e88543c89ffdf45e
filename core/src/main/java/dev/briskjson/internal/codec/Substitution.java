package dev.briskjson.internal.codec;

import dev.briskjson.convert.JsonConverter;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Writes a framework's proxies and wrappers as what they stand for. The annotations of the member that holds one go with the
 * value. Reading is left to the rest of the chain.
 *
 * @param substitutes gives for a class what replaces its values, or null. A value that is replaced by itself is written as its
 *     class or, if it is a proxy of the JDK, as its first interface.
 */
public record Substitution(Function<Class<?>, @Nullable UnaryOperator<Object>> substitutes) implements CodecFactory {
    @Override
    public @Nullable JsonConverter<?> create(CodecContext context) {
        UnaryOperator<Object> substitute = substitutes.apply(context.rawType());
        return substitute == null ? null : new Substituting(context, substitute);
    }

    /**
     * Returns what a codec writes in the place of a value, which for most codecs is that value.
     *
     * @param isNamed whether the caller writes the name of the value's type
     */
    public static Object of(Codec<Object> codec, Object value, boolean isNamed) {
        return codec instanceof Substituting substituting ? substituting.shown(value, isNamed) : value;
    }

    private static final class Substituting extends ForwardingCodec.Around {
        private final Class<?> declared;
        private final UnaryOperator<Object> substitute;
        private final Function<Class<?>, Codec<Object>> byClass;
        private final CodecContext context;
        private final Map<Class<?>, Boolean> isWrittenAsItself = new ConcurrentHashMap<>();

        Substituting(CodecContext context, UnaryOperator<Object> substitute) {
            super(new StandIn(() -> (Codec<Object>) context.<Object>next()));
            this.context = context;
            this.substitute = substitute;
            declared = context.rawType();
            byClass = context.anyClass();
        }

        /** A proxy of a class shows that class's members alone, unless the subclass that it stands for is named or hides one. */
        Object shown(Object value, boolean isNamed) {
            Object real = substitute.apply(value);
            Class<?> proxied = Objects.requireNonNullElse(declared.getSuperclass(), Object.class);
            if (isNamed || real.getClass() == declared || !isStrictSubclass(real.getClass(), proxied)) {
                return real;
            }
            Boolean known = isWrittenAsItself.get(real.getClass());
            if (known == null) {
                known = needsOwnRules(real.getClass(), proxied);
                isWrittenAsItself.put(real.getClass(), known);
            }
            return known ? real : value;
        }

        /** The proxy's getters would also give away what the subclass hides. */
        private boolean needsOwnRules(Class<?> subclass, Class<?> proxied) {
            Shape shape = context.codec(Types.canonical(proxied), context.style(), null)
                    .shape();
            return shape instanceof Shape.Family
                    || shape instanceof Shape.ByJackson
                    || !byClass.apply(subclass).shape().memberNames().containsAll(shape.memberNames());
        }

        private static boolean isStrictSubclass(Class<?> type, Class<?> parent) {
            return parent != Object.class && parent != type && parent.isAssignableFrom(type);
        }

        @Override
        public Shape shape() {
            return Shape.Open.SUBSTITUTE;
        }

        @Override
        public @Nullable Object absent() {
            return null;
        }

        @Override
        public boolean isNull(@Nullable Object value) {
            return value == null;
        }

        @Override
        public boolean loops(JsonOutput out, @Nullable Object value) {
            return value != null && out.isAncestor(shown(value, false));
        }

        @Override
        public void write(JsonOutput out, @Nullable Object value) {
            if (value == null) {
                out.putNull();
                return;
            }
            Object written = shown(value, false);
            Class<?> type = written.getClass();
            if (Proxy.isProxyClass(type)) {
                context.codec(Types.canonical(type.getInterfaces()[0]), context.style(), null)
                        .write(out, written);
            } else {
                (type == declared ? inner : byClass.apply(type)).write(out, written);
            }
        }
    }
}
