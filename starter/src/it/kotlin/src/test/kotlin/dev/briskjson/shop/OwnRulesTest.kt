package dev.briskjson.shop

import com.fasterxml.jackson.databind.JsonNode
import com.fasterxml.jackson.databind.ObjectMapper
import dev.briskjson.JsonSerializer
import dev.briskjson.kotlin.deserialize
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.AfterAll
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.TestInstance

/** Brisk JSON's own properties and annotations on Kotlin classes, beside Jackson's module. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OwnRulesTest {
    private val shop = Shop("servlet", "briskjson.naming.properties=snake_case")

    @AfterAll
    fun stop() = shop.close()

    @Test
    fun thePropertiesReachEveryClass() {
        assertThat(shop.send("/later", "[]").body()).isEqualTo("""{"line_count":0,"is_paid":false}""")
        assertThat(shop.send("/ticks").body()).isEqualTo("""[{"tick_number":1},{"tick_number":2}]""")
    }

    @Test
    fun theAnnotationsNeedNoTarget() {
        val body = """{"mail":"a@b","birth_year":"1990","role":"admin","motto":null,"plan":{"kind":"Paid"},"is_active":true}"""
        assertThat(shop.send("/signups", body).body()).isEqualTo(
            """{"mail":"a@b","birth_year":1990,"is_adult":true,"nick_name":null,"referrer":null,"skus":[],"favourite":"a-1",""" +
                """"points":0,"motto":null,"plan":{"kind":"Paid","note":"","month_count":12},"first_line":null,"is_active":true}""",
        )
    }

    @Test
    fun anAnnotatedClassHasKotlinsNullabilityOnBothLines() {
        val problem = tree(shop.send("/signups", """{"mail":null,"is_adult":null,"skus":["a",null]}""").body())
        assertThat(problem["errors"].map { it["path"].asText() }).containsExactly("$.mail", "$.is_adult", "$.skus[0]", "$.skus[1]", "$")
    }

    /** Stock Boot 4 hides it too, and stock Boot 3 does not. */
    @Test
    fun whatAMemberIgnoresIsHiddenBehindAGenericValueClass() {
        assertThat(shop.send("/review").body()).isEqualTo("""{"by":{"name":"Ada"},"others":[{"name":"Bo"}]}""")
    }

    @Test
    fun aRequestDoesNotChangeAnObject() {
        assertThat(shop.send("/signups", """{"mail":"a@b","birth_year":1,"plan":{"kind":"Free","note":"mine"}}""").statusCode()).isEqualTo(200)
        assertThat(Plan.Free.note).isEmpty()
    }

    @Test
    fun aWronglyAnnotatedElementIsNotPassedToJackson() {
        assertThat(shop.send("/badges", "").statusCode()).isEqualTo(500)
    }

    @Test
    fun openApiShowsWhatIsRequiredAndNullable() {
        val schemas = tree(shop.send("/v3/api-docs").body())["components"]["schemas"]
        val signup = schemas["Signup"]
        assertThat(signup["required"].map { it.asText() }).describedAs("$signup").containsExactlyInAnyOrder("mail", "birth_year")
        assertThat(signup["properties"].properties().associate { (name, schema) -> name to typeOf(schema) }).describedAs("$signup").isEqualTo(
            mapOf(
                "mail" to "string", "birth_year" to "integer", "is_adult" to "boolean", "nick_name" to "string null",
                "referrer" to "string null", "skus" to "array", "favourite" to "string", "points" to "integer",
                "motto" to "string null", "plan" to "", "first_line" to "", "is_active" to "boolean",
            ),
        )
        assertThat(signup["properties"]["first_line"]["oneOf"].map { typeOf(it) }).containsExactly("", "null")
        assertThat(typeOf(signup["properties"]["skus"]["items"])).isEqualTo("string")
        assertThat(signup["properties"]["points"]["minimum"].asInt(-1)).isZero()
        assertThat(schemas["Order"]["required"].map { it.asText() }).contains("customer").doesNotContain("lines", "size", "due")
        assertThat(typeOf(schemas["Offer"]["properties"]["was"])).isEqualTo("integer null")
    }

    @Test
    fun theStarterBringsTheReifiedFunctions() {
        assertThat(JsonSerializer.builder().build().deserialize<List<Query>>("[{}]")).containsExactly(Query())
    }

    private fun tree(text: String) = ObjectMapper().readTree(text)

    private fun typeOf(schema: JsonNode) = schema.path("type").let { type -> if (type.isArray) type.joinToString(" ") { it.asText() } else type.asText() }
}
