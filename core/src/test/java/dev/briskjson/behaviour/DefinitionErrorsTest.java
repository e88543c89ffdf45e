package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.briskjson.annotation.JsonConstructor;
import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonEnumFallback;
import dev.briskjson.annotation.JsonEnumFormat;
import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonFalseAsNull;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.annotation.JsonFormat;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonIgnore.When;
import dev.briskjson.annotation.JsonInString;
import dev.briskjson.annotation.JsonKeyedBy;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonNaming;
import dev.briskjson.annotation.JsonNumberHandling;
import dev.briskjson.annotation.JsonOnly;
import dev.briskjson.annotation.JsonOrder;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.annotation.JsonSubtype;
import dev.briskjson.annotation.JsonValue;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.NamingPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

@SuppressWarnings({"unused", "ClassCanBeStatic"})
class DefinitionErrorsTest extends OnEveryEngine {
    record Part(String id) {}

    record SameName(int a, @JsonName("a") int b) {}

    record SameAlias(int a, @JsonName(aliases = "a") int b) {}

    record SameFlattened(String id, @JsonFlatten Part part) {}

    record Outer(List<SameName> inner) {}

    static class Twice {
        @JsonName("a")
        public int x;

        @JsonName("b")
        public int getX() {
            return x;
        }
    }

    @Test
    void namesThatClash() {
        String remedy = "; rename one with @JsonName or a prefix, or hide one with @JsonIgnore";
        assertRefused(SameName.class, "SameName.b: the JSON name \"a\" is also that of SameName.a" + remedy);
        assertRefused(SameAlias.class, "SameAlias.b: the JSON name \"a\" is also that of SameAlias.a" + remedy);
        assertRefused(SameFlattened.class, "Part.id: the JSON name \"id\" is also that of SameFlattened.id" + remedy);
        assertRefused(
                Outer.class,
                "{\"inner\":[{}]}",
                "SameName.b: the JSON name \"a\" is also that of SameName.a" + remedy
                        + "\n\treached through Outer.inner");
        assertRefused(Twice.class, "Twice.x: @JsonName stands on it twice with different values; keep one");
    }

    abstract static class Abstract {}

    class Inner {}

    static class Ambiguous {
        Ambiguous(int a) {}

        Ambiguous(String a) {}
    }

    static class TwoMarks {
        @JsonConstructor
        TwoMarks() {}

        @JsonConstructor
        TwoMarks(int a) {}
    }

    static class FewNames {
        @JsonConstructor("a")
        FewNames(int a, int b) {}
    }

    static class MarkedGetter {
        @JsonConstructor
        public int getA() {
            return 1;
        }
    }

    @Test
    void classesThatCannotBeMade() {
        assertRefused(
                Abstract.class,
                "Abstract cannot be read: it is abstract; add @JsonPolymorphic with its subtypes, declare a concrete type, or register a converter");
        assertRefused(Inner.class, "Inner cannot be read: it is an inner class; make it a static or top-level class");
        assertRefused(
                Ambiguous.class,
                "Ambiguous cannot be read: it has several constructors and none without parameters; mark one with @JsonConstructor");
        assertRefused(TwoMarks.class, "TwoMarks: @JsonConstructor stands in two places; keep one of them");
        assertRefused(FewNames.class, "FewNames: @JsonConstructor lists 1 names for 2 parameters; list one for each");
        assertRefused(
                MarkedGetter.class,
                "MarkedGetter.a: @JsonConstructor cannot stand on a member; move it to a constructor or a static factory");
    }

    static class OnStatic {
        @JsonName("a")
        public static int a;
    }

    static class OnParameters {
        public void set(@JsonName("a") int a, int b) {}
    }

    static class OnPrivate {
        @JsonRequired
        private int a;
    }

    static class OnTransient {
        @JsonName("a")
        transient int a;
    }

    static class OnIdleConstructor {
        public int a;

        OnIdleConstructor() {}

        OnIdleConstructor(@JsonName("b") int a) {}
    }

    record OnIdleFactory(int a) {
        static OnIdleFactory of(@JsonRequired int a) {
            return new OnIdleFactory(a);
        }
    }

