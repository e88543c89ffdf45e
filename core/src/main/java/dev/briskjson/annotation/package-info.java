/**
 * What users put on their classes. The annotations for members work on fields, accessors, record components and
 * constructor parameters. A member's annotation beats its type's, which beats the options.
 */
@NullMarked
package dev.briskjson.annotation;

import org.jspecify.annotations.NullMarked;
