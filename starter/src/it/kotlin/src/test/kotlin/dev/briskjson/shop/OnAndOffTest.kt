package dev.briskjson.shop

import com.fasterxml.jackson.databind.ObjectMapper
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.SoftAssertions
import org.junit.jupiter.params.ParameterizedTest
import org.junit.jupiter.params.provider.ValueSource

/** The same requests with the starter off, on, and on under the preset jackson. */
class OnAndOffTest {
    /** A status of 0 is whatever the Jackson of this line of Boot says. */
    private class Call(val status: Int, val path: String, val body: String? = null)

    private val calls = listOf(
        Call(200, "/orders", """{"customer":"Ada"}"""),
        Call(200, "/orders", """{"size":3,"customer":"Ada","note":null,"due":"2024-03-05","isGift":true,"gaps":[null],"total":9}"""),
        Call(200, "/orders", """{"customer":"Ada","lines":[{"sku":"a","quantity":2},{"sku":"b","quantity":1,"price":1.10}],"status":"PAID"}"""),
        Call(200, "/orders", """{"customer":"Ada","gift":true,"stock":{"a":[1,2]},"tags":["x"]}"""),
        Call(400, "/orders", "{}"),
        Call(400, "/orders", """{"customer":null}"""),
        Call(400, "/orders", """{"customer":"Ada","tags":null}"""),
        Call(400, "/orders", """{"customer":"Ada","lines":[{"quantity":2}]}"""),
        Call(0, "/orders", """{"customer":"Ada","lines":[{"sku":"a"}]}"""),
        Call(0, "/orders", """{"customer":"Ada","size":null}"""),
        Call(0, "/orders", """{"customer":"Ada","tags":[null]}"""),
        Call(0, "/orders", """{"customer":"Ada","stock":{"a":null}}"""),
        Call(0, "/orders", """{"customer":"Ada","stock":{"a":[null]}}"""),
        Call(200, "/queries", "{}"),
        Call(200, "/queries", """{"limit":0}"""),
        Call(200, "/profiles", """{"name":"Ada","isActive":false,"age":3,"aliases":["b",null],"sku":"k-1"}"""),
        Call(200, "/profiles", """{"name":"Ada","active":false}"""),
        Call(400, "/profiles", """{"name":null}"""),
        Call(500, "/profiles", "{}"),
        Call(200, "/offers", """{"sku":"a-1"}"""),
        Call(200, "/offers", """{"sku":"a-1","price":1,"was":2,"others":["b-1"],"bySku":{"c-1":3},"left":4294967295,"serial":18446744073709551615}"""),
        Call(400, "/offers", """{"sku":"a"}"""),
        Call(400, "/offers", """{"sku":"a-1","others":["b"]}"""),
        Call(400, "/offers", """{"sku":"a-1","price":null}"""),
        Call(400, "/offers", """{"sku":"a-1","left":-1}"""),
        Call(400, "/offers", "{}"),
        Call(200, "/payments", """[{"type":"Card","last":"42"},{"type":"Cash"}]"""),
        Call(400, "/payments", """[{"type":"Cheque"}]"""),
        Call(200, "/members", """{"full_name":"Ada","level":null}"""),
        Call(200, "/members", """{"full_name":"Ada","level":1,"nick":null}"""),
        Call(200, "/coupons", """{"code":"abc"}"""),
        Call(200, "/envelopes", """{"data":{"sku":"a","quantity":1},"range":{"first":2,"second":3}}"""),
        Call(200, "/envelopes", """{"data":null}"""),
        Call(400, "/envelopes", "{}"),
        Call(0, "/branches", """{"name":"a","city":"Hull"}"""),
        Call(200, "/members", """{"full_name":"Ada","since":""}"""),
        Call(200, "/wide", """{"p33":0,"p31":0,"p0":9}"""),
        Call(200, "/later", """[{"sku":"a","quantity":1}]"""),
        Call(400, "/later", """[{"quantity":1}]"""),
        Call(200, "/later/payments"),
        Call(200, "/later/nothing", "{}"),
        Call(200, "/ticks"),
        Call(200, "/ticks/lines"),
        Call(200, "/ticks/events"),
    )

    @ParameterizedTest
    @ValueSource(strings = ["servlet", "reactive"])
    fun answersAsStockBootDoesWithNothingLeftToJackson(stack: String) {
        val all = if (stack == "reactive") calls + Call(200, "/ticks", """[{"tickNumber":2},{}]""") else calls
        val stock = Shop(stack, "briskjson.enabled=false").use { off -> all.map { off.send(it.path, it.body) } }
        for (preset in listOf("web", "jackson")) {
            Shop(stack, "briskjson.preset=$preset").use { on ->
                val softly = SoftAssertions()
                for ((call, theirs) in all.zip(stock)) {
                    val ours = on.send(call.path, call.body)
                    val label = "$preset ${call.path} ${call.body}: ${ours.body()}"
                    softly.assertThat(call.status).describedAs("stock Boot's status, $label").isIn(0, theirs.statusCode())
                    softly.assertThat(ours.statusCode()).describedAs(label).isEqualTo(theirs.statusCode())
                    if (ours.statusCode() == 200 && theirs.statusCode() == 200) {
                        softly.assertThat(essence(ours.body(), preset)).describedAs(label).isEqualTo(essence(theirs.body(), preset))
                    }
                }
                softly.assertAll()
                // That preset has Jackson read an unusual spelling, such as the empty date.
                val unusual = if (preset == "jackson") setOf("LocalDate") else emptySet()
                assertThat(on.typesIn("briskjson.fallback") - unusual).describedAs(preset).isEmpty()
                assertThat(on.typesIn("briskjson.read")).contains("Order", "Profile", "Offer", "List<Payment>", "Member", "Coupon", "List<Line>")
                assertThat(on.typesIn("briskjson.write")).contains("Order", "Profile", "Offer", "List<Payment>", "Receipt", "Tick")
            }
        }
    }

    /** Under the preset web, members stand as they are declared. */
    private fun essence(body: String, preset: String): List<Any> = if (preset == "jackson") {
        listOf(body)
    } else {
        body.lines().filter(String::isNotEmpty).map { ObjectMapper().readTree(it.removePrefix("data:")) }
    }
}
