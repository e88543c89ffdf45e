package dev.briskjson;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.behaviour.HotAfter;
import dev.briskjson.options.JsonOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class DefaultEngineTest {
    private static final String DIRECT = "BriskCalls";
    private static final String GENERATED = "GeneratedCodec";

    /** Notes which hidden classes of ours call its constructor and its accessor. */
    record Spy(String name) {
        static final List<String> CALLERS = new ArrayList<>();

        Spy {
            note(name);
        }

        @Override
        public String name() {
            note(name);
            return name;
        }

        private static void note(String name) {
            if (name.equals("watched")) {
                StackWalker.getInstance(Set.of(StackWalker.Option.SHOW_HIDDEN_FRAMES))
                        .walk(frames -> frames.flatMap(
                                        frame -> Stream.of(DIRECT, GENERATED).filter(frame.getClassName()::contains))
                                .findFirst())
                        .ifPresent(CALLERS::add);
            }
        }
    }

    @Test
    void noClassIsDefinedForTheFirstFewObjects() {
        assertThat(callers(JsonSerializer.builder().build(), 3)).isEmpty();
    }

    @Test
    void preparingDefinesItAtOnce() {
        JsonSerializer json = JsonSerializer.builder().build();
        assertThat(json.view(Spy.class).prepare(true)).isEmpty();
        assertThat(json.view(Spy.class).prepare(false)).isEmpty();

        assertThat(callers(json, 0)).containsExactly(DIRECT, DIRECT);
    }

    @Test
    void aClassGoesOnWithSharedCode() {
        assertThat(callers(JsonSerializer.builder().build(), 100)).containsExactly(DIRECT, DIRECT);
    }

    @Test
    @Timeout(60)
    void aHotClassMovesToGeneratedCode() {
        JsonSerializer json = JsonSerializer.builder().build();
        List<String> callers;
        do {
            callers = callers(json, 10_000);
        } while (callers.contains(DIRECT) && !Thread.currentThread().isInterrupted());
        assertThat(callers).containsExactly(GENERATED, GENERATED);
    }

    @Test
    void testsCanHaveGeneratedCodeAtOnce() {
        assertThat(callers(HotAfter.build(HotAfter.FIRST_USE, JsonSerializer.builder()), 0))
                .containsExactly(GENERATED, GENERATED);
    }

    @Test
    void noClassIsDefinedWhenTheOptionIsOff() {
        JsonOptions options =
                JsonOptions.web().toBuilder().codeGeneration(false).build();
        assertThat(callers(
                        HotAfter.build(
                                HotAfter.FIRST_USE, JsonSerializer.builder().options(options)),
                        100))
                .isEmpty();
    }

    private static List<String> callers(JsonSerializer json, int usesBefore) {
        for (int i = 0; i < usesBefore; i++) {
            json.serialize(json.deserialize("{\"name\":\"x\"}", Spy.class));
        }
        Spy.CALLERS.clear();
        json.serialize(json.deserialize("{\"name\":\"watched\"}", Spy.class));
        return Spy.CALLERS;
    }
}