    static class FallbackOnField {
        @JsonEnumFallback
        public int a;
    }

    @Test
    void annotationsOnWhatIsNoMember() {
        String elsewhere =
                ": @JsonName cannot stand here; move it to an instance field, a getter, a setter, or a static method that returns the class";
        assertRefused(OnStatic.class, "OnStatic.a" + elsewhere);
        assertRefused(OnParameters.class, "OnParameters.set" + elsewhere);
        assertRefused(
                OnPrivate.class,
                "OnPrivate.a: @JsonRequired stands on something that is not a member; add @JsonName, or a public getter or setter");
        assertRefused(
                OnTransient.class,
                "OnTransient.a: it can be neither read nor written; make the field non-transient, or add a getter");
        String idle =
                " stands on a parameter that reading does not use; mark its constructor or factory with @JsonConstructor, or move it to the field or getter";
        assertRefused(OnIdleConstructor.class, "OnIdleConstructor.a: @JsonName" + idle);
        assertRefused(OnIdleFactory.class, "OnIdleFactory.a: @JsonRequired" + idle);
        assertRefused(
                FallbackOnField.class,
                "FallbackOnField.a: @JsonEnumFallback can only stand on an enum constant; move it there");
    }

    static class RequiredGetter {
        @JsonRequired
        public int getA() {
            return 1;
        }
    }

    static class AliasedGetter {
        @JsonName(aliases = "b")
        public int getA() {
            return 1;
        }
    }

    static class InStringGetter {
        @JsonInString
        public int getA() {
            return 1;
        }
    }

    record IgnoredDefault(@JsonIgnore @JsonDefault("1") int a) {}

    static class OrderedSetter {
        @JsonOrder(1)
        public void setA(int a) {}
    }

    static class OmittedSetter {
        @JsonIgnore(when = When.NULL)
        public void setA(String a) {}
    }

    @Test
    void annotationsForADirectionThatTheMemberLacks() {
        String unread = " stands on a member that is never read; remove it, or give the member a setter or a parameter";
        assertRefused(RequiredGetter.class, "RequiredGetter.a: @JsonRequired" + unread);
        assertRefused(AliasedGetter.class, "AliasedGetter.a: an alias" + unread);
        assertRefused(InStringGetter.class, "InStringGetter.a: @JsonInString" + unread);
        assertRefused(IgnoredDefault.class, "IgnoredDefault.a: @JsonDefault" + unread);
        String unwritten = " stands on a member that is never written; remove it, or give the member a getter";
        assertRefused(OrderedSetter.class, "OrderedSetter.a: @JsonOrder" + unwritten);
        assertRefused(OmittedSetter.class, "OmittedSetter.a: @JsonIgnore" + unwritten);
    }

    @JsonValue
    record NamedValue(@JsonName("b") int a) {}

    @JsonValue
    @JsonNaming(NamingPolicy.SNAKE_CASE)
    record PolicyOnValue(int a) {}

    @JsonOnly
    enum OnlyOnEnum {
        A
    }

    enum NamedEnumField {
        A;

        @JsonName("b")
        final String label = "";
    }

    static class NamedInList extends ArrayList<String> {
        @JsonName("b")
        public int total;
    }

    static class NamedInFailure extends RuntimeException {
        @JsonName("b")
        public int code;
    }

    @Test
    void annotationsInClassesThatAreNotWrittenAsObjects() {
        assertRefused(
                NamedValue.class,
                "NamedValue.a: @JsonName has no effect in a class that is written as its @JsonValue; remove it");
        assertRefused(
                PolicyOnValue.class,
                "PolicyOnValue: @JsonNaming cannot stand on a class that is written as its @JsonValue; remove it");
        assertRefused(OnlyOnEnum.class, "OnlyOnEnum: @JsonOnly cannot stand on an enum; remove it");
        assertRefused(NamedEnumField.class, "NamedEnumField.label: @JsonName has no effect in an enum; remove it");
        assertRefused(
                NamedInList.class,
                "NamedInList.total: @JsonName has no effect in a collection or map, of which only the contents are written; remove it");
        assertRefused(
                NamedInFailure.class,
                "NamedInFailure.code: @JsonName has no effect in a Throwable, of which only the message and type are written; remove it");
    }

