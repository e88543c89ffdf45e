package dev.briskjson.guide;

import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The application in which the guide's examples run. */
@SpringBootApplication
public class Shop {}
