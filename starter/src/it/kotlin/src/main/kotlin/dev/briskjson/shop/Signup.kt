package dev.briskjson.shop

import dev.briskjson.annotation.JsonIgnore
import dev.briskjson.annotation.JsonName
import dev.briskjson.annotation.JsonPolymorphic
import dev.briskjson.value.Patch

// These were written for Brisk JSON.

data class Signup(
    @JsonName("mail") val emailAddress: String,
    val birthYear: Int,
    val isAdult: Boolean = true,
    val nickName: String? = null,
    val referrer: String?,
    val skus: List<Sku> = emptyList(),
    val favourite: Sku = Sku("a-1"),
    val points: UInt = 0u,
    val motto: Patch<String> = Patch.absent(),
    val plan: Plan = Plan.Free,
    val firstLine: Line? = null,
    @JsonIgnore val role: String = "secret",
) {
    var isActive = false
}

@JsonPolymorphic(property = "kind")
sealed class Plan {
    var note = ""

    data object Free : Plan()

    data class Paid(val monthCount: Int = 12) : Plan()
}

/** This is wrong: a constant cannot carry a discriminator. */
@JsonPolymorphic
sealed interface Badge {
    enum class Metal : Badge { GOLD }
}
