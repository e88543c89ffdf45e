package dev.briskjson.mvc.model;

import com.fasterxml.jackson.annotation.JsonFilter;

/** A body whose members a filter picks. */
@JsonFilter(Profile.FILTER)
public record Profile(String name, String token) {
    public static final String FILTER = "profile";
    public static final Profile ADA = new Profile("Ada", "secret");
}
