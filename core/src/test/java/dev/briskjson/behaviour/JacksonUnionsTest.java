package dev.briskjson.behaviour;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.junit.jupiter.api.Test;

class JacksonUnionsTest extends LikeJackson {
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = As.WRAPPER_OBJECT)
    @JsonSubTypes({
        @JsonSubTypes.Type(
                value = Circle.class,
                names = {"circle", "round"}),
        @JsonSubTypes.Type(Group.class)
    })
    interface Shape {}

    record Circle(int radius) implements Shape {}

    @JsonTypeName("group")
    record Group(List<Shape> parts) implements Shape {}

    @Test
    void wrapperObject() {
        assertSame(Shape.class, "{'circle':{'radius':1}}", "{'group':{'parts':[{'round':{}},null]}}");
        assertSame(Circle.class, "{'round':{'radius':1}}");
        assertBothRefuse(Shape.class, "{}", "[]", "{'line':{}}", "{'circle':{},'x':1}", "{'circle':null}");
        assertBothRefuse(Circle.class, "{'radius':1}", "{'group':{}}");
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = As.WRAPPER_ARRAY, defaultImpl = Cash.class)
    sealed interface Payment {}

    record Card(String token) implements Payment {}

    record Cash(int amount) implements Payment {}

    @Test
    void wrapperArray() {
        assertSame(
                Payment.class, "['Card',{'token':'t'}]", "['barter',{'amount':1}]", "[null,{'amount':1}]", "['Card']");
        assertSameText(new Card("t"));
        assertBothRefuse(Payment.class, "[]", "['Card',{},1]", "['Card',null]", "[{},{}]");
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
    @JsonSubTypes({
        @JsonSubTypes.Type(Cat.class),
        @JsonSubTypes.Type(Dog.class),
        @JsonSubTypes.Type(Puppy.class),
        @JsonSubTypes.Type(Stone.class)
    })
    interface Pet {}

    record Cat(
            String name,
            @JsonAlias("livesLeft") int lives,
            @JsonIgnore int secret) implements Pet {
        public int getWhiskers() {
            return 24;
        }
    }

    record Dog(String name, int tricks) implements Pet {}

    record Puppy(String name, int tricks, Pet mother) implements Pet {}

    record Stone() implements Pet {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION, defaultImpl = Plain.class)
    sealed interface Note {}

    record Plain(String text) implements Note {}

    record Styled(String text, String font) implements Note {}

    @Test
    void deduction() {
        assertSame(
                Pet.class,
                "{'name':'a','lives':1}",
                "{'x':{'mother':1},'livesLeft':1}",
                "{'whiskers':1}",
                "{}",
                "{'lives':1,'mother':{}}",
                "{'mother':{'lives':1},'lives':1}");
        assertBothRefuse(Pet.class, "{'name':'a'}", "{'tricks':1}", "{'x':1}", "{'tricks':1,'lives':1}", "1");
        assertSame(Cat.class, "{'lives':1}");
        assertBothRefuse(Cat.class, "{'name':'a'}", "{'mother':null}");
        assertSame(Note.class, "{'text':'a'}", "{'text':'a','font':'b'}", "{'x':1}");
    }
}
