package dev.briskjson.seams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row of the table: one rule of the application's, and how to see that it holds. */
record Rule(String name, Predicate<Cell> applies, Consumer<Cell> check) {
    private static final String ANCHOR = "\"issuer\":\"bank\"";

    static final List<Rule> ALL = List.of(
            hides("our @JsonIgnore", "ours"),
            hides("Jackson's @JsonIgnore", "jacksons"),
            hides("a customizer's ignore()", "customizer"),
            hides("ignored when writing", "read"),
            hides("writeIf", "condition"),
            hides("a shouldSerialize method", "method"),
            new Rule(
                    "a derived serializer's ignore()",
                    cell -> cell.transport().name().equals(Transport.DERIVED),
                    cell -> assertThat(cell.written()).contains(ANCHOR).doesNotContain("secret-derived")),
            new Rule(
                    "a view",
                    cell -> cell.transport().hasViews(),
                    cell -> assertThat(cell.write(card -> {}, Card.Public.class))
                            .contains(ANCHOR)
                            .doesNotContain("secret-view")),
            writes("a converter for a type", cell -> "\"pan\":\"****\""),
            writes("a converter on a member", cell -> "\"cvc\":\"***\""),
            new Rule(
                    "write.sort-keys",
                    Cell::hasOptions,
                    cell -> assertThat(cell.write(
                                    card -> card.setExtra(
                                            new LinkedHashMap<>(new TreeMap<>(Map.of("a", 1, "b", 2)).descendingMap())),
                                    null))
                            .contains("{\"a\":1,\"b\":2}")),
            writes("a name", cell -> "\"owner\":\"Ada\""),
            writes("naming.properties", cell -> cell.hasOptions() ? "\"card_number\":" : "\"cardNumber\":"),
            writes("naming.enums", cell -> cell.hasOptions() ? "\"past-due\"" : "\"PAST_DUE\""),
            writes("numbers.write-as-string", cell -> cell.hasOptions() ? "\"balance\":\"5\"" : "\"balance\":5"),
            new Rule(
                    "limits.max-depth, writing",
                    cell -> true,
                    cell -> assertThatThrownBy(() -> cell.write(card -> card.setExtra(nested(500)), null))
                            .isInstanceOf(RuntimeException.class)),
            reads("what is written reads back", cell -> {
                Card read = cell.read(cell.written()
                        .replace("4111", "4222")
                        .replace("Ada", "Bob")
                        .replace("\"5\"", "\"6\"")
                        .replace(":5,", ":6,"));
                assertThat(List.<Object>of(
                                read.getCardNumber(), read.getHolder(), read.getState(), read.getPan(), read.getCvc()))
                        .containsExactly(
                                "4222", "Bob", Card.State.PAST_DUE, new Card.Pan("converted"), "converted ***");
            }),
            reads(
                    "Jackson's old names",
                    cell -> assertThat(cell.read(cell.written()
                                            .replace("card_number", "cardNumber")
                                            .replace("4111", "4222"))
                                    .getCardNumber())
                            .isEqualTo("4222")),
            reads("hidden members are not set", cell -> {
                String names = Stream.of(
                                "byOurs", "by_ours", "byJacksons", "by_jacksons", "byCustomizer", "by_customizer")
                        .map(name -> "\"" + name + "\":\"sent\"")
                        .collect(Collectors.joining(","));
                Card read = cell.read(with(cell, names).replace("\"user\"", "\"sent\""));
                assertThat(List.of(read.getByOurs(), read.getByJacksons(), read.getByCustomizer(), read.getUserRole()))
                        .doesNotContain("sent");
            }),
            refuses("required", "required member", cell -> cell.written().replace(ANCHOR, "\"other\":1")),
            refuses(
                    "limits.max-depth, reading",
                    "limits.max-depth",
                    cell -> cell.written().replace("\"extra\":null", "\"extra\":" + "[".repeat(500) + "]".repeat(500))),
            refuses(
                    "limits.max-number-length",
                    "limits.max-number-length",
                    cell -> cell.written().replace("\"big\":null", "\"big\":" + "1".repeat(1001))),
            refuses(
                    "limits.max-number-length, by an exponent",
                    "limits.max-number-length|expected an integer|Infinity",
                    cell -> cell.written().replace("\"big\":null", "\"big\":1e99999")),
            refuses(
                    "limits.max-document-size",
                    "limits.max-document-size",
                    cell -> with(cell, "\"other\":\"" + "x".repeat(Application.SIZE_LIMIT) + "\"")),
            refuses(
                    "colliding elements",
                    "the same hash code",
                    cell -> cell.written().replace("\"pairs\":null", "\"pairs\":" + colliding())));

    private static Rule hides(String name, String secret) {
        return new Rule(
                name,
                cell -> true,
                cell -> assertThat(cell.written()).contains(ANCHOR).doesNotContain("secret-" + secret));
    }

    private static Rule writes(String name, Function<Cell, String> text) {
        return new Rule(name, cell -> true, cell -> assertThat(cell.written()).contains(text.apply(cell)));
    }

    private static Rule reads(String name, Consumer<Cell> check) {
        return new Rule(name, Cell::canRead, check);
    }

    private static Rule refuses(String name, String reason, Function<Cell, String> input) {
        return reads(name, cell -> {
            String json = input.apply(cell);
            assertThat(json).isNotEqualTo(cell.written());
            Throwable refusal = catchThrowable(() -> cell.read(json));
            assertThat(refusal).isNotNull();
            assertThat(Stream.iterate(refusal, Objects::nonNull, Throwable::getCause)
                            .map(cause -> String.valueOf(cause.getMessage())))
                    .anyMatch(
                            message -> Pattern.compile(reason).matcher(message).find());
        });
    }

    private static String with(Cell cell, String members) {
        return cell.written().replace(ANCHOR, ANCHOR + "," + members);
    }

    static Object nested(int depth) {
        return depth == 0 ? 1 : List.of(nested(depth - 1));
    }

    static String colliding() {
        return IntStream.range(0, 4000)
                .mapToObj(i -> "{\"a\":" + i + ",\"b\":" + (-31 * i) + "}")
                .collect(Collectors.joining(",", "[", "]"));
    }
}
