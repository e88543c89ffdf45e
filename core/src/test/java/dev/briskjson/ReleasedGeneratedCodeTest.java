package dev.briskjson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.Omit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the source that the release's processor generated, as a library's jar would bring it. It is never edited. */
class ReleasedGeneratedCodeTest {
    private static final Path SOURCES = Path.of("src/test/resources/release/processor");

    private static final String ORDER = json("{'order_no':7,'itemCount':2,'state':'done',"
            + "'customer':{'rating':4.5,'fullName':'Ada','active':true},'shelves':[[1,2],[],[null]],"
            + "'due':{'value':'2024-03-05','spares':['2024-03-06']},"
            + "'others':[{'value':{'rating':0.0,'fullName':'Bo','active':false},'spares':null}]}");
    private static final String ORDER_AS_READ = "Order[number=7, itemCount=2, state=DELIVERED, "
            + "customer=Customer[4.5, Ada, true], shelves=[[1, 2], [], [null]], "
            + "due=Box[value=2024-03-05, spares=[2024-03-06]], "
            + "others=[Box[value=Customer[0.0, Bo, false], spares=null]]]";

    private static URLClassLoader loader;
    private static Class<?> order;
    private static Set<?> callers;

    private final JsonSerializer web = JsonSerializer.of(JsonOptions.web());

    @BeforeAll
    static void compile(@TempDir Path classes) throws Exception {
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes.toString()));
        try (Stream<Path> files = Files.walk(SOURCES)) {
            files.filter(Files::isRegularFile).map(Path::toString).forEach(arguments::add);
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status).as(messages.toString(Charset.defaultCharset())).isZero();

        loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, JsonSerializer.class.getClassLoader());
        order = loader.loadClass("shop.Order");
        callers = (Set<?>) loader.loadClass("shop.Callers").getField("SEEN").get(null);
    }

    @AfterAll
    static void unload() throws IOException {
        if (loader != null) {
            loader.close();
        }
    }

    @BeforeEach
    void forgetCallers() {
        callers.clear();
    }

    @Test
    void readsThroughItsStraightLineCode() {
        assertThat(web.deserialize(ORDER, order)).hasToString(ORDER_AS_READ);
        assertThat(callingClasses())
                .containsOnly("shop.Order_Json$Reader", "shop.Customer_Json$Reader", "shop.Box_Json$Reader");
    }

    @Test
    void writesThroughItsStraightLineCode() {
        Object value = web.deserialize(ORDER, order);
        callers.clear();

        assertThat(web.serialize(value)).isEqualTo(ORDER);
        assertThat(callingClasses())
                .containsOnly("shop.Order_Json$Writer", "shop.Customer_Json$Writer", "shop.Box_Json$Writer");
    }

    @Test
    void isNotCalledWhereGeneratedClassesAreOff() {
        JsonSerializer without = web.toBuilder().useGeneratedClasses(false).build();

        assertThat(without.serialize(without.deserialize(ORDER, order))).isEqualTo(ORDER);
        assertThat(callingClasses()).isNotEmpty().noneMatch(name -> name.contains("_Json"));
    }

    @Test
    void readsMembersThatAreReorderedAliasedUnknownOrAbsent() {
        assertThat(web.deserialize(json("{'STATE':'IN_TRANSIT','x':[{}],'customer':{'active':true},'no':'7'}"), order))
                .hasToString("Order[number=7, itemCount=1, state=IN_TRANSIT, customer=Customer[0.0, unknown, true], "
                        + "shelves=null, due=null, others=null]");
    }

    @Test
    void followsTheOptions() {
        JsonSerializer json = JsonSerializer.of(JsonOptions.web().toBuilder()
                .propertyNaming(NamingPolicy.SNAKE_CASE)
                .enumNaming(NamingPolicy.KEBAB_CASE)
                .omit(Omit.NULLS)
                .build());
        String text = json("{'order_no':7,'item_count':2,'state':'in-transit',"
                + "'customer':{'rating':4.5,'full_name':'Ada','active':true}}");

        assertThat(json.serialize(json.deserialize(text, order))).isEqualTo(text);
    }

    @Test
    void servesTheLoopWhereACustomizerChangesTheShape() throws Exception {
        Class<?> customer = loader.loadClass("shop.Customer");
        JsonSerializer json = web.toBuilder()
                .contract(customer, type -> type.member("rating").ignore())
                .build();

        assertThat(json.serialize(json.deserialize(json("{'rating':4.5,'fullName':'Ada'}"), customer)))
                .isEqualTo(json("{'fullName':'Ada','active':false}"));
        assertThat(callers.stream().map(Object::toString)).contains("shop.Customer_Json.get", "shop.Customer_Json.set");
    }

    @Test
    void reportsBadInputWithItsPlace() {
        assertThatThrownBy(() -> web.deserialize("{}", order))
                .isInstanceOf(JsonReadException.class)
                .hasMessageContaining("order_no");
        assertThatThrownBy(() -> web.deserialize(json("{'order_no':7,'due':{'spares':['soon']}}"), order))
                .isInstanceOfSatisfying(
                        JsonReadException.class, e -> assertThat(e.path()).isEqualTo("$.due.spares[0]"));
    }

    @Test
    void itsStaticMethodsWork() throws Exception {
        Class<?> generated = loader.loadClass("shop.Order_Json");
        Object value = generated.getMethod("fromJson", String.class).invoke(null, ORDER);

        assertThat(value).hasToString(ORDER_AS_READ);
        assertThat(generated.getMethod("toJson", order).invoke(null, value)).isEqualTo(ORDER);
    }

    private static List<String> callingClasses() {
        return callers.stream()
                .map(caller -> caller.toString().replaceFirst("\\.[^.]+$", ""))
                .toList();
    }

    private static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }
}
