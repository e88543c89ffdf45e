package dev.briskjson.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompileErrorsTest {
    @TempDir
    Path folder;

    @Test
    void clashingNames() throws IOException {
        assertError(
                """
                @JsonSerializable record Pair(
                    @JsonName("a") int left,
                    @JsonName("a") int right) {}""",
                "Pair.java:3: shop.Pair.right: the JSON name \"a\" is also that of shop.Pair.left; rename one with @JsonName");
    }

    @Test
    void noConstructorToUse() throws IOException {
        assertError(
                """
                @JsonSerializable class Money { Money(int cents) {} Money(String text) {} }""",
                "Money.java:1: shop.Money cannot be read: it has several constructors and none without parameters; mark one"
                        + " with @JsonConstructor, or set writeOnly");
    }

    @Test
    void aPrivateField() throws IOException {
        assertError(
                """
                @JsonSerializable class Account {
                    private int id;
                    public int getId() { return id; }
                }""", "Account.java:2: shop.Account.id: reading sets it, but it is beyond the reach of generated code");
    }

    @Test
    void aPrivateConstructor() throws IOException {
        assertError(
                """
                @JsonSerializable class Account {
                    private Account() {}
                }""",
                "Account.java:2: shop.Account.<init>: reading calls it, but it is beyond the reach of generated code");
    }

    @Test
    void aPrivateType() throws IOException {
        assertError("""
                @JsonSerializable record Outer(Inner inner) {
                    private record Inner() {}
                }""", "Outer.java:2: shop.Outer$Inner: a private class is beyond the reach of generated code");
    }

    @Test
    void anAnnotationWithoutEffect() throws IOException {
        assertError("""
                @JsonSerializable record Note(
                    @JsonInString String text) {}""", "Note.java:2: shop.Note.text: @JsonInString has no effect on text; remove it");
    }

    @Test
    void aReachedTypeCanBeLeftToRunTime() throws IOException {
        String money = "class Money { Money(int cents) {} Money(String text) {} }";

        assertThat(Compilation.of(folder.resolve("all"), "@JsonSerializable record Bill(Money sum) {}", money)
                        .messages())
                .singleElement()
                .asString()
                .startsWith("Money.java:1:")
                .endsWith("use @JsonSerializable(except = Money.class)");
        Compilation excepted = Compilation.of(
                folder, "@JsonSerializable(except = Money.class) record Bill(Money sum, java.io.File file) {}", money);
        assertThat(excepted.messages()).isEmpty();
        assertThat(excepted.sources()).containsOnlyKeys("Bill_Json.java");
    }

    private void assertError(String source, String start) throws IOException {
        Compilation compilation = Compilation.of(folder, source);

        assertThat(compilation.succeeded()).isFalse();
        assertThat(compilation.messages())
                .anySatisfy(message -> assertThat(message).startsWith(start));
    }

    @Test
    void aKotlinClassIsLeftToRunTime() throws IOException {
        Compilation compilation =
                Compilation.of(folder, "@JsonSerializable record Range(kotlin.Pair<Integer, Integer> ends) {}");

        assertThat(compilation.messages()).isEmpty();
        assertThat(compilation.sources()).containsOnlyKeys("Range_Json.java");
    }

    @Test
    void aClassInTheDefaultPackageIsGenerated() throws IOException {
        Path file = Files.writeString(
                folder.resolve("Mini.java"),
                "@dev.briskjson.annotation.JsonSerializable public record Mini(String s) {}");

        Compilation compilation = Compilation.ofFiles(folder, List.of("-processor", Compilation.OURS), List.of(file));

        assertThat(compilation.messages()).isEmpty();
        assertThat(compilation.sources()).containsOnlyKeys("Mini_Json.java");
    }
}
