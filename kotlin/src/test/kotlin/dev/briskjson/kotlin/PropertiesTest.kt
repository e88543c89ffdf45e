package dev.briskjson.kotlin

import com.fasterxml.jackson.annotation.JsonProperty
import dev.briskjson.annotation.JsonAt
import dev.briskjson.annotation.JsonDefault
import dev.briskjson.annotation.JsonExtensionData
import dev.briskjson.annotation.JsonFlatten
import dev.briskjson.annotation.JsonFormat
import dev.briskjson.annotation.JsonIgnore
import dev.briskjson.annotation.JsonName
import dev.briskjson.annotation.JsonRequired
import dev.briskjson.annotation.JsonValue
import dev.briskjson.error.JsonDefinitionException
import dev.briskjson.options.NamingPolicy
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test
import java.time.LocalDate

class PropertiesTest {
    data class Shop(val isOpen: Boolean, val isNew: Boolean?, val xAxis: Int, val isbn: String, internal val stock: Int) {
        val isEmpty get() = stock == 0
        val label by lazy { "shop $isbn" }
        private val secret = "hidden"
    }

    @Test
    fun namesAreAsDeclared() = onEachEngine {
        assertRoundTrip(
            Shop(true, null, 1, "a", 2),
            """{"isOpen":true,"isNew":null,"xAxis":1,"isbn":"a","stock":2,"isEmpty":false,"label":"shop a"}""",
        )
    }

    data class Door(val isOpen: Boolean)

    @Test
    fun theNamingPolicyStartsFromTheDeclaredName() = onEachEngine({ propertyNaming(NamingPolicy.SNAKE_CASE) }) {
        assertRoundTrip(Door(true), """{"is_open":true}""")
    }

    data class Both(val isOpen: Boolean, val open: String)

    @Test
    fun storedJsonWithTheBeanNameStillReads() = onEachEngine {
        assertThat(deserialize<Door>("""{"open":true}""")).isEqualTo(Door(true))
        assertRoundTrip(Both(true, "at nine"), """{"isOpen":true,"open":"at nine"}""")
    }

    class Form(val id: Int = 1) {
        lateinit var name: String
        var isActive = true
        var note: String? = "none"
        var tags = listOf("a")

        @JvmField var code = "c"
    }

    @Test
    fun varsAreSetAndKeepTheirInitialValues() = onEachEngine {
        assertThat(serialize(deserialize<Form>("""{"isActive":false,"name":"n","note":null}""")))
            .isEqualTo("""{"id":1,"name":"n","isActive":false,"note":null,"tags":["a"],"code":"c"}""")
    }

    @Test
    fun aLateinitIsRequiredAndAVarRefusesNull() = onEachEngine {
        assertThat(errorsIn<Form>("""{"tags":[null],"code":null}""")).containsExactly(
            "$.tags[0]: expected a value but found null",
            "$.code: expected a value but found null",
            "$: the required member \"name\" is missing",
        )
    }

    open class Base(@JsonIgnore val password: String = "secret", @JsonName("kind") open val type: String = "base") {
        @JsonName("rank")
        open val level: Int = 0
    }

    class Derived(@JsonName("full_name", aliases = ["fn"]) val name: String, override val type: String) : Base() {
        override val level = 1

        @JsonIgnore var token = "secret"

        @get:JsonIgnore val shouted get() = name.uppercase()

        @delegate:JsonIgnore val hash by lazy { "secret" }

        @JsonFormat(pattern = "dd/MM/yyyy")
        var born: LocalDate? = null
    }

    @Test
    fun annotationsNeedNoTargetAndReachSubclasses() = onEachEngine {
        val read = deserialize<Derived>("""{"fn":"a","kind":"k","password":"x","token":"x","born":"05/03/1990"}""")
        assertThat(listOf(read.password, read.token)).containsOnly("secret")
        assertThat(serialize(read)).isEqualTo("""{"kind":"k","rank":1,"full_name":"a","born":"05/03/1990"}""")
    }

    data class Address(val city: String = "York")

    data class Shaped(
        @JsonAt("/data/title") val title: String = "untitled",
        @JsonFlatten val address: Address = Address("Hull"),
        @JsonRequired val count: Int = 1,
        @JsonDefault("7") val days: Int = 1,
        @JsonIgnore val role: String = "user",
        @JsonExtensionData val rest: Map<String, Any?> = emptyMap(),
    )

    @Test
    fun theShapingAnnotationsWorkBesideDefaults() = onEachEngine {
        assertThat(deserialize<Shaped>("""{"count":2,"role":"admin"}""")).isEqualTo(Shaped(count = 2, days = 7))
        assertRoundTrip(
            Shaped("t", Address("Bath"), 2, 3, rest = mapOf("x" to true)),
            """{"data":{"title":"t"},"city":"Bath","count":2,"days":3,"x":true}""",
        )
        assertThat(errorsIn<Shaped>("{}")).containsExactly("$: the required member \"count\" is missing")
    }

    data class Starved(@JsonIgnore val role: String)

    @Test
    fun aHiddenParameterThatCannotBeNullNeedsADefault() = onEachEngine {
        assertThat(serialize(Starved("a"))).isEqualTo("{}")
        assertThatThrownBy { deserialize<Starved>("{}") }
            .isInstanceOf(JsonDefinitionException::class.java)
            .hasMessageContaining("role: it is never read, and cannot be null; give it a default argument")
    }

    enum class Size(@JsonValue val code: String) { SMALL("s"), LARGE("l") }

    @JsonValue data class Sku(val text: String)

    data class Translated(@param:JsonProperty("full_name") val name: String, val size: Size = Size.LARGE, val sku: Sku = Sku("k"))

    @Test
    fun enumsWrappersAndJacksonsAnnotationsWork() = onEachEngine {
        assertRoundTrip(Translated("a", Size.SMALL), """{"full_name":"a","size":"s","sku":"k"}""")
        assertThat(deserialize<Translated>("""{"full_name":"a"}""")).isEqualTo(Translated("a"))
    }

    @Test
    fun theStandardCollectionsAreWritten() = onEachEngine {
        assertThat(serialize(listOf(emptyList<Int>(), emptyMap<Int, Int>(), buildList { add(1) }, buildMap { put("a", 1) }, emptySet<Int>())))
            .isEqualTo("""[[],{},[1],{"a":1},[]]""")
    }
}
