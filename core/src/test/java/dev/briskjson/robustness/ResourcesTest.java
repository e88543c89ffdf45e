package dev.briskjson.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.behaviour.HotAfter;
import dev.briskjson.error.JsonReadException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What happens at the end of the stack, the heap and the room for classes. */
class ResourcesTest {
    static final class Wide {
        public String a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11;
        public String b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11;
        public String c0, c1, c2, c3, c4, c5, c6, c7, c8, c9, c10, c11;
        public String d0, d1, d2, d3, d4, d5, d6, d7, d8, d9, d10, d11;
        public Wide next;
    }

    record First(int count, String name) {}

    record Second(int count, String name) {}

    record Box<T>(T content) {}

    @Test
    void aWideClassThatHoldsItselfFitsTheStackOnceItIsHot() throws Exception {
        SeparateJvm.assertPasses(DeepAndWide.class, "-Xss1m", "-XX:TieredStopAtLevel=3", "-Xbatch");
    }

    @Test
    void aClassStaysOnSharedCodeWhenThereIsNoRoomForItsOwn() throws Exception {
        SeparateJvm.assertPasses(WithoutMetaspace.class, "-XX:MaxMetaspaceSize=32m", "-XX:+UseSerialGC");
    }

    @Test
    void aHugeNumberBesideAStreamedArrayIsRefusedInASmallHeap() throws Exception {
        SeparateJvm.assertPasses(BesideAnArray.class, "-Xmx24m", "-XX:+UseSerialGC");
    }

    @Test
    void aTypeWithoutEqualsIsNotKept() throws Exception {
        JsonSerializer json = JsonSerializer.builder().build();
        List<WeakReference<Type>> asked = new ArrayList<>();
        for (int i = 0; i < 1000; i++) {
            Type type = new ParameterizedType() {
                @Override
                public Type[] getActualTypeArguments() {
                    return new Type[] {First.class};
                }

                @Override
                public Type getRawType() {
                    return Box.class;
                }

                @Override
                public Type getOwnerType() {
                    return ResourcesTest.class;
                }
            };
            asked.add(new WeakReference<>(type));
            assertThat(json.serialize(json.<Object>deserialize("{\"content\":{}}", type), type))
                    .contains("count");
        }
        System.gc();

        assertThat(asked.stream().filter(type -> type.get() != null).count()).isLessThan(10);
        assertThat(json.serialize(1)).isEqualTo("1");
    }

    static final class DeepAndWide {
        private DeepAndWide() {}

        public static void main(String[] arguments) throws Exception {
            JsonSerializer json = HotAfter.build(1000, JsonSerializer.builder().useGeneratedClasses(false));
            String document = "{\"a0\":\"x\",\"next\":".repeat(499) + "null" + "}".repeat(499);
            for (int round = 0; round < 100; round++) {
                assertThat(json.serialize(json.deserialize(document, Wide.class)))
                        .endsWith("null" + "}".repeat(499));
            }
        }
    }

    static final class WithoutMetaspace {
        private WithoutMetaspace() {}

        public static void main(String[] arguments) throws Exception {
            JsonSerializer json = HotAfter.build(1000, JsonSerializer.builder().useGeneratedClasses(false));
            repeat(json, First.class, 5000);
            repeat(json, Second.class, 400);
            byte[] filler;
            try (InputStream file = Wide.class.getResourceAsStream("ResourcesTest$Wide.class")) {
                filler = file.readAllBytes();
            }
            List<Object> held = new ArrayList<>();
            try {
                while (true) {
                    held.add(MethodHandles.lookup()
                            .defineHiddenClass(filler, false, MethodHandles.Lookup.ClassOption.STRONG));
                }
            } catch (OutOfMemoryError full) {
                repeat(json, Second.class, 5000);
            }
            // An orderly end would load classes.
            Runtime.getRuntime().halt(held.isEmpty() ? 1 : 0);
        }

        private static void repeat(JsonSerializer json, Class<?> type, int times) {
            String document = "{\"count\":1,\"name\":\"n\"}";
            for (int i = 0; i < times; i++) {
                assertThat(json.serialize(json.deserialize(document, type))).isEqualTo(document);
            }
        }
    }

    static final class BesideAnArray {
        private BesideAnArray() {}

        public static void main(String[] arguments) {
            byte[] digits = "1".repeat(1 << 20).getBytes(StandardCharsets.UTF_8);
            List<InputStream> pieces = new ArrayList<>(List.of(text("{\"total\":")));
            for (int i = 0; i < 50; i++) {
                pieces.add(new ByteArrayInputStream(digits));
            }
            pieces.add(text(",\"rows\":[1]}"));
            InputStream document = new SequenceInputStream(Collections.enumeration(pieces));

            assertThatThrownBy(() -> JsonSerializer.builder()
                            .build()
                            .deserializeArray(document, "/rows", Integer.class)
                            .forEach(row -> {}))
                    .isInstanceOf(JsonReadException.class)
                    .hasMessageContaining("limits.max-number-length");
        }

        private static InputStream text(String text) {
            return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        }
    }
}
