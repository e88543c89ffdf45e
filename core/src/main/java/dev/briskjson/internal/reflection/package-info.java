/** Describes a class by reflection. */
@NullMarked
package dev.briskjson.internal.reflection;

import org.jspecify.annotations.NullMarked;
