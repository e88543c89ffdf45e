package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonConstructor;
import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.error.JsonReadException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

@SuppressWarnings("unused")
class ConstructionTest extends OnEveryEngine {
    record Range(int from, int to) {
        Range {
            if (from > to) {
                throw new IllegalArgumentException("secret " + from);
            }
        }

        Range(int only) {
            this(only, only);
        }
    }

    record Span(int from, int to) {
        @JsonConstructor
        static Span of(int from, @JsonName("len") @JsonDefault("1") int length) {
            return new Span(from, from + length);
        }
    }

    @Test
    void aRecordUsesItsCanonicalConstructorUnlessAnotherIsMarked() {
        assertRoundTrip(web(), new Range(1, 2), "{'from':1,'to':2}");
        assertThat(web().deserialize(json("{'from':1,'len':4}"), Span.class)).isEqualTo(new Span(1, 5));
        assertThat(strict().deserialize(json("{'from':1,'to':9}"), Span.class)).isEqualTo(new Span(1, 2));
    }

    static final class Listed {
        public final int x;
        public final int y;

        Listed() {
            this(-1, -1);
        }

        @JsonConstructor({"y", "x"})
        private Listed(int first, int second) {
            y = first;
            x = second;
        }
    }

    @Test
    void theMarkCanListTheMembers() {
        assertRead("{'x':1,'y':2}", Listed.class, "{'x':1,'y':2}");
    }

    public static class Mutable {
        public String name = "initial";
        public int size;

        private Mutable() {}

        public Mutable(String name, int size) {
            throw new AssertionError();
        }
    }

    @Test
    void theConstructorWithoutParametersComesNextAndInitialValuesStay() {
        assertRead("{'size':1}", Mutable.class, "{'name':'initial','size':1}");
    }

    static class Partly {
        public final String id;
        public String note = "none";
        public int size;

        Partly(String id) {
            this.id = id;
        }
    }

    @Test
    void theOnlyConstructorGoesByItsParameterNamesAndSettersFollow() {
        assertRead("{'size':2,'id':'a'}", Partly.class, "{'id':'a','note':'none','size':2}");
    }

    public static class OnePublic {
        public final int a;

        public OnePublic(int a) {
            this.a = a;
        }

        private OnePublic(int a, int b) {
            this(a + b);
        }
    }

    public static class ForFrameworks {
        private final String name;

        protected ForFrameworks() {
            this(null);
        }

        public ForFrameworks(String name) {
            this.name = name;
        }

        public String getName() {
            return name;
        }
    }

    @Test
    void theOnlyPublicConstructorServesWhereNothingElseCouldTakeTheInput() {
        assertRead("{'a':1}", OnePublic.class, "{'a':1}");
        assertRead("{'name':'n'}", ForFrameworks.class, "{'name':'n'}");
    }

    record Box<T>(T content) {
        @JsonConstructor
        static <U> Box<U> of(U content) {
            return new Box<>(content);
        }
    }

    @Test
    void aGenericFactoryKeepsTheTypeArgument() {
        assertRoundTrip(web(), new Box<>(1L), new TypeRef<Box<Long>>() {}.type(), "{'content':1}");
    }

    record Empty(
            String text,
            int number,
            boolean flag,
            Optional<String> note,
            OptionalInt count,
            @JsonIgnore OptionalLong hidden) {}

    static class EmptyBean {
        public Optional<String> unset;
        public Optional<String> set = Optional.of("s");
    }

    @Test
    void anAbsentMemberIsNullZeroOrEmpty() {
        assertThat(web().deserialize("{}", Empty.class))
                .isEqualTo(new Empty(null, 0, false, Optional.empty(), OptionalInt.empty(), OptionalLong.empty()));
        EmptyBean bean = web().deserialize("{}", EmptyBean.class);
        assertThat(bean.unset).isNull();
        assertThat(bean.set).contains("s");
    }

    record Query(
            @JsonDefault("20") int size,
            @JsonDefault("\"id\"") String sort,
            @JsonDefault("[]") List<String> tags) {}

    static class QueryBean {
        @JsonDefault("20")
        public int size = 5;
    }

    @Test
    void aDefaultIsReadAnewWhereTheMemberIsAbsentButNotWhereItIsNull() {
        Query first = web().deserialize("{}", Query.class);
        first.tags().add("changed");
        assertThat(web().deserialize("{}", Query.class)).isEqualTo(new Query(20, "id", List.of()));
        assertThat(web().deserialize(json("{'size':0,'sort':null}"), Query.class))
                .isEqualTo(new Query(0, null, List.of()));
        assertRead("{}", QueryBean.class, "{'size':20}");
    }

    record Login(
            @JsonRequired String user,
            int tries,
            @JsonRequired @JsonName("pin_code") int pin) {}

    static class LoginBean {
        @JsonRequired
        public String user;

        @JsonRequired
        public int pin;
    }

    @Test
    void allMissingRequiredMembersAreReportedTogether() {
        assertReadError(
                web(),
                " {'tries':1}",
                Login.class,
                "the required members \"user\", \"pin_code\" are missing at $ (line 1, column 2)");
        assertReadError(
                web(),
                "[{'PIN':1}]",
                LoginBean[].class,
                "the required member \"user\" is missing at $[0] (line 1, column 2)");
        assertThat(web().deserialize(json("{'user':null,'PIN_CODE':1}"), Login.class))
                .isEqualTo(new Login(null, 0, 1));
    }

    static class Picky {
        Picky(int id) {}

        public void setName(String name) {
            Objects.requireNonNull(name);
        }

        public void setState(int state) {
            throw new IllegalStateException("ours");
        }
    }

    @Test
    void aRejectionIsAReadErrorWithFixedWordsAndItsCause() {
        assertThatThrownBy(() -> web().deserialize(json("[{'from':2,'to':1}]"), Range[].class))
                .isInstanceOf(JsonReadException.class)
                .hasMessage("the value is not valid at $[0] (line 1, column 2)")
                .hasRootCauseMessage("secret 2");
        assertReadError(
                web(), "{'name': null,'id':1}", Picky.class, "the value is not valid at $.name (line 1, column 10)");
    }

    @Test
    void anyOtherExceptionIsNotBlamedOnTheInput() {
        assertThatThrownBy(() -> web().deserialize(json("{'state':1}"), Picky.class))
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("ours");
    }

    interface View {
        String getName();

        @JsonDefault("3")
        int getSize();

        default String getTitle() {
            return getName() + "!";
        }
    }

    @Test
    void aGetterOnlyInterfaceIsReadIntoAProxy() {
        assertRead("{'name':'n'}", View.class, "{'name':'n','size':3,'title':'n!'}");
        assertThat(web().deserialize("{}", View.class)).isEqualTo(web().deserialize(json("{'size':3}"), View.class));
    }

    private void assertRead(String input, Class<?> type, String written) {
        assertThat(web().serialize(web().deserialize(json(input), type))).isEqualTo(json(written));
    }

    static final class Shared {
        public final int size;

        public Shared() {
            this(7);
        }

        Shared(int size) {
            this.size = size;
        }
    }

    static final class Guarded {
        public final int size;

        Guarded() {
            this(7);
        }

        private Guarded(int size) {
            this.size = size;
        }
    }

    @Test
    void theOnlyOtherConstructorTakesAFinalFieldUnlessItIsPrivate() {
        assertThat(web().deserialize(json("{'size':3}"), Shared.class).size).isEqualTo(3);
        assertThat(web().deserialize("{}", Guarded.class).size).isEqualTo(7);
    }
}
