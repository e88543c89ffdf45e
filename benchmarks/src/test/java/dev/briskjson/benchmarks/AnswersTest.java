package dev.briskjson.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.briskjson.benchmarks.cases.Case;
import dev.briskjson.benchmarks.cases.Row;
import dev.briskjson.benchmarks.cases.Tasks;
import dev.briskjson.benchmarks.cases.Workload;
import dev.briskjson.benchmarks.libraries.Library;
import dev.briskjson.benchmarks.libraries.Mapper;
import dev.briskjson.benchmarks.libraries.Naming;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AnswersTest {

    @ParameterizedTest
    @EnumSource
    void briskAndJacksonPassTheCheck(Workload workload) {
        assumeTrue(workload.missingFile().isEmpty(), "the public document is absent");
        for (Library library :
                List.of(Library.BRISK, Library.BRISK_REFLECTIVE, Library.BRISK_COMPILED, Library.JACKSON)) {
            Tasks tasks = new Tasks(library::open);
            // Canada is the slowest to check, and with so few members its variants add nothing.
            Set<Case> cases = workload == Workload.CANADA ? Case.STANDARD : cases(workload);
            for (Row row : Row.of(cases, Set.of(workload))) {
                assertThat(tasks.fault(row)).as("%s: %s", library, row).isEmpty();
            }
        }
    }

    /** The cases that repeat a document many times are checked on the small one. */
    private static Set<Case> cases(Workload workload) {
        Set<Case> cases = EnumSet.allOf(Case.class);
        if (!Workload.STANDARD.contains(workload)) {
            return Case.STANDARD;
        } else if (workload != Workload.ORDER) {
            cases.removeAll(
                    Set.of(Case.READ_TENFOLD, Case.WRITE_TENFOLD, Case.READ_TWO_THREADS, Case.WRITE_TWO_THREADS));
        }
        return cases;
    }

    @ParameterizedTest
    @EnumSource(names = {"ORDER", "PEOPLE"})
    void dslJsonReadsSnakeCase(Workload workload) {
        assertThat(new Tasks(Library.DSL_JSON::open).fault(new Row(Case.SNAKE_CASE, workload)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            READ   | Leeds        | York            | $.shipping.city is York, not Leeds
            READ   | 31.85        | 31.850          | $.lines[1].price is 31.850, not 31.85
            READ   | .589Z        | Z               | $.placedAt is 2026-03-14T09:26:53Z, not 2026-03-14T09:26:53.589Z
            READ   | [{           | [null,{         | the size of $.lines is 4, not 3
            WRITE  | é            | e               | $.customer.name is Renee Dubois, not Renée Dubois
            WRITE  | "note":null  | "n":null        | $.note is missing
            WRITE  | "note":null  | "note":null,"n":1 | $.n is not a member
            WRITE  | 40012345678  | "40012345678"   | $.number is "40012345678", not a valid long
            WRITE  | "note":null} | "note":null}}   | the text is not valid JSON
            WRITE  | "note"       | note            | the text is not valid JSON
            READ_TENFOLD | Leeds  | York            | $[0].shipping.city is York, not Leeds
            READ_UNTYPED | Leeds  | York            | $.shipping.city is York, not Leeds
            WRITE_UNTYPED | 40012345678 | 40012345679 | $.number is 40012345679, not 40012345678
            WRITE_TWO_THREADS | Leeds | York        | $.shipping.city is York, not Leeds
            STREAM | true         | false           | $.customer.loyal is false, not true
            """)
    void aChangedAnswerFailsTheCheck(Case kind, String right, String wrong, String fault) {
        Tasks tasks = new Tasks(naming -> new Tampering(text -> text.replace(right, wrong)));

        assertThat(tasks.fault(new Row(kind, Workload.ORDER))).contains(fault);
    }

    @ParameterizedTest
    @EnumSource(names = {"READ", "WRITE"})
    void aDoubleThatIsOneBitOffFailsTheCheck(Case kind) {
        Pattern score = Pattern.compile("(?<=\"score\":)[^,]+");
        Tasks tasks = new Tasks(naming -> new Tampering(text -> score.matcher(text)
                .replaceFirst(number -> Double.toString(Math.nextUp(Double.parseDouble(number.group()))))));

        assertThat(tasks.fault(new Row(kind, Workload.PEOPLE)).orElseThrow()).startsWith("$.people[0].score is ");
    }

    @Test
    void anExceptionFailsTheCheck() {
        Tasks tasks = new Tasks(naming -> new Tampering(text -> "[]"));

        assertThat(tasks.fault(new Row(Case.READ, Workload.ORDER)).orElseThrow())
                .startsWith("throws tools.jackson.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            READ       | "city":"Leeds","postalCode":
            INDENTED   | '    "city": "Leeds",'
            SORTED     | "shipping":{"city":"Leeds","country":
            UNKNOWN    | "city":"Leeds","oldCity":"Leeds",
            SNAKE_CASE | "city":"Leeds","postal_code":
            """)
    void eachCaseReadsItsOwnText(Case kind, String part) {
        assertThat(input(kind)).contains(part);
    }

    @Test
    void shufflingOnlyMovesMembers() {
        assertThat(input(Case.SHUFFLED)).isNotEqualTo(input(Case.READ)).hasSameSizeAs(input(Case.READ));
    }

    private static String input(Case kind) {
        StringBuilder seen = new StringBuilder();
        new Tasks(naming -> new Tampering(text -> seen.append(text).toString())).fault(new Row(kind, Workload.ORDER));
        return seen.toString();
    }

    /** Jackson, with the text changed before it is read and after it is written. */
    private record Tampering(UnaryOperator<String> change) implements Mapper {

        private static final Mapper JACKSON = Library.JACKSON.open(Naming.CAMEL_CASE);

        @Override
        public Object read(byte[] json, Class<?> type) throws IOException {
            return JACKSON.read(changed(json), type);
        }

        @Override
        public byte[] write(Object value) throws IOException {
            return changed(JACKSON.write(value));
        }

        @Override
        public void write(Object value, OutputStream out) throws IOException {
            out.write(write(value));
        }

        private byte[] changed(byte[] json) {
            return change.apply(new String(json, StandardCharsets.UTF_8)).getBytes(StandardCharsets.UTF_8);
        }
    }
}
