/** Spring Boot's auto-configuration of Brisk JSON. Applications use it through {@code briskjson.*} and their beans. */
@NullMarked
package dev.briskjson.autoconfigure;

import org.jspecify.annotations.NullMarked;
