package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonValue;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.NamingPolicy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.LocalDate;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Currency;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.junit.jupiter.api.Test;

class MapsTest extends OnEveryEngine {
    interface Code {}

    enum Size implements Code {
        SMALL,
        EXTRA_LARGE
    }

    @JsonValue
    record Id(long value) {}

    record Point(int x) {}

    static class Prices extends HashMap<Size, BigDecimal> {}

    static class Frozen extends AbstractMap<String, Point> {
        private final Map<String, Point> entries;

        Frozen() {
            this(Map.of());
        }

        Frozen(Map<String, Point> entries) {
            this.entries = Map.copyOf(entries);
        }

        @Override
        public Set<Map.Entry<String, Point>> entrySet() {
            return entries.entrySet();
        }
    }

    record Keys(
            Map<Integer, Integer> ints,
            Map<Long, Integer> longs,
            Map<Byte, Integer> bytes,
            Map<Double, Integer> doubles,
            Map<BigDecimal, Integer> decimals,
            Map<BigInteger, Integer> bigs,
            Map<Boolean, Integer> flags,
            Map<Character, Integer> chars,
            Map<Size, Integer> sizes,
            Map<UUID, Integer> uuids,
            Map<URI, Integer> uris,
            Map<Runtime.Version, Integer> versions,
            Map<LocalDate, Integer> days,
            Map<Id, Integer> ids,
            Map<Locale, Integer> locales,
            Map<Currency, Integer> currencies,
            Map<CharSequence, Integer> texts,
            Map<Number, Integer> numbers) {}

    @Test
    @SuppressWarnings("JdkObsolete")
    void everyJdkMapIsReadAndWritten() {
        for (Class<?> type : List.of(Map.class, AbstractMap.class, HashMap.class, LinkedHashMap.class)) {
            assertRewritten(type, "{'b':1,'a':null}", "{'b':1,'a':null}");
        }
        for (Class<?> type : List.of(
                SortedMap.class,
                NavigableMap.class,
                TreeMap.class,
                ConcurrentNavigableMap.class,
                ConcurrentSkipListMap.class)) {
            assertRewritten(type, "{'b':1,'a':2}", "{'a':2,'b':1}");
        }
        for (Class<?> type : List.of(
                ConcurrentMap.class,
                ConcurrentHashMap.class,
                Hashtable.class,
                IdentityHashMap.class,
                Map.Entry.class,
                AbstractMap.SimpleImmutableEntry.class)) {
            assertRewritten(type, "{'a':1}", "{'a':1}");
        }
        assertRewritten(WeakHashMap.class, "{}", "{}");
        assertRewritten(Properties.class, "{'a':1.50}", "{'a':'1.50'}");
        assertRoundTrip(
                web(),
                new EnumMap<>(Map.of(Size.SMALL, 1)),
                new TypeRef<EnumMap<Size, Integer>>() {}.type(),
                "{'SMALL':1}");
    }

    @Test
    void viewsAndHiddenClassesAreWritten() {
        for (Object map : List.of(
                Map.of("SMALL", 1),
                Collections.singletonMap("SMALL", 1),
                Collections.unmodifiableMap(Map.of("SMALL", 1)),
                new TreeMap<>(Map.of("SMALL", 1)).descendingMap(),
                new EnumMap<>(Map.of(Size.SMALL, 1)),
                Map.entry(Size.SMALL, 1))) {
            assertThat(web().serialize(map)).isEqualTo(json("{'SMALL':1}"));
        }
        assertThat(web().serialize(new HashMap<>(Map.of("a", 1)).entrySet())).isEqualTo(json("[{'a':1}]"));
    }

    @Test
    void usersMapsKeepTheirTypes() {
        Prices prices = new Prices();
        prices.put(Size.SMALL, new BigDecimal("1.50"));
        assertRoundTrip(web(), prices, "{'SMALL':1.50}");
        assertRoundTrip(web(), new Frozen(Map.of("a", new Point(1))), "{'a':{'x':1}}");
    }

