package dev.briskjson.mvc;

import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** Boot's defaults and nothing else. It scans nothing, so that each test can add just the parts that it is about. */
@SpringBootConfiguration
@EnableAutoConfiguration
public class BareApplication {}
