package dev.briskjson.seams;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.google.common.collect.ImmutableMap;
import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonFalseAsNull;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.value.Patch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** What holds for the members of an object that Jackson serves, and what the application is told. */
@ExtendWith(OutputCaptureExtension.class)
class ShellsTest {
    private static final WebApplicationContextRunner SNAKE =
            Site.runner("briskjson.naming.properties=snake-case").withUserConfiguration(Line.Modules.class);

    @JsonFilter("noCardNumber")
    record Filtered(String cardNumber, String lastDigits) {}

    /** No record, since some versions of Jackson 2 read a record's members whatever its holder ignores. */
    @JsonFilter("all")
    static final class User {
        public String userName;
        public Boolean isAdmin;

        User() {}

        User(String userName, Boolean isAdmin) {
            this.userName = userName;
            this.isAdmin = isAdmin;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof User user
                    && Objects.equals(userName, user.userName)
                    && Objects.equals(isAdmin, user.isAdmin);
        }

        @Override
        public int hashCode() {
            return Objects.hash(userName, isAdmin);
        }
    }

    @JsonFilter("all")
    record Signup(
            @JsonIgnoreProperties("isAdmin") User newUser,
            @JsonIncludeProperties("userName") User oldUser) {}

    @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "nodeId")
    static final class Node {
        public int nodeId;
        public List<Link> nextLinks = new ArrayList<>();
    }

    static final class Link {
        public Node toNode;
    }

    @JsonFilter("all")
    record Place(@JsonFlatten Seam.Box<String> box, Patch<String> nickName) {}

    record Plain(String secret, String shown) {}

    record Shaped(
            @JsonFalseAsNull @JsonIgnoreProperties("secret") Plain plain) {}

    record Wrapper<T>(@JsonValue T value) {}

    record Wrapping(@JsonIgnoreProperties("secret") Wrapper<Object> wrapper) {}

    record Parcel(@JsonName("parcel_id") String id) {}

    @Test
    void aFilterGoesOnHidingByJacksonsName() {
        Site.visit(
                SNAKE,
                site -> assertThat(site.write(new Filtered("4111", "11"))).isEqualTo("{'last_digits':'11'}"));
    }

    @Test
    void ourNameIsNoWayPastAListOfIgnoredOrIncludedMembers() {
        Site.visit(SNAKE, site -> {
            Signup expected = new Signup(new User("a", null), new User("b", null));
            assertThat(site.read(
                            "{'new_user':{'user_name':'a','is_admin':true},'old_user':{'user_name':'b','is_admin':true,'isAdmin':true}}",
                            Signup.class))
                    .isEqualTo(expected);
            assertThat(site.write(new Signup(new User("a", true), new User("b", true))))
                    .isEqualTo("{'new_user':{'user_name':'a'},'old_user':{'user_name':'b'}}");
        });
    }

    @Test
    void objectIdsHoldAcrossTheValuesThatComeBack(CapturedOutput log) {
        Site.visit(SNAKE, site -> {
            String json =
                    "{'content':{'nodeId':1,'next_links':[{'to_node':2},{'to_node':{'nodeId':2,'next_links':[{'to_node':1}]}}]}}";
            Node first = (Node) ((Seam.Box<?>) site.read(json, new TypeRef<Seam.Box<Node>>() {}.type())).content();

            assertThat(first.nextLinks.get(0).toNode).isSameAs(first.nextLinks.get(1).toNode);
            assertThat(first.nextLinks.get(0).toNode.nextLinks.get(0).toNode).isSameAs(first);
            assertThat(site.write(new Seam.Box<>(first)))
                    .isEqualTo(
                            "{'content':{'nodeId':1,'next_links':[{'to_node':{'nodeId':2,'next_links':[{'to_node':1}]}},{'to_node':2}]}}");
            assertThat(log.getAll())
                    .containsOnlyOnce("briskjson.naming for nodeId, since @JsonIdentityInfo names it, does not apply");
        });
    }

    @Test
    void aLongRingOfObjectIdsIsNoCycle() {
        Site.visit(SNAKE, site -> {
            Link shared = new Link();
            shared.toNode = new Node();
            shared.toNode.nextLinks.add(shared);
            Object deep = shared;
            for (int i = 0; i < 30; i++) {
                deep = List.of(deep);
            }
            assertThat(site.write(deep)).contains("{'to_node':{'nodeId':0,'next_links':[{'to_node':0}]}}");
        });
    }

    @Test
    void aRuleThatCannotHoldIsLoggedOnce(CapturedOutput log) {
        Site.visit(SNAKE, site -> {
            assertThat(site.write(new Place(new Seam.Box<>("x"), Patch.absent())))
                    .isEqualTo("{'box':{'content':'x'}}");
            assertThat(site.write(new Place(null, Patch.of("n")))).isEqualTo("{'box':null,'nick_name':'n'}");
            assertThat(site.read("{'nick_name':null}", Place.class)).isEqualTo(new Place(null, Patch.of(null)));
            assertThat(site.read("{}", Place.class)).isEqualTo(new Place(null, Patch.absent()));
            assertThat(log.getAll())
                    .containsOnlyOnce("Place is left to Jackson, where @JsonFlatten on box does not apply")
                    .contains("it has @JsonFilter")
                    .doesNotContain("_propertyFilterId");
        });
    }

    @Test
    void omittingNullsHolds() {
        Site.visit(
                SNAKE.withPropertyValues("briskjson.write.omit=nulls"),
                site -> assertThat(site.write(new User("a", null))).isEqualTo("{'user_name':'a'}"));
    }

    @Test
    void anErrorHasItsReasonAndThePathOfTheInput() {
        Site.visit(
                SNAKE,
                site -> assertThat((Throwable) site.read(
                                "{'content':[{'held_card':{'balance':1.5}}]}",
                                new TypeRef<Seam.Box<List<Seam.Filtered>>>() {}.type()))
                        .cause()
                        .isInstanceOfSatisfying(JsonReadException.class, error -> {
                            assertThat(error.path()).isEqualTo("$.content[0].held_card.balance");
                            assertThat(error.reason()).contains("integer");
                        }));
    }

    @Test
    void theKeysOfAMapFollowTheRules() {
        Site.visit(
                SNAKE.withPropertyValues("briskjson.naming.enums=kebab-case", "briskjson.naming.map-keys=kebab-case")
                        .withBean(Application.Pans.class),
                site -> {
                    assertThat(site.write(Seam.Identified.of(List.of(
                                    Map.of(new Card.Pan("4111"), 1),
                                    Map.of(Card.State.PAST_DUE, 2),
                                    ImmutableMap.of("aKey", 3)))))
                            .isEqualTo("{'@id':1,'held_value':[{'****':1},{'past-due':2},{'a-key':3}]}");
                    assertThat(site.read(
                                    "{'content':{'past-due':2}}",
                                    new TypeRef<Seam.Box<ImmutableMap<Card.State, Integer>>>() {}.type()))
                            .isEqualTo(new Seam.Box<>(Map.of(Card.State.PAST_DUE, 2)));
                    assertThat(site.read(
                                    "{'content':{'x':2}}",
                                    new TypeRef<Seam.Box<ImmutableMap<Card.Pan, Integer>>>() {}.type()))
                            .isEqualTo(new Seam.Box<>(Map.of(new Card.Pan("key x"), 2)));
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"web", "jackson"})
    void aMembersAnnotationsGoWithItsValue(String preset) {
        Site.visit(Site.runner("briskjson.preset=" + preset), site -> {
            assertThat(site.write(new Shaped(new Plain("s", "a")))).isEqualTo("{'plain':{'shown':'a'}}");
            Wrapping wrapping = new Wrapping(new Wrapper<>(new Plain("s", "a")));
            assertThat(site.write(wrapping))
                    .isEqualTo(Mappers.writtenByBoots(site, wrapping))
                    .doesNotContain("secret");
        });
    }

    @Test
    void aDeserializersOwnWordsReachTheHandler() {
        Site.visit(
                SNAKE,
                site -> assertThat((Throwable) site.read("{'id':'1'}", Mappers.Chat.class))
                        .isInstanceOf(HttpMessageNotReadableException.class)
                        .hasMessageContaining("chat not found")
                        .cause()
                        .hasMessageNotContaining("chat not found"));
    }

    @Test
    void aDiscoveredModuleAlsoReadsTheNameInJava() throws Exception {
        assertThat(Mappers.readByADiscoveringMapper("{'id':'p1'}", Parcel.class))
                .isEqualTo(new Parcel("p1"));
        assertThat(Mappers.readByADiscoveringMapper("{'parcel_id':'p1'}", Parcel.class))
                .isEqualTo(new Parcel("p1"));
    }

    @Test
    void onlyTheElementsOfAListAreHandedOverForTheirSerializer(CapturedOutput log) {
        Site.visit(SNAKE, site -> {
            site.write(new Line.ElementsByHand(List.of(new Card(), new Card())));
            site.write(new Seam.Box<>(List.of(new Line.ByHand(null))));

            assertThat(site.leftToJackson()).isEqualTo(3);
            assertThat(log.getAll())
                    .contains(
                            "Each element of java.util.List<",
                            "Line$CardWriter serves it (the member has @JsonDeserialize, @JsonSerialize)");
        });
    }

    static final class Account {
        public String userName;
        public Card.State state;
        public int xAxis;

        @JsonIgnoreProperties("isAdmin")
        public Holder held;
    }

    static final class Holder {
        public String firstName;
        public Boolean isAdmin;
    }

    @ParameterizedTest
    @ValueSource(strings = {"web", "jackson"})
    void bootsMapperCanShareOurNames(String preset) {
        Site.visit(
                SNAKE.withPropertyValues(
                        "briskjson.preset=" + preset,
                        "briskjson.naming.enums=kebab-case",
                        "briskjson.naming.share-with-jackson=true"),
                site -> {
                    Account account = Mappers.updatedByBoots(
                            site,
                            new Account(),
                            "{'user_name':'ada','state':'past-due','x_axis':2,'held':{'first_name':'b','is_admin':true}}");
                    assertThat(account.held.firstName).isEqualTo("b");
                    assertThat(account.held.isAdmin).isNull();
                    account.held.isAdmin = true;

                    assertThat(tree(Mappers.writtenByBoots(site, account)))
                            .isEqualTo(tree(site.write(account)))
                            .isEqualTo(tree(
                                    "{'user_name':'ada','state':'past-due','x_axis':2,'held':{'first_name':'b'}}"));
                    assertThat(site.read("{'firstName':'old'}", Holder.class))
                            .hasFieldOrPropertyWithValue("firstName", "old");
                });
    }

    @Test
    void byDefaultItKeepsItsOwn() {
        Site.visit(
                SNAKE,
                site -> assertThat(Mappers.writtenByBoots(site, new Holder())).contains("firstName"));
    }

    private static Object tree(String json) {
        return JsonSerializer.builder().build().deserialize(json.replace('\'', '"'), Object.class);
    }
}
