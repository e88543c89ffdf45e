/** Help for testing converters. It depends on no test framework. */
@NullMarked
package dev.briskjson.testing;

import org.jspecify.annotations.NullMarked;
