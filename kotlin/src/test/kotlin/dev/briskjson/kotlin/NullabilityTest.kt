package dev.briskjson.kotlin

import dev.briskjson.value.Patch
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

class NullabilityTest {
    data class Line(val sku: String, val count: Int, val note: String?)

    data class Order(
        val lines: List<Line>,
        val tags: Set<String> = emptySet(),
        val gaps: List<String?> = emptyList(),
        val grid: Map<String, List<Int>?> = emptyMap(),
        val names: Array<String>? = null,
        val change: Patch<List<String>> = Patch.absent(),
    )

    @Test
    fun everyNullAndAbsenceIsListedWithItsPath() = onEachEngine {
        val text = """{"lines":[{"sku":null,"count":1},null,{"note":"n"}],"tags":["a",null],"gaps":[null],
            "grid":{"a":null,"b":[1,null,"x"]},"names":[null],"change":[null]}"""
        assertThat(errorsIn<Order>(text).map { it.substringBefore(":") }).containsExactly(
            "$.lines[0].sku",
            "$.lines[1]",
            "$.lines[2]",
            "$.tags[1]",
            "$.grid.b[1]",
            "$.grid.b[2]",
            "$.names[0]",
            "$.change[0]",
        )
        assertThat(errorsIn<Line>("{}")).containsExactly("$: the required members \"sku\", \"count\" are missing")
    }

    @Test
    fun nullIsReadWhereTheTypeAllowsIt() = onEachEngine {
        assertThat(deserialize<Order>("""{"lines":[{"sku":"a","count":1}],"gaps":[null],"grid":{"a":null},"change":null}"""))
            .isEqualTo(Order(listOf(Line("a", 1, null)), gaps = listOf(null), grid = mapOf("a" to null), change = Patch.of(null)))
    }

    @Test
    fun aDefaultDoesNotAllowNull() = onEachEngine {
        assertThat(errorsIn<Order>("""{"lines":[],"tags":null}""")).containsExactly("$.tags: expected a value but found null")
    }

    @Test
    fun aNumberRefusesNullEvenWhereJavasWouldBeZero() = onEachEngine({ coerceNullAsDefault(true) }) {
        assertThat(errorsIn<Line>("""{"sku":"a","count":null}""")).containsExactly("$.count: expected a value but found null")
        assertRoundTrip(Line("a", 1, null), """{"sku":"a","count":1,"note":null}""")
    }

    data class Box<T, U : Any>(val loose: T, val strict: List<U> = emptyList())

    @Test
    fun aTypeParameterGoesByItsBound() = onEachEngine {
        assertThat(deserialize<Box<Line?, Long>>("""{"loose":null,"strict":[1]}""")).isEqualTo(Box(null, listOf(1L)))
        assertThat(errorsIn<Box<Line?, Long>>("""{"loose":null,"strict":[null]}""")).containsExactly("$.strict[0]: expected a value but found null")
    }

    @Test
    fun aReifiedTypeRulesOutNullToo() = onEachEngine {
        assertThat(deserialize<Line?>("null")).isNull()
        assertThat(errorsIn<Line>("null")).containsExactly("$: expected a value but found null")
        assertThat(errorsIn<Map<String, List<Int>>>("""{"a":[1,null]}""")).containsExactly("$.a[1]: expected a value but found null")
        assertThat(deserialize<Array<List<Long?>>>("[[1,null]]")).containsExactly(listOf(1L, null))
        assertThat(deserialize<Map<String, *>>("""{"a":null}""")).isEqualTo(mapOf("a" to null))
    }

    @Test
    fun everyKindOfInputTakesAReifiedType() = onEachEngine {
        val read = listOf<List<Long>>(
            deserialize("[1]".toByteArray()),
            deserialize("[1]".byteInputStream()),
            deserialize("[1]".reader()),
            deserialize(toNode(listOf(1))),
        )
        assertThat(read).containsOnly(listOf(1L))
    }
}
