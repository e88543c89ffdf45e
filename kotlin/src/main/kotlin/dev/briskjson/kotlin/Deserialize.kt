package dev.briskjson.kotlin

import dev.briskjson.JsonSerializer
import dev.briskjson.internal.kotlin.KotlinTypes
import dev.briskjson.tree.JsonTree
import java.io.InputStream
import java.io.Reader
import java.lang.reflect.Type
import kotlin.reflect.KType
import kotlin.reflect.typeOf

/** Reads a document as a [T]. Null is a read error where [T] rules it out, as the whole or in its collections. */
public inline fun <reified T> JsonSerializer.deserialize(json: String): T = deserialize<Any>(json, documentType(typeOf<T>())) as T

/** Reads a document from bytes, as it would from a string. */
public inline fun <reified T> JsonSerializer.deserialize(json: ByteArray): T = deserialize<Any>(json, documentType(typeOf<T>())) as T

/** Reads a document from a stream, as it would from a string. The stream is left open. */
public inline fun <reified T> JsonSerializer.deserialize(stream: InputStream): T = deserialize<Any>(stream, documentType(typeOf<T>())) as T

/** Reads a document from a reader, as it would from a string. The reader is left open. */
public inline fun <reified T> JsonSerializer.deserialize(reader: Reader): T = deserialize<Any>(reader, documentType(typeOf<T>())) as T

/** Reads a tree, as it would its text. */
public inline fun <reified T> JsonSerializer.deserialize(tree: JsonTree<*>): T = deserialize<Any>(tree, documentType(typeOf<T>())) as T

/** Callers have this call inlined, so it has to stay. */
@PublishedApi
internal fun documentType(type: KType): Type = KotlinTypes.ofDocument(type)
