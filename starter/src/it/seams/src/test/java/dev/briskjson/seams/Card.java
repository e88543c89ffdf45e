package dev.briskjson.seams;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.annotation.JsonConvert;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Transient;
import java.math.BigInteger;
import java.util.Set;

/** Has a member for each rule. It has accessors, and is an entity, so that Hibernate can make a proxy of it. */
@Entity
@JsonIgnoreProperties("hibernateLazyInitializer")
public class Card {
    interface Public {}

    interface Internal {}

    public enum State {
        OPEN,
        PAST_DUE
    }

    /** A converter bean masks it. */
    public record Pan(String digits) {}

    /** Its hash code is easy to repeat. */
    public record Pair(int a, int b) {}

    public static final class Masked implements JsonConverter<String> {
        @Override
        public String read(JsonReader reader) {
            return "converted " + reader.nextString();
        }

        @Override
        public void write(JsonWriter writer, String value) {
            writer.value("***");
        }
    }

    @Id
    private Long id = 1L;

    @JsonIgnore
    private String byOurs = "secret-ours";

    @com.fasterxml.jackson.annotation.JsonIgnore
    private String byJacksons = "secret-jacksons";

    private String byCustomizer = "secret-customizer";

    private String byDerived = "secret-derived";

    @JsonIgnore(when = JsonIgnore.When.WRITING)
    private String onlyRead = "secret-read";

    @JsonIgnore(when = JsonIgnore.When.READING)
    private String userRole = "user";

    private String byCondition = "secret-condition";

    private String byMethod = "secret-method";

    @JsonView(Internal.class)
    private String byView = "secret-view";

    @Transient
    private Pan pan = new Pan("secret-pan");

    @JsonConvert(Masked.class)
    private String cvc = "secret-cvc";

    @JsonName("owner")
    private String holder = "Ada";

    private String cardNumber = "4111";

    private long balance = 5;

    private State state = State.PAST_DUE;

    @JsonRequired
    private String issuer = "bank";

    @Transient
    private Object extra;

    @Transient
    private BigInteger big;

    @Transient
    private Set<Pair> pairs;

    public boolean shouldSerializeByMethod() {
        return false;
    }

    public Long getId() {
        return id;
    }

    public void setId(Long id) {
        this.id = id;
    }

    public String getByOurs() {
        return byOurs;
    }

    public void setByOurs(String byOurs) {
        this.byOurs = byOurs;
    }

    public String getByJacksons() {
        return byJacksons;
    }

    public void setByJacksons(String byJacksons) {
        this.byJacksons = byJacksons;
    }

    public String getByCustomizer() {
        return byCustomizer;
    }

    public void setByCustomizer(String byCustomizer) {
        this.byCustomizer = byCustomizer;
    }

    public String getByDerived() {
        return byDerived;
    }

    public void setByDerived(String byDerived) {
        this.byDerived = byDerived;
    }

    public String getOnlyRead() {
        return onlyRead;
    }

    public void setOnlyRead(String onlyRead) {
        this.onlyRead = onlyRead;
    }

    public String getUserRole() {
        return userRole;
    }

    public void setUserRole(String userRole) {
        this.userRole = userRole;
    }

    public String getByCondition() {
        return byCondition;
    }

    public void setByCondition(String byCondition) {
        this.byCondition = byCondition;
    }

    public String getByMethod() {
        return byMethod;
    }

    public void setByMethod(String byMethod) {
        this.byMethod = byMethod;
    }

    public String getByView() {
        return byView;
    }

    public void setByView(String byView) {
        this.byView = byView;
    }

    public Pan getPan() {
        return pan;
    }

    public void setPan(Pan pan) {
        this.pan = pan;
    }

    public String getCvc() {
        return cvc;
    }

    public void setCvc(String cvc) {
        this.cvc = cvc;
    }

    public String getHolder() {
        return holder;
    }

    public void setHolder(String holder) {
        this.holder = holder;
    }

    public String getCardNumber() {
        return cardNumber;
    }

    public void setCardNumber(String cardNumber) {
        this.cardNumber = cardNumber;
    }

    public long getBalance() {
        return balance;
    }

    public void setBalance(long balance) {
        this.balance = balance;
    }

    public State getState() {
        return state;
    }

    public void setState(State state) {
        this.state = state;
    }

    public String getIssuer() {
        return issuer;
    }

    public void setIssuer(String issuer) {
        this.issuer = issuer;
    }

    public Object getExtra() {
        return extra;
    }

    public void setExtra(Object extra) {
        this.extra = extra;
    }

    public BigInteger getBig() {
        return big;
    }

    public void setBig(BigInteger big) {
        this.big = big;
    }

    public Set<Pair> getPairs() {
        return pairs;
    }

    public void setPairs(Set<Pair> pairs) {
        this.pairs = pairs;
    }
}
