/** The starter against stock Spring Boot, through Tomcat on the loopback interface. It brings its own load generator. */
@NullMarked
package dev.briskjson.benchmarks.http;

import org.jspecify.annotations.NullMarked;
