package dev.briskjson.mvc.model;

import com.fasterxml.jackson.annotation.JsonView;

/** A body with a member that the open view hides. */
public class Account {
    public interface Open {}

    public interface Internal extends Open {}

    @JsonView(Open.class)
    public String name;

    @JsonView(Internal.class)
    public String token;

    public static Account ada() {
        Account account = new Account();
        account.name = "Ada";
        account.token = "secret";
        return account;
    }

    @Override
    public String toString() {
        return name + " with token " + token;
    }
}
