package dev.briskjson.mvc.model;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonView;

/** A body that needs its discriminator. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes(@JsonSubTypes.Type(value = Animal.Dog.class, name = "dog"))
public interface Animal {
    class Dog implements Animal {
        @JsonView(Account.Open.class)
        public String name = "Rex";

        @JsonView(Account.Internal.class)
        public String chip = "secret";
    }
}
