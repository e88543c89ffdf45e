package org.springframework.samples;

/** An application's own class, in a package like those of Spring's sample applications. */
public record Owner(String name, int pets) {}
