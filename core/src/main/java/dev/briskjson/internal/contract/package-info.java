/** What a type looks like in JSON. Every rule about names, order, omission and construction is decided here. */
@NullMarked
package dev.briskjson.internal.contract;

import org.jspecify.annotations.NullMarked;