    record Misspelt(String secret) {
        boolean shouldSerializeSecrte() {
            return false;
        }
    }

    @Test
    void aConditionForNoMember() {
        assertRefused(
                Misspelt.class,
                "Misspelt: shouldSerializeSecrte() matches no member; name it after the member's name in Java");
    }

    record BadDefault(@JsonDefault("id") String a) {}

    record RequiredDefault(@JsonRequired @JsonDefault("1") int a) {}

    record FormattedText(@JsonFormat(pattern = "x") String a) {}

    record QuotedObject(@JsonNumberHandling({}) Part a) {}

    record TextInString(@JsonInString Optional<String> a) {}

    record FalseFlag(@JsonFalseAsNull Optional<Boolean> a) {}

    record KeyedText(@JsonKeyedBy("id") List<String> a) {}

    record KeyedObject(@JsonKeyedBy("id") Part a) {}

    record KeyedByNothing(@JsonKeyedBy("no") List<Part> a) {}

    @Test
    void annotationsThatDoNotFitTheType() {
        assertRefused(
                BadDefault.class,
                "BadDefault.a: @JsonDefault is not a JSON value of its type (expected a string but found text without quotes); correct it, and remember that a string needs its quotes");
        assertRefused(
                RequiredDefault.class,
                "RequiredDefault.a: a required member has no use for @JsonDefault; remove one of the two");
        assertRefused(
                FormattedText.class,
                "FormattedText.a: @JsonFormat has no effect on java.lang.String or on its converter; remove it");
        assertRefused(
                QuotedObject.class,
                "QuotedObject.a: @JsonNumberHandling has no effect on Part or on its converter; remove it");
        assertRefused(TextInString.class, "TextInString.a: @JsonInString has no effect on text; remove it");
        assertRefused(
                FalseFlag.class,
                "FalseFlag.a: @JsonFalseAsNull needs a type that can be null and is not a boolean; remove it");
        assertRefused(
                KeyedText.class, "KeyedText.a: @JsonKeyedBy needs elements that are written as objects; remove it");
        assertRefused(
                KeyedObject.class, "KeyedObject.a: @JsonKeyedBy needs a collection or an array of objects; remove it");
        assertRefused(
                KeyedByNothing.class,
                "Part: @JsonKeyedBy names no, which this class does not write; name a member that it writes\n\treached through KeyedByNothing.a");
    }

    record FlatMap(@JsonFlatten Map<String, String> a) {}

    record FlatSelf(@JsonFlatten FlatSelf a) {}

    record FlatNamed(@JsonFlatten @JsonName("b") Part a) {}

    record FlatOmitted(
            @JsonFlatten @JsonIgnore(when = When.EMPTY) Part a) {}

    record RestList(@JsonExtensionData List<String> a) {}

    record RestTwice(
            @JsonExtensionData Map<String, Object> a,
            @JsonExtensionData Map<String, Object> b) {}

    @Test
    void membersThatCannotBeDissolved() {
        assertRefused(
                FlatMap.class,
                "FlatMap.a: @JsonFlatten needs a class with members, and with no converter or discriminator; for a map, use @JsonExtensionData");
        assertRefused(FlatSelf.class, "FlatSelf.a: @JsonFlatten would put the class inside itself; remove it");
        assertRefused(
                FlatNamed.class,
                "FlatNamed.a: @JsonFlatten leaves this member no name or value of its own; remove the annotations that need one, such as @JsonName or @JsonConvert");
        assertRefused(
                FlatOmitted.class,
                "FlatOmitted.a: it has no value of its own for @JsonIgnore to test; remove @JsonIgnore, or use a shouldSerialize method");
        assertRefused(
                RestList.class,
                "RestList.a: @JsonExtensionData needs a Map with String keys, or a JsonObject; change its type");
        assertRefused(RestTwice.class, "RestTwice.b: @JsonExtensionData stands on two members; keep one of them");
    }

    @JsonPolymorphic
    interface Childless {}

    @JsonSubtype(type = Unmarked.class)
    static class Unmarked {}

