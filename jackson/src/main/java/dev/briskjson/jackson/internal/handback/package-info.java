/** Takes back the values inside the parts that Jackson serves, and gives the members of those parts our names. */
@NullMarked
package dev.briskjson.jackson.internal.handback;

import org.jspecify.annotations.NullMarked;
