package dev.briskjson.kotlin

import dev.briskjson.JsonSerializer
import dev.briskjson.annotation.JsonValue
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test
import java.io.File
import java.net.URLClassLoader

/** Runs the serializer in a class loader that lacks  kotlin-reflect. */
class WithoutLibrariesTest {
    data class Page(val size: Int = 20)

    enum class Colour { RED }

    enum class Coded(@param:JsonValue val code: String) { RED("r") }

    @Test
    fun withoutKotlinReflectAClassIsRefusedByName() = without("kotlin-reflect") { loader, call ->
        val page = loader.loadClass(Page::class.java.name)
        val coded = loader.loadClass(Coded::class.java.name)
        for (use in listOf({ call("{}", page) }, { call("\"r\"", coded) })) {
            assertThatThrownBy { use() }.cause().hasMessageContaining("add the dependency org.jetbrains.kotlin:kotlin-reflect")
        }
        assertThat(call("\"RED\"", loader.loadClass(Colour::class.java.name))).hasToString("RED")
    }

    private fun without(jars: String, checks: (ClassLoader, (String, Class<*>) -> Any?) -> Unit) {
        val path = System.getProperty("java.class.path").split(File.pathSeparator).map(::File)
        val kept = path.filterNot { it.name.startsWith(jars) }.map { it.toURI().toURL() }
        URLClassLoader(kept.toTypedArray(), ClassLoader.getPlatformClassLoader()).use { loader ->
            val type = loader.loadClass(JsonSerializer::class.java.name)
            val builder = type.getMethod("builder").invoke(null)
            val json = builder.javaClass.getMethod("build").invoke(builder)
            checks(loader) { text, target -> type.getMethod("deserialize", String::class.java, Class::class.java).invoke(json, text, target) }
        }
    }
}