    @Test
    void keysOfEveryKindSurviveEvenWhereNumbersAreStrict() {
        Keys keys = new Keys(
                Map.of(-1, 0),
                Map.of(Long.MAX_VALUE, 0),
                Map.of((byte) 7, 0),
                Map.of(Double.NaN, 0),
                Map.of(new BigDecimal("1.50"), 0),
                Map.of(BigInteger.TEN, 0),
                Map.of(true, 0),
                Map.of('c', 0),
                Map.of(Size.SMALL, 0),
                Map.of(new UUID(0, 1), 0),
                Map.of(URI.create("urn:a"), 0),
                Map.of(Runtime.Version.parse("17.0.2"), 0),
                Map.of(LocalDate.of(2026, 3, 4), 0),
                Map.of(new Id(5), 0),
                Map.of(Locale.UK, 0),
                Map.of(Currency.getInstance("EUR"), 0),
                Map.of("t", 0),
                Map.of(1.5, 0));
        assertRoundTrip(
                strict(),
                keys,
                "{'ints':{'-1':0},'longs':{'9223372036854775807':0},'bytes':{'7':0},'doubles':{'NaN':0},'decimals':{'1.50':0},"
                        + "'bigs':{'10':0},'flags':{'true':0},'chars':{'c':0},'sizes':{'SMALL':0},'uuids':{'00000000-0000-0000-0000-000000000001':0},"
                        + "'uris':{'urn:a':0},'versions':{'17.0.2':0},'days':{'2026-03-04':0},'ids':{'5':0},'locales':{'en_GB':0},'currencies':{'EUR':0},"
                        + "'texts':{'t':0},'numbers':{'1.5':0}}");
    }

    @Test
    void abstractKeysAreWrittenByTheirClass() {
        assertThat(web().serialize(Map.of(new Id(5), 1))).isEqualTo(json("{'5':1}"));
        TypeRef<Map<Code, Integer>> byCode = new TypeRef<>() {};
        assertThat(web().serialize(Map.of(Size.SMALL, 1), byCode)).isEqualTo(json("{'SMALL':1}"));
        assertThat(web().serialize(Map.of(Size.SMALL, 1), new TypeRef<Map<? extends Enum<?>, Integer>>() {}))
                .isEqualTo(json("{'SMALL':1}"));
        assertThatThrownBy(() -> web().deserialize(json("{'SMALL':1}"), byCode))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageEndingWith("as a key it needs a JsonKeyConverter; register one, or declare a concrete type");
    }

    @Test
    void badKeysAndValuesAreRefusedWithTheirPlace() {
        assertReadError(
                web(),
                "{'ints':{'x':1}}",
                Keys.class,
                "expected an integer but found a string at $.ints.x (line 1, column 10)");
        assertReadError(
                web(),
                "{'flags':{'x':1}}",
                Keys.class,
                "expected \"true\" or \"false\" as the key at $.flags.x (line 1, column 11)");
        assertReadError(
                web(), "{'a': null}", ConcurrentMap.class, "expected a value but found null at $.a (line 1, column 7)");
        assertReadError(web(), "{'a':1,'b':2}", Map.Entry.class, "the value is not valid at $ (line 1, column 1)");
        assertReadError(
                strict(),
                "{'1':1,'01':2}",
                new TypeRef<Map<Integer, Integer>>() {}.type(),
                "the member appears twice (read.duplicate-members) at $.01 (line 1, column 8)");
    }

    @Test
    void keysWithoutATextFormAreRefused() {
        assertThatThrownBy(() -> web().serialize(Collections.singletonMap(null, 1)))
                .isInstanceOf(JsonWriteException.class)
                .hasMessage("a map has a null key, which JSON cannot hold at $");
        assertThatThrownBy(() -> web().serialize(Map.of(new Point(1), 1)))
                .isInstanceOf(JsonWriteException.class)
                .hasMessageContaining("Point cannot be a map key");
        assertThatThrownBy(() -> web().deserialize("{}", new TypeRef<Map<Point, Integer>>() {}))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageEndingWith("Point cannot be a key; give it @JsonValue, or register a JsonKeyConverter");
        assertThatThrownBy(() -> web().deserialize("{}", new TypeRef<TreeMap<Locale, Integer>>() {}))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageContaining("java.util.Locale is not Comparable");
    }

