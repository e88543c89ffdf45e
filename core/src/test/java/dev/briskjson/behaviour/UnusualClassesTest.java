package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.JsonSerializer;
import dev.briskjson.manual.CompiledSource;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Classes that are too wide to write out here. They are not public, and live in a class loader of their own. */
class UnusualClassesTest extends OnEveryEngine {
    /** Java allows a constructor 254 parameters, and so a record no more components. */
    private static final List<Integer> RECORD_WIDTHS = List.of(64, 65, 130, 254);

    private static final List<Integer> BEAN_WIDTHS = List.of(64, 65, 130, 300);
    private static final ClassLoader LOADER = CompiledSource.load("Wide", source());

    private static String source() {
        StringBuilder source = new StringBuilder("import dev.briskjson.annotation.*;\n");
        for (int width : RECORD_WIDTHS) {
            source.append(
                    "record Record" + width + "(" + join(width, ",", i -> mark(i, width) + "int m" + i) + ") {}\n");
        }
        for (int width : BEAN_WIDTHS) {
            source.append("class Bean" + width + " {" + join(width, "", i -> mark(i, width) + "public int m" + i + ";")
                    + "}\n");
        }
        return source + "class Wide { private record Secret(long a, Secret next) {} }";
    }

    private static String mark(int index, int width) {
        return index == width - 1 ? "@JsonRequired " : index == width - 2 ? "@JsonDefault(\"-1\") " : "";
    }

    private static String join(int count, String separator, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
    }

    @Test
    void wideRecords() throws ClassNotFoundException {
        for (int width : RECORD_WIDTHS) {
            assertBinds(LOADER.loadClass("Record" + width), width);
        }
    }

    @Test
    void wideBeans() throws ClassNotFoundException {
        for (int width : BEAN_WIDTHS) {
            assertBinds(LOADER.loadClass("Bean" + width), width);
        }
    }

    @Test
    void oneSerializerKeepsPrivateClassesOfTheSameNameApart() throws ClassNotFoundException {
        JsonSerializer json = web();
        ClassLoader reloaded = CompiledSource.load("Wide", "class Wide { private record Secret(String b) {} }");
        String text = json("{'a':1,'next':{'a':2,'next':null}}");
        assertThat(json.serialize(json.deserialize(text, LOADER.loadClass("Wide$Secret"))))
                .isEqualTo(text);
        assertThat(json.serialize(json.deserialize(text, reloaded.loadClass("Wide$Secret"))))
                .isEqualTo(json("{'b':null}"));
    }

    private void assertBinds(Class<?> type, int width) {
        JsonSerializer json = web();
        int last = width - 1;
        String inOrder = json("{" + join(width, ",", i -> "'m" + i + "':" + i) + "}");
        String backwards = json("{" + join(width, ", ", i -> "'M" + (last - i) + "':" + (last - i)) + "}");
        assertThat(json.serialize(json.deserialize(inOrder, type))).isEqualTo(inOrder);
        assertThat(json.serialize(json.deserialize(backwards, type))).isEqualTo(inOrder);
        assertThat(json.serialize(json.deserialize(json("{'m" + last + "':1,'M" + last + "':2}"), type)))
                .endsWith(json("'m" + (last - 1) + "':-1,'m" + last + "':1}"));
        assertReadError(
                json, "{'m0':1}", type, "the required member \"m" + last + "\" is missing at $ (line 1, column 1)");
        String repeated = "{'m" + last + "':1,'m" + (last - 1) + "':1,";
        assertReadError(
                strict(),
                repeated + "'m" + last + "':1}",
                type,
                "the member appears twice (read.duplicate-members) at $.m" + last + " (line 1, column "
                        + (repeated.length() + 1) + ")");
    }
}
