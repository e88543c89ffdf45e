package dev.briskjson.kotlin

import dev.briskjson.annotation.JsonName
import dev.briskjson.annotation.JsonNumberHandling
import dev.briskjson.error.JsonDefinitionException
import dev.briskjson.options.NumberHandling
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test
import java.util.UUID
import kotlin.time.Duration

class ValueClassesTest {
    @JvmInline value class Email(val text: String) {
        init {
            require('@' in text)
        }

        val host get() = text.substringAfter('@')
    }

    @JvmInline value class Cents(private val amount: Long)

    @JvmInline value class Contact(val email: Email)

    @JvmInline value class Note(val text: String?)

    @JvmInline value class Ids<T>(val all: List<T>)

    data class Account(
        @JsonName("mail") val email: Email,
        val backup: Email? = null,
        val balance: Cents = Cents(5),
        val limit: Cents? = null,
        val contact: Contact = Contact(email),
        val note: Note = Note("none"),
        val ids: Ids<UUID> = Ids(emptyList()),
        val others: List<Email> = emptyList(),
        val owed: Map<Email, Cents> = emptyMap(),
    )

    private val mail = Email("a@b")

    @Test
    fun aValueClassIsTheValueInside() = onEachEngine {
        val id = UUID(1, 2)
        assertRoundTrip(
            Account(mail, mail, Cents(1), Cents(2), Contact(mail), Note(null), Ids(listOf(id)), listOf(mail), mapOf(mail to Cents(3))),
            """{"mail":"a@b","backup":"a@b","balance":1,"limit":2,"contact":"a@b","note":null,"ids":["$id"],""" +
                """"others":["a@b"],"owed":{"a@b":3}}""",
        )
        assertThat(deserialize<Account>("""{"mail":"a@b","backup":null,"limit":null}""")).isEqualTo(Account(mail))
        assertThat(serialize(Account(mail))).contains(""""backup":null,"balance":5,"limit":null""")
        assertRoundTrip(mail, "\"a@b\"")
    }

    class Settings {
        var email = Email("x@y")
        var backup: Email? = email

        @JsonNumberHandling(NumberHandling.WRITE_AS_STRING)
        var balance = Cents(0)
    }

    @Test
    fun aVarTakesOne() = onEachEngine {
        val text = """{"email":"a@b","backup":null,"balance":"4"}"""
        assertThat(serialize(deserialize<Settings>(text))).isEqualTo(text)
    }

    @Test
    fun theInitCheckRunsWhereverItStands() = onEachEngine {
        assertThat(errorsIn<Account>("""{"mail":"x","balance":null,"contact":"x","others":["x"],"owed":{"x":1}}""").map { it.substringBefore(":") })
            .containsExactly("$.mail", "$.balance", "$.contact", "$.others[0]", "$.owed.x")
        assertThat(errorsIn<Settings>("""{"email":"x"}""")).containsExactly("$.email: the value is not valid")
    }

    data class Unsigned(val a: UByte, val b: UShort, val c: UInt, val d: ULong = 1u, val byKey: Map<UInt, List<ULong>> = emptyMap())

    @Test
    fun unsignedNumbersHaveTheirWholeRange() = onEachEngine {
        assertRoundTrip(
            Unsigned(UByte.MAX_VALUE, UShort.MAX_VALUE, UInt.MAX_VALUE, ULong.MAX_VALUE, mapOf(UInt.MAX_VALUE to listOf(0u))),
            """{"a":255,"b":65535,"c":4294967295,"d":18446744073709551615,"byKey":{"4294967295":[0]}}""",
        )
        assertThat(errorsIn<Unsigned>("""{"a":256,"b":-1,"c":4294967296,"d":18446744073709551616}""")).containsExactly(
            "$.a: expected a whole number from 0 to 255",
            "$.b: expected a whole number from 0 to 65535",
            "$.c: expected a whole number from 0 to 4294967295",
            "$.d: expected a whole number from 0 to 18446744073709551615",
        )
    }

    class Counted {
        fun getCount() = UInt.MAX_VALUE
    }

    @Test
    fun aFunctionThatIsNamedAsAGetterMayReturnOne() = onEachEngine {
        assertThat(serialize(Counted())).isEqualTo("""{"count":4294967295}""")
    }

    data class Timed(val limit: Duration)

    @Test
    fun theInsideOfAStandardValueClassIsNotWritten() = onEachEngine {
        assertThatThrownBy { serialize(Timed(Duration.ZERO)) }
            .isInstanceOf(JsonDefinitionException::class.java)
            .hasMessageContaining("kotlin.time.Duration: it has no built-in converter")
    }
}
