package dev.briskjson.shop

import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.flowOf
import kotlinx.coroutines.flow.map
import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication
import org.springframework.http.ResponseEntity
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.PostMapping
import org.springframework.web.bind.annotation.RequestBody
import org.springframework.web.bind.annotation.RestController

@SpringBootApplication(proxyBeanMethods = false)
class ShopApplication

@RestController
class EchoApi {
    @PostMapping("/orders")
    fun orders(@RequestBody body: Order) = body

    @GetMapping("/review")
    fun review() = Review(Checked(Reviewer("Ada")), listOf(Checked(Reviewer("Bo"))))

    @PostMapping("/queries")
    fun queries(@RequestBody body: Query) = body

    @PostMapping("/profiles")
    fun profiles(@RequestBody body: Profile) = body

    @PostMapping("/offers")
    fun offers(@RequestBody body: Offer) = body

    @PostMapping("/payments")
    fun payments(@RequestBody body: List<Payment>) = body

    @PostMapping("/members")
    fun members(@RequestBody body: Member) = body

    @PostMapping("/coupons")
    fun coupons(@RequestBody body: Coupon) = body

    @PostMapping("/envelopes")
    fun envelopes(@RequestBody body: Envelope<Line>) = body

    @PostMapping("/branches")
    fun branches(@RequestBody body: Branch) = body

    @PostMapping("/badges")
    fun badges(): List<Badge> = listOf(Badge.Metal.GOLD)

    @PostMapping("/wide")
    fun wide(@RequestBody body: Wide) = body

    @PostMapping("/signups")
    fun signups(@RequestBody body: Signup) = body
}

data class Receipt(val lineCount: Int = 0, val isPaid: Boolean = false)

data class Tick(val tickNumber: Int = 0)

@RestController
class CoroutinesApi {
    @PostMapping("/later")
    suspend fun later(@RequestBody lines: List<Line>): Receipt {
        delay(1)
        return Receipt(lines.size)
    }

    @GetMapping("/later/payments")
    suspend fun payments(): ResponseEntity<List<Payment>> {
        delay(1)
        return ResponseEntity.ok(listOf(Card("1"), Cash))
    }

    @PostMapping("/later/nothing")
    suspend fun nothing(@RequestBody query: Query) = delay(query.limit.toLong())

    @GetMapping("/ticks")
    fun ticks(): Flow<Tick> = flowOf(Tick(1), Tick(2))

    @GetMapping("/ticks/lines", produces = ["application/x-ndjson"])
    fun lines(): Flow<Tick> = ticks()

    @GetMapping("/ticks/events", produces = ["text/event-stream"])
    fun events(): Flow<Tick> = ticks()
}

@RestController
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
class FlowApi {
    @PostMapping("/ticks")
    fun doubled(@RequestBody ticks: Flow<Tick>): Flow<Tick> = ticks.map { Tick(2 * it.tickNumber) }
}