    @JsonPolymorphic
    @JsonSubtype(type = Part.class)
    interface Stranger {}

    @JsonPolymorphic
    @JsonSubtype(type = Leaf.class)
    static class Root {}

    static class Middle extends Root {}

    static class Leaf extends Middle {}

    @JsonPolymorphic
    @JsonSubtype(type = One.class, id = 1)
    @JsonSubtype(type = Two.class, name = "1")
    interface Shared {}

    record One() implements Shared {}

    record Two() implements Shared {}

    @JsonPolymorphic(property = "type")
    sealed interface Typed {}

    record Repeating(@JsonName(aliases = "type") String kind) implements Typed {}

    @Test
    void familiesThatCannotBeToldApart() {
        assertRefused(
                Childless.class,
                "Childless: @JsonPolymorphic finds no subtypes; list them with @JsonSubtype, or seal the type");
        assertRefused(
                Unmarked.class, "Unmarked: @JsonSubtype has no effect without a discriminator; add @JsonPolymorphic");
        assertRefused(Stranger.class, "Stranger: @JsonSubtype names Part, which is not a subtype; remove it");
        assertRefused(Middle.class, "Middle: it is not a declared subtype of Root; list it there with @JsonSubtype");
        assertRefused(
                Shared.class, "Shared: One and Two share the discriminator 1; give each its own with @JsonSubtype");
        assertRefused(
                Typed.class,
                "Repeating.kind: the JSON name \"type\" is also that of the discriminator; rename one with @JsonName or a prefix, or hide one with @JsonIgnore");
    }

    static class Secretive {
        @JsonIgnore
        String token;

        public String getToken() {
            return token;
        }
    }

    @SuppressWarnings("HidingField")
    static class Hiding extends Secretive {
        String token;
    }

    @Test
    void aFieldThatHidesAnAnnotatedOne() {
        assertRefused(
                Hiding.class,
                "Hiding.token: it hides the field of Secretive that carries @JsonIgnore; rename one of the two, or annotate this one too");
    }

    enum FactoryAndFallback {
        @JsonEnumFallback
        A;

        @JsonConstructor
        static FactoryAndFallback of(String text) {
            return A;
        }
    }

    enum FactoryAndAlias {
        @JsonName(aliases = "b")
        A;

        @JsonConstructor
        static FactoryAndAlias of(String text) {
            return A;
        }
    }

    @JsonEnumFormat(EnumFormat.NUMBER)
    enum FactoryAndFormat {
        A;

        @JsonConstructor
        static FactoryAndFormat of(String text) {
            return A;
        }
    }

    @JsonNaming(NamingPolicy.KEBAB_CASE)
    enum ValueAndNaming {
        A;

        @JsonValue
        String code() {
            return "A_B";
        }
    }

    enum ValueAndName {
        @JsonName("a")
        A;

        @JsonValue
        double rate() {
            return 1.5;
        }
    }

    @Test
    void enumAnnotationsThatAFactoryOrAValueOverrules() {
        String factory = " has no effect in an enum that is read through a factory; remove it";
        String value = " has no effect in an enum that is read through its @JsonValue; remove it";
        assertRefused(FactoryAndFallback.class, "FactoryAndFallback.A: @JsonEnumFallback" + factory);
        assertRefused(FactoryAndAlias.class, "FactoryAndAlias.A: an alias" + factory);
        assertRefused(FactoryAndFormat.class, "FactoryAndFormat: @JsonEnumFormat" + factory);
        assertRefused(ValueAndNaming.class, "ValueAndNaming: @JsonNaming" + value);
        assertRefused(ValueAndName.class, "ValueAndName.A: @JsonName" + value);
    }

    private void assertRefused(Class<?> type, String message) {
        assertRefused(type, "{}", message);
    }

    private void assertRefused(Class<?> type, String input, String message) {
        Throwable thrown = catchThrowable(() -> web().deserialize(input, type));
        assertThat(thrown).as(message).isInstanceOf(JsonDefinitionException.class);
        assertThat(thrown.getMessage().replace(getClass().getName() + "$", "")).isEqualTo(message);
    }
}
