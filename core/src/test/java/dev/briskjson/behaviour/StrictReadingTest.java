package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.DuplicateMembers;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.value.Patch;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class StrictReadingTest extends OnEveryEngine {
    record Pair(int a, int b) {}

    static class PairBean {
        public int a;
        public int b;
    }

    record Outer(@JsonFlatten Pair pair) {}

    private static final List<Class<?>> SAME_MEMBERS = List.of(Pair.class, PairBean.class, Outer.class);

    @Test
    void unknownMembersAreSkippedOrRefused() {
        for (Class<?> type : SAME_MEMBERS) {
            assertThat(web().serialize(web().deserialize(json("{'a':1,'x':{'b':[9]},'b':2}"), type)))
                    .isEqualTo(json("{'a':1,'b':2}"));
            assertReadError(
                    strict(),
                    "{'a':1,'x':2}",
                    type,
                    "the member is not known (read.unknown-members) at $.x (line 1, column 8)");
        }
    }

    @Test
    void aRepeatedMemberWinsOrIsRefused() {
        JsonSerializer refusing = web(o -> o.duplicateMembers(DuplicateMembers.FAIL));
        for (Class<?> type : SAME_MEMBERS) {
            assertThat(web().serialize(web().deserialize(json("{'b':1,'a':2,'b':3,'a':4,'A':5}"), type)))
                    .isEqualTo(json("{'a':4,'b':3}"));
            assertReadError(
                    refusing,
                    "{'b':1,'a':2,'b':3}",
                    type,
                    "the member appears twice (read.duplicate-members) at $.b (line 1, column 14)");
            assertReadError(
                    refusing,
                    "{'a':1,'A':2}",
                    type,
                    "the member appears twice (read.duplicate-members) at $.A (line 1, column 8)");
            assertReadError(
                    refusing,
                    "{'x':1,'x':2}",
                    type,
                    "the member appears twice (read.duplicate-members) at $.x (line 1, column 8)");
        }
    }

    @Test
    void malformedObjectsGiveTheSameErrorHoweverTheClassIsRead() {
        for (String text : List.of(
                "{",
                "{'a'",
                "{'a':",
                "{'a':1",
                "{'a':1,",
                "{'a':1,}",
                "{'a':1 'b':2}",
                "{'a' 1}",
                "{,}",
                "{a:1}",
                "{'a':1,'b':2]",
                "{'a':1,'b':2,}",
                "{'a':null}",
                "{'x':tru}",
                "[]",
                "1",
                "{}}")) {
            JsonSerializer reference = JsonSerializer.of(Engine.REFLECTIVE.apply(JsonOptions.web()));
            String expected = catchThrowableOfType(
                            JsonReadException.class, () -> reference.deserialize(json(text), Pair.class))
                    .getMessage();
            for (Class<?> type : SAME_MEMBERS) {
                assertReadError(web(), text, type, expected);
            }
        }
    }

    @NullMarked
    record Person(
            String name,
            @Nullable String nickname,
            int age,
            Optional<String> note,
            Patch<String> title,
            @JsonDefault("[]") List<String> tags) {}

    @NullMarked
    static class PersonBean {
        public String name = "";
        private @Nullable String nickname;

        public @Nullable String getNickname() {
            return nickname;
        }

        public void setNickname(String nickname) {
            this.nickname = nickname;
        }
    }

    @NullUnmarked
    record Unmarked(String name) {}

    @Test
    void aNonNullMemberMustBePresentAndNotNull() {
        for (Class<?> type : List.of(Person.class, PersonBean.class)) {
            assertReadError(strict(), "{}", type, "the required member \"name\" is missing at $ (line 1, column 1)");
            assertReadError(
                    strict(),
                    "{'name': null}",
                    type,
                    "expected a value but found null (read.respect-nullness) at $.name (line 1, column 10)");
        }
    }

    @Test
    void nullnessAsksNothingOfTheRest() {
        assertThat(strict().deserialize(json("{'name':'n'}"), Person.class))
                .isEqualTo(new Person("n", null, 0, Optional.empty(), Patch.absent(), List.of()));
        assertThat(strict().deserialize("{}", Unmarked.class).name()).isNull();
        assertThat(web().deserialize(json("{'name':null}"), Person.class).name())
                .isNull();
    }
}
