package dev.briskjson.benchmarks.model.kotlin

import java.math.BigDecimal
import java.time.Instant
import java.util.UUID

/** The small request body, as data classes with default arguments. */
data class Order(
    val id: UUID,
    val number: Long = 0,
    val status: Status = Status.NEW,
    val placedAt: Instant = Instant.EPOCH,
    val customer: Customer,
    val shipping: Address? = null,
    val lines: List<Line> = emptyList(),
    val total: BigDecimal = BigDecimal.ZERO,
    val note: String? = null,
) {
    enum class Status { NEW, PAID, SHIPPED, CANCELLED }

    data class Customer(val name: String, val email: String = "", val loyal: Boolean = false, val customerId: Int = 0)

    data class Address(val street: String, val city: String, val postalCode: String = "", val country: String = "GB")

    data class Line(val sku: String, val title: String = sku, val quantity: Int = 1, val price: BigDecimal = BigDecimal.ZERO)
}
