package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonAt;
import dev.briskjson.annotation.JsonCoerce;
import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.annotation.JsonKeyedBy;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.Coercion;
import dev.briskjson.options.NumberQuoting;
import dev.briskjson.tree.JsonObject;
import dev.briskjson.value.Patch;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CoercionsTest extends OnEveryEngine {
    record Item(int id) {}

    @SuppressWarnings("ArrayRecordComponent")
    record Lists(
            List<String> tags,
            Set<Item> items,
            int[] counts,
            Optional<List<List<Integer>>> rows,
            byte[] bytes,
            Object any) {}

    static class Settings {
        public int size = 20;
        public String name = "n";
    }

    record Objects(
            Map<String, Integer> map,
            Settings settings,
            List<Item> items,
            JsonObject tree,
            @JsonKeyedBy("id") List<Item> keyed,
            Object any) {}

    record Needy(@JsonRequired String id) {}

    record Query(@JsonDefault("20") int size, int page, Optional<String> sort, Patch<String> note, List<String> tags) {}

    static class Wide {
        public int size = 20;
        public String name = "n";

        @JsonExtensionData
        public Map<String, Object> rest = new LinkedHashMap<>();
    }

    record Holder(
            @JsonFlatten Settings settings,
            @JsonAt("/a/b") @JsonDefault("1") int b) {}

    record PerMember(
            @JsonCoerce(Coercion.SINGLE_VALUE_AS_LIST) List<String> one,
            List<String> other,
            @JsonCoerce(Coercion.EMPTY_ARRAY_AS_OBJECT) Item item,
            Item otherItem,

            @JsonCoerce(Coercion.NULL_AS_ABSENT) @JsonDefault("3")
            int size) {}

    @JsonCoerce({Coercion.SINGLE_VALUE_AS_LIST, Coercion.EMPTY_ARRAY_AS_OBJECT, Coercion.NULL_AS_ABSENT})
    record PerType(
            List<String> tags,
            Map<String, Integer> map,
            int size,
            @JsonCoerce({}) List<String> exact) {}

    record OptedOut(@JsonCoerce({}) Item item) {}

    record NoList(@JsonCoerce(Coercion.SINGLE_VALUE_AS_LIST) int a) {}

    record NoObject(
            @JsonCoerce(Coercion.EMPTY_ARRAY_AS_OBJECT) List<String> a) {}

    record OnPatch(@JsonCoerce(Coercion.NULL_AS_ABSENT) Patch<String> a) {}

    @SuppressWarnings("serial")
    static class Endless extends ArrayList<Endless> {}

    private static void assertRead(JsonSerializer json, String input, Class<?> type, String asWritten) {
        assertThat(json.serialize(json.deserialize(json(input), type))).isEqualTo(json(asWritten));
    }

    @Test
    void oneValueIsAList() {
        JsonSerializer json = web(options -> options.coerceSingleValueAsList(true));
        assertRead(
                json,
                "{'tags':'a','items':{'id':1},'counts':2,'rows':[1,[2]],'bytes':'AQ==','any':3}",
                Lists.class,
                "{'tags':['a'],'items':[{'id':1}],'counts':[2],'rows':[[1],[2]],'bytes':'AQ==','any':3}");
        assertThat(json.deserialize(json("{'tags':null}"), Lists.class).tags()).isNull();
        assertReadError(
                json,
                "{'counts':'x'}",
                Lists.class,
                "expected an integer but found a string at $.counts (line 1, column 11)");
        assertReadError(
                web(),
                "{'tags':'a'}",
                Lists.class,
                "expected an array but found a string at $.tags (line 1, column 9)");
        assertThatThrownBy(() -> json.deserialize("1", Endless.class))
                .isInstanceOf(JsonReadException.class)
                .hasMessageContaining("limits.max-depth");
    }

    @Test
    void anEmptyArrayIsAnEmptyObject() {
        JsonSerializer json = web(options -> options.coerceEmptyArrayAsObject(true));
        assertRead(
                json,
                "{'map':[],'settings':[ ],'items':[[]],'tree':[],'keyed':[],'any':[]}",
                Objects.class,
                "{'map':{},'settings':{'size':20,'name':'n'},'items':[{'id':0}],'tree':{},'keyed':{},'any':[]}");
        assertThat(json.deserialize(json("{'a':[]}"), Holder.class).b()).isEqualTo(1);
        assertReadError(
                json,
                "{'map':[1]}",
                Objects.class,
                "expected an object but found an array at $.map (line 1, column 8)");
        assertReadError(
                json, "[[]]", Needy[].class, "the required member \"id\" is missing at $[0] (line 1, column 2)");
        assertReadError(
                json,
                "{'item':[]}",
                OptedOut.class,
                "expected an object but found an array at $.item (line 1, column 9)");
        assertReadError(
                web(),
                "{'map':[]}",
                Objects.class,
                "expected an object but found an array at $.map (line 1, column 8)");
    }

    @Test
    void nullIsAbsentButAPatchSeesIt() {
        JsonSerializer json = web(options -> options.coerceNullAsAbsent(true));
        Query expected = new Query(20, 0, Optional.empty(), Patch.of(null), Arrays.asList((String) null));
        for (String text : List.of(
                "{'size':null,'page':null,'sort':null,'note':null,'tags':[null]}",
                "{'tags':[null],'note':null,'sort':null,'page': null,'SIZE':null}")) {
            assertThat(json.deserialize(json(text), Query.class)).isEqualTo(expected);
        }
        assertRead(json, "{'size':null,'name':null}", Settings.class, "{'size':20,'name':'n'}");
        assertRead(json, "{'size':1,'name':null,'size':null,'x':null}", Wide.class, "{'size':1,'name':'n','x':null}");
        assertRead(json, "{'size':2,'name':null,'a':{'b':null}}", Holder.class, "{'size':2,'name':'n','a':{'b':1}}");
        assertReadError(
                json, "{'id':null}", Needy.class, "the required member \"id\" is missing at $ (line 1, column 1)");
        assertRead(web(), "{'name':null}", Settings.class, "{'size':20,'name':null}");
    }

    @Test
    void oneAnnotationSetsThemForAMember() {
        assertThat(web().deserialize(json("{'one':'a','item':[],'size':null}"), PerMember.class))
                .isEqualTo(new PerMember(List.of("a"), null, new Item(0), null, 3));
        assertReadError(
                web(),
                "{'other':'a'}",
                PerMember.class,
                "expected an array but found a string at $.other (line 1, column 10)");
        assertReadError(
                web(),
                "{'otherItem':[]}",
                PerMember.class,
                "expected an object but found an array at $.otherItem (line 1, column 14)");
    }

    @Test
    void andForAType() {
        assertRead(
                web(),
                "[{'tags':'a','map':[],'size':null},[]]",
                PerType[].class,
                "[{'tags':['a'],'map':{},'size':0,'exact':null},{'tags':null,'map':null,'size':0,'exact':null}]");
        assertReadError(
                web(),
                "{'exact':'a'}",
                PerType.class,
                "expected an array but found a string at $.exact (line 1, column 10)");
    }

    @Test
    void aCustomizerSetsThemToo() {
        JsonSerializer json = web().toBuilder()
                .contract(
                        Settings.class,
                        type -> type.coerce(Coercion.EMPTY_ARRAY_AS_OBJECT)
                                .member("size")
                                .coerce(Coercion.NULL_AS_ABSENT))
                .build();
        assertRead(
                json,
                "[[],{'size':null,'name':null}]",
                Settings[].class,
                "[{'size':20,'name':'n'},{'size':20,'name':null}]");
    }

    @Test
    void oneThatHasNoEffectIsRefused() {
        for (Class<?> type : List.of(NoList.class, NoObject.class, OnPatch.class)) {
            assertThatThrownBy(() -> web().deserialize("{}", type))
                    .isInstanceOf(JsonDefinitionException.class)
                    .hasMessageContaining("in @JsonCoerce has no effect");
        }
    }

    @Test
    void decimalsCanBePlainWithinTheLimit() {
        List<BigDecimal> values = Stream.of("0E-8", "1E+3", "-1.5E-7", "0E+5000", "2.50")
                .map(BigDecimal::new)
                .toList();
        assertThat(web().serialize(values)).isEqualTo("[0E-8,1E+3,-1.5E-7,0E+5000,2.50]");
        assertThat(web(options -> options.plainDecimals(true)).serialize(values))
                .isEqualTo("[0.00000000,1000,-0.00000015,0,2.50]");
        JsonSerializer json = web(
                options -> options.plainDecimals(true).maxNumberLength(10).writeNumbersAsString(NumberQuoting.ALWAYS));
        assertThat(json.serialize(Map.of(new BigDecimal("1E+9"), new BigDecimal("1E-8"))))
                .isEqualTo(json("{'1000000000':'0.00000001'}"));
        for (String tooLong : List.of("1E+10", "-1E-8", "1E+999999999")) {
            assertThatThrownBy(() -> json.serialize(List.of(new BigDecimal(tooLong))))
                    .isInstanceOf(JsonWriteException.class)
                    .hasMessageEndingWith("longer than 10 characters (limits.max-number-length) at $[0]");
        }
    }
}
