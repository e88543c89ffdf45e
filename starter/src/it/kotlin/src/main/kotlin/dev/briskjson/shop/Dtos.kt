package dev.briskjson.shop

import com.fasterxml.jackson.annotation.JsonCreator
import com.fasterxml.jackson.annotation.JsonIgnore
import com.fasterxml.jackson.annotation.JsonIgnoreProperties
import com.fasterxml.jackson.annotation.JsonInclude
import com.fasterxml.jackson.annotation.JsonProperty
import com.fasterxml.jackson.annotation.JsonSetter
import com.fasterxml.jackson.annotation.JsonTypeInfo
import com.fasterxml.jackson.annotation.JsonUnwrapped
import com.fasterxml.jackson.annotation.Nulls
import java.math.BigDecimal
import java.time.LocalDate
import java.util.Optional

// These were written for Jackson's module, and have none of Brisk JSON's annotations.

enum class Status { OPEN, PAID }

data class Line(val sku: String, val quantity: Int, val price: BigDecimal = BigDecimal.ONE)

data class Order(
    val customer: String,
    val lines: List<Line> = emptyList(),
    val status: Status = Status.OPEN,
    val note: String? = "none",
    val due: LocalDate?,
    val isGift: Boolean = false,
    val size: Int = 20,
    val twice: Int = size * 2,
    val tags: Set<String> = setOf("new"),
    val gaps: List<String?> = emptyList(),
    val stock: Map<String, List<Int>> = emptyMap(),
) {
    val total get() = lines.sumOf { it.quantity }
}

data class Query(val text: String = "", val limit: Int = 10)

class Profile {
    lateinit var name: String
    var isActive = true
    var age: Int? = null
    var aliases = listOf("a")
    var sku = Sku("k-0")
}

@JvmInline
value class Sku(val text: String) {
    init {
        require('-' in text)
    }
}

@JvmInline
value class Cents(val amount: Long)

data class Offer(
    val sku: Sku,
    val price: Cents = Cents(5),
    val was: Cents? = null,
    val others: List<Sku> = emptyList(),
    val bySku: Map<Sku, Cents> = emptyMap(),
    val left: UInt = 1u,
    val serial: ULong = 0u,
)

@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
sealed interface Payment

data class Card(val last: String, val instalments: Int = 1) : Payment

data object Cash : Payment

@JsonInclude(JsonInclude.Include.NON_NULL)
data class Member(
    @JsonProperty("full_name") val name: String,
    @JsonIgnore val password: String = "secret",
    @JsonSetter(nulls = Nulls.SKIP) val level: Int = 3,
    @JsonSetter(nulls = Nulls.SKIP) val since: LocalDate = LocalDate.EPOCH,
    val nick: Optional<String>? = null,
)

class Coupon private constructor(val code: String, val percent: Int) {
    companion object {
        @JvmStatic
        @JsonCreator
        fun of(code: String, percent: Int = code.length) = Coupon(code.uppercase(), percent)
    }
}

data class Address(val city: String = "York")

data class Branch(val name: String, @JsonUnwrapped val address: Address) {
    fun getStaff(): UInt = UInt.MAX_VALUE
}

data class Envelope<T>(val data: T, val range: Pair<Int, Int> = 0 to 1)

data class Wide(val p0: Int = 0, val p1: Int = 1, val p2: Int = 2, val p3: Int = 3, val p4: Int = 4, val p5: Int = 5, val p6: Int = 6, val p7: Int = 7, val p8: Int = 8, val p9: Int = 9, val p10: Int = 10, val p11: Int = 11, val p12: Int = 12, val p13: Int = 13, val p14: Int = 14, val p15: Int = 15, val p16: Int = 16, val p17: Int = 17, val p18: Int = 18, val p19: Int = 19, val p20: Int = 20, val p21: Int = 21, val p22: Int = 22, val p23: Int = 23, val p24: Int = 24, val p25: Int = 25, val p26: Int = 26, val p27: Int = 27, val p28: Int = 28, val p29: Int = 29, val p30: Int = 30, val p31: Int = 31, val p32: Int = 32, val p33: Int = 33)

@JvmInline
value class Checked<T>(val value: T)

data class Reviewer(val name: String, val passwordHash: String = "secret")

data class Review(@get:JsonIgnoreProperties("passwordHash") val by: Checked<Reviewer>, @get:JsonIgnoreProperties("passwordHash") val others: List<Checked<Reviewer>>)
