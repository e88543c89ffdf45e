package dev.briskjson.manual;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

class PageTest {
    @Test
    void anExampleFailsWhenItsResultOrItsErrorHasChanged() {
        List<DynamicTest> examples = Page.of("""
                ```java
                record One(int a) {}
                json.serialize(new One(1)); // => {"a":2}
                ```
                ```java
                json.deserialize("[]", int.class);
                // throws other words
                ```
                """).examples();
        assertThatThrownBy(examples.get(0).getExecutable()::execute).hasMessageContaining("{\"a\":1}");
        assertThatThrownBy(examples.get(1).getExecutable()::execute).hasMessageContaining("but found an array");
    }

    @Test
    void aPageFailsWhenAnExampleNoLongerCompiles() {
        assertThatThrownBy(() -> Page.of("```java\njson.gone();\n```\n").examples())
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("gone()");
    }
}
