package dev.briskjson.kotlin

import dev.briskjson.annotation.JsonPolymorphic
import dev.briskjson.annotation.JsonValue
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

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.BESIDE, property = "type")
    sealed class Message {
        data class Said(val text: String, val type: String = "unset") : Message()

        data object Ping : Message()
    }

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.AROUND)
    sealed interface Command {
        @JvmInline
        value class Wait(val seconds: Int) : Command

        data object Stop : Command
    }

    @Test
    fun theTagMayStandOutside() = onEachEngine {
        assertRoundTrip(
            listOf(Message.Said("hi", "Said"), Message.Ping),
            """[{"type":"Said","data":{"text":"hi"}},{"type":"Ping","data":{}}]""",
        )
        assertThat(deserialize<Message>("""{"type":"Ping"}""")).isSameAs(Message.Ping)
        assertRoundTrip(listOf(Command.Wait(3), Command.Stop), """[{"Wait":3},{"Stop":{}}]""")
    }

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.NONE)
    sealed interface Target {
        @JvmInline
        value class Name(val name: String) : Target

        @JsonValue
        data class Several(val all: List<Target>) : Target

        data class Host(val host: String, val secure: Boolean = false) : Target

        data class Socket(val host: String, val port: Int) : Target
    }

    @Test
    fun withoutATagAParameterThatNeedsAValueIsRequired() = onEachEngine {
        assertThat(deserialize<Target>("""["a",{"host":"h"},{"port":1,"host":"h"}]"""))
            .isEqualTo(Target.Several(listOf(Target.Name("a"), Target.Host("h"), Target.Socket("h", 1))))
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
