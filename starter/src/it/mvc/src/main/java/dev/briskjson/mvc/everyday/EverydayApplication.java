package dev.briskjson.mvc.everyday;

import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;

/** Everything that can share one application: no filters, no changes to the converters, and no global advice. */
@Configuration(proxyBeanMethods = false)
@ComponentScan
public class EverydayApplication {}
