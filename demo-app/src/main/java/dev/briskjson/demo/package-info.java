/** A small order API that runs on Brisk JSON. */
@NullMarked
package dev.briskjson.demo;

import org.jspecify.annotations.NullMarked;
