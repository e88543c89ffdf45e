package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

/** Accessors whose names are close to that of a field, and which member each belongs to. */
class SimilarAccessorsTest extends LikeJackson {
    static class User {
        String userName;

        public String getUserName() {
            return userName;
        }

        public void setUserName(String userName) {
            this.userName = userName;
        }
    }

    static class Principal extends User {
        public String getUsername() {
            return "login";
        }
    }

    static class QuietPrincipal extends User {
        @JsonIgnore
        public String getUsername() {
            return "login";
        }
    }

    static class TwoSetters extends User {
        String login;

        public void setUsername(String login) {
            this.login = login;
        }
    }

    record Login(String userName) {
        public String getUsername() {
            return "login";
        }
    }

    @Test
    void anAccessorInAnotherCaseIsAnotherMemberBesideTheExactOne() {
        assertSame(Principal.class, "{'userName':'a'}");
        assertSame(QuietPrincipal.class, "{'userName':'a'}");
        assertSame(TwoSetters.class, "{'userName':'a','username':'b'}");
        assertSame(Login.class, "{'userName':'a'}");
    }

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    static class Respelt {
        String username;

        public String getUserName() {
            return username;
        }

        public void setUserName(String username) {
            this.username = username;
        }
    }

    @Test
    void accessorsThatSplitTheWordsOtherwiseGiveTheName() {
        assertSame(Respelt.class, "{'user_name':'a'}");
    }

    static class Flag {
        Boolean isActive;

        public Boolean getIsActive() {
            return isActive;
        }

        public void setIsActive(Boolean isActive) {
            this.isActive = isActive;
        }
    }

    static class ShownFlag extends Flag {
        public boolean isActive() {
            return Boolean.TRUE.equals(isActive);
        }
    }

    static class QuietFlag extends Flag {
        @JsonIgnore
        public boolean isActive() {
            return Boolean.TRUE.equals(isActive);
        }
    }

    @Test
    void aFlagWithAGetterOfItsFullNameKeepsThatName() {
        assertSame(ShownFlag.class, "{'isActive':true}", "{}");
        assertSame(QuietFlag.class, "{'isActive':true}", "{}");
    }

    static class HeldFlags {
        public Optional<Boolean> isKnown() {
            return Optional.of(true);
        }

        public AtomicBoolean isRunning() {
            return new AtomicBoolean();
        }

        public Optional<String> isNoFlag() {
            return Optional.of("text");
        }
    }

    @Test
    void aFlagMayBeHeld() {
        assertThat(web().serialize(new HeldFlags())).isEqualTo(json("{'known':true,'running':false}"));
    }

    record Card(String number, @JsonProperty String holder) {
        public String getNumber() {
            return "****";
        }

        public String getHolder() {
            return "not used";
        }
    }

    @Test
    void aRecordsGetterDecidesWhatIsWritten() {
        assertSame(Card.class, "{'number':'4242','holder':'a'}");
        assertThat(web().serialize(new Card("4242", "a"))).isEqualTo(json("{'number':'****','holder':'a'}"));
    }
}
