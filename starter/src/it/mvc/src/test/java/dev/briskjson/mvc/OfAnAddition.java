package dev.briskjson.mvc;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

/** Marks a test of what the starter adds to Spring, which is off under the preset {@code jackson} and in shadow mode. */
@Retention(RetentionPolicy.RUNTIME)
@DisabledIfSystemProperty(named = "mode", matches = "jackson|shadow")
@interface OfAnAddition {}
