package dev.briskjson.robustness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.Escape;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.Omit;
import dev.briskjson.stream.JsonReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import tools.jackson.core.JacksonException;

/** What holds for every value of every generated shape. */
class ShapePropertiesTest {
    private static final AllEngines WEB = AllEngines.WEB;
    private static final AllEngines RESTYLED = AllEngines.of(JsonOptions.web().toBuilder()
            .propertyNaming(NamingPolicy.UPPER_SNAKE_CASE)
            .indent(3)
            .escape(Escape.ASCII)
            .omit(Omit.NULLS)
            .countHints(true)
            .build());

    @Provide
    Arbitrary<Class<?>> shapes() {
        return Arbitraries.of(Shapes.ALL);
    }

    @Property(seed = "1", tries = 200)
    void aValueSurvivesARoundTrip(@ForAll("shapes") Class<?> shape, @ForAll Random random) {
        Object value = new RandomValues(random).of(shape);
        for (AllEngines json : List.of(WEB, AllEngines.STRICT, RESTYLED)) {
            assertSame(json.read(json.write(value), shape), value);
        }
    }

    @Property(seed = "2", tries = 100)
    void jacksonReadsWhatWeWriteAndWeWhatItWrites(@ForAll("shapes") Class<?> shape, @ForAll Random random) {
        Object value = new RandomValues(random).of(shape);
        assertSame(SecondOpinion.JACKSON.readValue(WEB.write(value), shape), value);
        assertSame(WEB.read(SecondOpinion.JACKSON.writeValueAsBytes(value), shape), value);
        assertSame(
                WEB.read(SecondOpinion.JACKSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(value), shape),
                value);
    }

    @Property(seed = "3", tries = 200)
    void orderSpacingSpellingAndUnknownMembersChangeNothing(@ForAll("shapes") Class<?> shape, @ForAll Random random) {
        RandomValues values = new RandomValues(random);
        Object value = values.of(shape);
        List<String> members = new ArrayList<>();
        JsonReader reader = WEB.generated().reader(WEB.write(value));
        reader.beginObject();
        while (reader.hasNext()) {
            String name = reader.nextName();
            members.add(member(respelt(name, random), reader.nextRaw(), random));
            if (random.nextInt(6) == 0) {
                StringBuilder other = new StringBuilder(name);
                int at = random.nextInt(name.length() + 1);
                other.replace(at, at + 1, "7");
                members.add(member(other.toString(), SecondOpinion.describe(values.untyped(2)), random));
            }
        }
        for (int swaps = random.nextInt(3) * random.nextInt(members.size() + 1); swaps > 0; swaps--) {
            Collections.swap(members, random.nextInt(members.size()), random.nextInt(members.size()));
        }
        assertSame(WEB.read("{" + String.join(",", members) + "}", shape), value);
    }

    @Property(seed = "4", tries = 150)
    void damageIsRefusedUnlessItLeavesJsonThatJacksonReadsAlike(
            @ForAll("shapes") Class<?> shape, @ForAll Random random) {
        byte[] document = WEB.write(new RandomValues(random).of(shape));
        for (int i = 0; i < 10; i++) {
            byte[] damaged = Damage.to(document, random);
            Object strictly = null;
            try {
                WEB.read(damaged, shape);
                assertThat(Damage.isJson(damaged))
                        .as(() -> new String(damaged, UTF_8))
                        .isTrue();
                strictly = AllEngines.STRICT.read(damaged, shape);
                assertSame(strictly, SecondOpinion.JACKSON.readValue(damaged, shape));
            } catch (JsonReadException e) {
                assertThat(e.path()).startsWith("$");
            } catch (JacksonException e) {
                // We also read Base64 without padding, absent primitives and more spellings of dates.
                assertThat(strictly).isNotNull();
            }
        }
    }

    @Property(seed = "5", tries = 40)
    void everyPrefixIsAReadError(@ForAll("shapes") Class<?> shape, @ForAll Random random) {
        byte[] document = WEB.write(new RandomValues(random).of(shape));
        for (int length = 0; length < document.length; length += 1 + random.nextInt(1 + document.length / 30)) {
            byte[] prefix = Arrays.copyOf(document, length);
            assertThatThrownBy(() -> WEB.read(prefix, shape)).isInstanceOf(JsonReadException.class);
        }
    }

    private static String respelt(String name, Random random) {
        return switch (random.nextInt(10)) {
            case 0 -> name.toUpperCase(Locale.ROOT);
            case 1 -> "\\u%04x%s".formatted((int) name.charAt(0), name.substring(1));
            default -> name;
        };
    }

    private static String member(String name, String value, Random random) {
        Supplier<String> gap = () -> random.nextInt(4) > 0 ? "" : "\t\r\n          ".substring(random.nextInt(13));
        return gap.get() + '"' + name + '"' + gap.get() + ':' + gap.get() + value + gap.get();
    }

    private static void assertSame(Object actual, Object expected) {
        assertThat(SecondOpinion.describe(actual)).isEqualTo(SecondOpinion.describe(expected));
    }
}
