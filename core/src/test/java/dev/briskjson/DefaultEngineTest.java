package dev.briskjson;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.options.JsonOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DefaultEngineTest {
    /** Notes whether a hidden class of ours is what calls its constructor and its accessor. */
    record Spy(String name) {
        static final List<Boolean> CALLED_BY_GENERATED_CODE = new ArrayList<>();

        Spy {
            CALLED_BY_GENERATED_CODE.add(isCalledByGeneratedCode());
        }

        @Override
        public String name() {
            CALLED_BY_GENERATED_CODE.add(isCalledByGeneratedCode());
            return name;
        }

        private static boolean isCalledByGeneratedCode() {
            return StackWalker.getInstance(
                            Set.of(StackWalker.Option.SHOW_HIDDEN_FRAMES, StackWalker.Option.RETAIN_CLASS_REFERENCE))
                    .walk(frames -> frames.map(StackWalker.StackFrame::getDeclaringClass)
                            .anyMatch(type -> type.isHidden() && type.getName().contains("GeneratedCodec")));
        }
    }

    @Test
    void generatedCodeRunsByDefault() {
        assertThat(roundTrip(JsonSerializer.builder().build())).containsExactly(true, true);
    }

    @Test
    void noCodeIsGeneratedWhenTheOptionIsOff() {
        JsonOptions options =
                JsonOptions.web().toBuilder().codeGeneration(false).build();

        assertThat(roundTrip(JsonSerializer.of(options))).containsExactly(false, false);
    }

    private static List<Boolean> roundTrip(JsonSerializer json) {
        Spy.CALLED_BY_GENERATED_CODE.clear();
        json.serialize(json.deserialize("{\"name\":\"x\"}", Spy.class));
        return Spy.CALLED_BY_GENERATED_CODE;
    }
}