    @Test
    void keyNamingRenamesStringKeysOnWritingOnly() {
        JsonSerializer json = web(options -> options.mapKeyNaming(NamingPolicy.SNAKE_CASE));
        assertThat(json.serialize(Map.of("firstName", Map.of(Size.EXTRA_LARGE, 1))))
                .isEqualTo(json("{'first_name':{'EXTRA_LARGE':1}}"));
        assertThat(json.deserialize(json("{'firstName':1}"), Object.class)).isEqualTo(Map.of("firstName", 1));
        assertThatThrownBy(() -> json.serialize(new TreeMap<>(Map.of("aB", 1, "a_b", 2))))
                .hasMessage("naming.map-keys gives two keys of a map the same name at $.a_b");
    }

    @Test
    void keysOfDifferentClassesMustNotComeOutAlike() {
        Map<Object, String> mixed = new LinkedHashMap<>();
        mixed.put(1, "a");
        mixed.put("2", "b");
        assertThat(web().serialize(mixed)).isEqualTo(json("{'1':'a','2':'b'}"));
        mixed.put(1L, "c");
        assertThatThrownBy(() -> web().serialize(List.of(mixed)))
                .hasMessage("two keys of a map are written as \"1\" at $[0]");
    }

    @Test
    void otherKeysMayFollowStrings() {
        for (Map<Object, String> mixed :
                List.<Map<Object, String>>of(new LinkedHashMap<>(), new HashMap<>(), new ConcurrentHashMap<>())) {
            List.<Object>of("a", "b", 100, "e").forEach(key -> mixed.put(key, "v" + key));
            assertThat(web().serialize(mixed)).isEqualTo(json("{'a':'va','b':'vb','100':'v100','e':'ve'}"));
        }
    }

    static final class Visitor {
        private final Runnable visit;

        Visitor(Runnable visit) {
            this.visit = visit;
        }

        public int getN() {
            visit.run();
            return 1;
        }
    }

    @Test
    void aGetterThatReordersItsOwnMapEndsAsUnderAnIterator() {
        Map<String, Visitor> recent = new LinkedHashMap<>(16, 0.75f, true);
        recent.put("a", new Visitor(() -> assertThat(recent.get("b")).isNotNull()));
        recent.put("b", new Visitor(() -> assertThat(recent.get("a")).isNotNull()));
        assertThat(web().serialize(recent)).isEqualTo(json("{'a':{'n':1},'b':{'n':1}}"));

        recent.put("c", new Visitor(() -> assertThat(recent.get("b")).isNotNull()));
        assertThatThrownBy(() -> web().serialize(recent)).hasRootCauseInstanceOf(ConcurrentModificationException.class);
    }

    @SuppressWarnings("serial")
    static final class Discreet extends LinkedHashMap<String, String> {
        @Override
        public Set<Map.Entry<String, String>> entrySet() {
            return Set.of(Map.entry("shown", get("shown")));
        }
    }

    @Test
    void aSubclassShowsOnlyWhatItsEntrySetHas() {
        Discreet map = new Discreet();
        map.put("shown", "a");
        map.put("hidden", "b");
        assertThat(web().serialize(map)).isEqualTo(json("{'shown':'a'}"));
    }

    private void assertRewritten(Class<?> type, String read, String written) {
        Object value = web().deserialize(json(read), type);
        assertThat(value).isInstanceOf(type);
        assertThat(web().serialize(value, type)).as(type.getName()).isEqualTo(json(written));
    }

    record Sorted(
            Map<Integer, Object> numbers, @JsonExtensionData Map<String, Object> rest) {}

    @Test
    void sortedKeysGoByTheirNamesAtEveryLevel() {
        Map<String, Object> inner = new LinkedHashMap<>();
        List.of("b", "\"", "a", "B").forEach(name -> inner.put(name, 0));
        assertThat(web(options -> options.sortKeys(true)).serialize(new Sorted(Map.of(2, inner, 10, 0), inner)))
                .isEqualTo(json("{'numbers':{'10':0,'2':{'\\'':0,'B':0,'a':0,'b':0}},'\\'':0,'B':0,'a':0,'b':0}"));
    }
}
