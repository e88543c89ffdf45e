package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonNaming;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.NamingStrategy;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@SuppressWarnings("unused")
class NamesTest extends OnEveryEngine {
    record Spellings(int URLPath, int userID, int created_at, int baseURLPath, int eTag, int line2Text, int tagIDs) {}

    @Test
    void everyPolicyNamesMembers() {
        assertNames(NamingPolicy.AS_DECLARED, "URLPath userID created_at baseURLPath eTag line2Text tagIDs");
        assertNames(NamingPolicy.CAMEL_CASE, "urlPath userID created_at baseURLPath eTag line2Text tagIDs");
        assertNames(NamingPolicy.PASCAL_CASE, "UrlPath UserId CreatedAt BaseUrlPath ETag Line2Text TagIds");
        assertNames(NamingPolicy.SNAKE_CASE, "url_path user_id created_at base_url_path e_tag line2_text tag_ids");
        assertNames(
                NamingPolicy.UPPER_SNAKE_CASE, "URL_PATH USER_ID CREATED_AT BASE_URL_PATH E_TAG LINE2_TEXT TAG_IDS");
        assertNames(NamingPolicy.KEBAB_CASE, "url-path user-id created-at base-url-path e-tag line2-text tag-ids");
        assertNames(
                NamingPolicy.UPPER_KEBAB_CASE, "URL-PATH USER-ID CREATED-AT BASE-URL-PATH E-TAG LINE2-TEXT TAG-IDS");
    }

    @Test
    void aUsersStrategyNamesMembers() {
        assertNames(name -> "é" + name.substring(0, 2), "éUR éus écr éba éeT éli éta");
    }

    @Test
    void everyPolicySplitsConstantsAtUnderscores() {
        assertThat(Stream.of(NamingPolicy.values()).map(policy -> policy.constantName("IN_PROGRESS")))
                .containsExactly(
                        "IN_PROGRESS",
                        "inProgress",
                        "InProgress",
                        "in_progress",
                        "IN_PROGRESS",
                        "in-progress",
                        "IN-PROGRESS");
    }

    @Test
    void theDefaultLocaleChangesNoName() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            everyPolicyNamesMembers();
            assertThat(web().deserialize(json("{'USERID':1}"), Spellings.class).userID())
                    .isOne();
        } finally {
            Locale.setDefault(before);
        }
    }

    @JsonNaming(NamingPolicy.KEBAB_CASE)
    record Named(
            int ownRule,

            @JsonName(value = "Exact \"Name\"", aliases = "old")
            int exact,

            @JsonName(aliases = "zip") int postCode) {}

    @Test
    void aMembersNameBeatsItsTypesPolicyWhichBeatsTheOptions() {
        assertRoundTrip(
                web(o -> o.propertyNaming(NamingPolicy.SNAKE_CASE)),
                new Named(1, 2, 3),
                "{'own-rule':1,'Exact \\'Name\\'':2,'post-code':3}");
    }

    @Test
    void aliasesAreReadAndCountAsTheSameMember() {
        assertThat(web().deserialize(json("{'OLD':2,'zip':3}"), Named.class)).isEqualTo(new Named(0, 2, 3));
        assertReadError(
                strict(),
                "{'zip':1,'post-code':2}",
                Named.class,
                "the member appears twice (read.duplicate-members) at $.post-code (line 1, column 10)");
    }

    @JsonNaming(NamingPolicy.SNAKE_CASE)
    static class Base {
        @JsonName("k")
        private int key = 1;
    }

    static class Derived extends Base {
        public int itemCount = 2;
    }

    @Test
    void subclassesInheritThePolicyAndANamedPrivateField() {
        assertThat(web().serialize(web().deserialize(json("{'k':5}"), Derived.class)))
                .isEqualTo(json("{'k':5,'item_count':2}"));
    }

    record Cased(
            @JsonName("id") int lower,
            @JsonName("ID") int upper,
            @JsonName("größe") int size) {}

    @Test
    void caseMattersOnlyWhereTheOptionsSay() {
        assertThat(web().deserialize(json("{'ID':2,'id':1,'GRÖßE':3}"), Cased.class))
                .isEqualTo(new Cased(1, 2, 3));
        assertThat(general().deserialize(json("{'Id':2,'Größe':3}"), Cased.class))
                .isEqualTo(new Cased(0, 0, 0));
    }

    @Test
    void anEscapedNameIsTheSameName() {
        assertThat(strict().deserialize(json("{'\\u0069d':1,'gr\\u00f6ße':3}"), Cased.class))
                .isEqualTo(new Cased(1, 0, 3));
    }

    private void assertNames(NamingStrategy naming, String names) {
        String expected = "{'" + names.replace(" ", "':1,'") + "':1}";
        assertRoundTrip(
                with(JsonOptions.strict().toBuilder().propertyNaming(naming).build()),
                new Spellings(1, 1, 1, 1, 1, 1, 1),
                expected);
    }
}
