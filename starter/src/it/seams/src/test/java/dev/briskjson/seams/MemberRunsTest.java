package dev.briskjson.seams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.error.JsonWriteException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Members that follow each other and go to Jackson share its parser and generator. Stock Boot gives the expected results. */
class MemberRunsTest {
    private static final List<String> ROWS = List.of(
            "{'a':1,'pin':2,'own':3,'b':4,'c':5}",
            "{'c':'x','b':'y','pin':1.5,'a':true}",
            "{'first':1,'other':{'pin':1},'pin':2, 'b' : 3 ,'c':4}",
            "{'a':1,'\\u0070in':2,'a':3,'':0,'c':4}",
            "{'own':1,'a':2,'x':0,'pin':3,'abcdefghijk':0,'b':4,'abcdefghijklmnopqrstuvwxyz':0,'c':5,'own':6}",
            "{'x':[{}],'a':1,'y':{'pin':1},'pin':2,'abcdefghijklmnop':0,'b':3,'z':[]}",
            "null",
            "{}");

    private static List<String> outcomes(String... properties) {
        List<String> outcomes = new ArrayList<>();
        Site.visit(Site.runner(properties), site -> {
            for (String first : ROWS) {
                for (String second : ROWS) {
                    List<?> rows = (List<?>)
                            site.read("[" + first + "," + second + "]", new TypeRef<List<Mappers.Row>>() {}.type());
                    outcomes.add(site.write(rows));
                }
            }
            // Long enough for the parser to fetch more input many times on its way.
            String row = ROWS.get(0);
            String groups = "[" + row + "," + row + "],[" + row + "],[],[null," + row + "],";
            outcomes.add(site.write(
                    site.read("[" + groups.repeat(200) + "[]]", new TypeRef<List<List<Mappers.Row>>>() {}.type())));
            outcomes.add(site.write(List.of(new Mappers.Row(), new Mappers.Row())));
        });
        return outcomes;
    }

    @ParameterizedTest
    @ValueSource(strings = {"web", "jackson"})
    void eachSeesItsOwnNameAndPlace(String preset) {
        assertThat(outcomes("briskjson.preset=" + preset))
                .isEqualTo(outcomes("briskjson.enabled=false"))
                .anyMatch(written -> written.contains("'b':'/1/b Row'"));
    }

    @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
    @JsonPropertyOrder({"row", "note"})
    static final class Shell {
        public Mappers.Row row = new Mappers.Row();
        public String note = "[".repeat(600);
    }

    @Test
    void aLongPartInsideAnotherDoesNotConfuseTheCountOfLevels() {
        Shell shell = new Shell();
        shell.row.b = "x".repeat(9000);
        Site.visit(Site.runner(), site -> assertThat(site.write(List.of(shell))).contains(shell.note));
    }

    record ByKey(Map<String, Shell> shells) {}

    @Test
    void oneSendersKeyDoesNotAffectTheNext() {
        Site.visit(Site.runner(), site -> {
            // Some versions of Jackson take half a surrogate pair as a name, but cannot write it.
            site.read("{'shells':{'\\ud800':{'@id':1}}}", ByKey.class);
            assertThat(site.read("{'shells':{'a':{'@id':1}}}", ByKey.class)).isInstanceOf(ByKey.class);
        });
    }

    @Test
    void aFailureNamesItsMemberAndEachValueIsCounted() {
        Site.visit(Site.runner(), site -> {
            Mappers.Row broken = new Mappers.Row();
            broken.own = -1;
            JsonSerializer json = site.bean(JsonSerializer.class);

            json.serialize(List.of(new Mappers.Row(), new Mappers.Row(), new Mappers.Row()));
            assertThat(site.leftToJackson()).isEqualTo(12);
            assertThatThrownBy(() -> json.serialize(List.of(new Mappers.Row(), broken)))
                    .isInstanceOfSatisfying(
                            JsonWriteException.class, e -> assertThat(e.path()).isEqualTo("$[1].c"));
        });
    }
}
