/** Types of Spring Data and Hibernate that we write ourselves, so that what they hold follows our settings. */
@NullMarked
package dev.briskjson.autoconfigure.internal.framework;

import org.jspecify.annotations.NullMarked;
