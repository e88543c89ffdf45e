package dev.briskjson.kotlin

import dev.briskjson.JsonSerializer
import dev.briskjson.error.JsonReadException
import dev.briskjson.options.JsonOptions
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.assertThrows

private const val HOT_AFTER = "dev.briskjson.internal.hot-after"

/** Runs checks on reflection, on shared code and on generated code. */
fun onEachEngine(options: JsonOptions.Builder.() -> Unit = {}, checks: JsonSerializer.() -> Unit) {
    JsonSerializer.of(JsonOptions.web().toBuilder().maxErrors(20).apply(options).codeGeneration(false).build()).checks()
    val chosen = JsonOptions.web().toBuilder().maxErrors(20).apply(options).build()
    JsonSerializer.of(chosen).checks()
    System.setProperty(HOT_AFTER, "0")
    try {
        JsonSerializer.of(chosen).checks()
    } finally {
        System.clearProperty(HOT_AFTER)
    }
}

inline fun <reified T> JsonSerializer.assertRoundTrip(value: T, text: String) {
    assertThat(serialize(value)).isEqualTo(text)
    assertThat(deserialize<T>(text)).isEqualTo(value)
}

/** Returns each error of a document as its path and reason. */
inline fun <reified T> JsonSerializer.errorsIn(text: String): List<String> = assertThrows<JsonReadException> { deserialize<T>(text) }.errors().map { "${it.path()}: ${it.reason()}" }
