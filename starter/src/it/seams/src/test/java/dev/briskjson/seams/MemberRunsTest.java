package dev.briskjson.seams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.error.JsonWriteException;
import java.util.ArrayList;
import java.util.List;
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
