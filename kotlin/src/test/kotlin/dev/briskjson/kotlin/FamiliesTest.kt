package dev.briskjson.kotlin

import dev.briskjson.annotation.JsonPolymorphic
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

class FamiliesTest {
    @JsonPolymorphic(property = "type")
    sealed interface Event {
        data class Moved(val x: Int, val y: Int = 0) : Event

        data object Stopped : Event

        sealed class Fault(var code: Int) : Event

        object Lost : Fault(7)
    }

    @Test
    fun aSealedTypeNeedsNoList() = onEachEngine {
        assertRoundTrip(
            listOf(Event.Moved(1, 2), Event.Stopped, Event.Lost),
            """[{"type":"Moved","x":1,"y":2},{"type":"Stopped"},{"type":"Lost","code":7}]""",
        )
        assertThat(deserialize<Event>("""{"x":1,"type":"Moved"}""")).isEqualTo(Event.Moved(1))
        assertThat((deserialize<Event>("""{"type":"Lost","code":1}""") as Event.Lost).code).isEqualTo(7)
    }

    object Counter {
        var count = 1
    }

    @Test
    fun anObjectIsReadAsItsOneInstanceAndStaysAsItIs() = onEachEngine {
        assertThat(deserialize<Counter>("""{"count":5}""")).isSameAs(Counter)
        assertThat(serialize(Counter)).isEqualTo("""{"count":1}""")
    }

    interface Named {
        val name: String
        val isKnown: Boolean
    }

    @Test
    fun anInterfaceOfPropertiesIsReadAsAProxy() = onEachEngine {
        val text = """{"name":"a","isKnown":true}"""
        assertThat(serialize(deserialize<Named>(text))).isEqualTo(text)
        assertThat(errorsIn<Named>("""{"isKnown":true}""")).containsExactly("$: the required member \"name\" is missing")
    }
}
