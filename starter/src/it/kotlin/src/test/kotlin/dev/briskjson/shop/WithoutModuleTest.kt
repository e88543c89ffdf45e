package dev.briskjson.shop

import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.condition.DisabledIfSystemProperty

@DisabledIfSystemProperty(named = "boot", matches = "3", disabledReason = "It registers the module whenever it is there")
class WithoutModuleTest {
    @Test
    fun defaultsHoldAndAnAnnotatedClassIsReadAsDeclared() {
        Shop("servlet", "spring.jackson.find-and-add-modules=false").use { shop ->
            assertThat(shop.send("/queries", """{"text":"a"}""").body()).isEqualTo("""{"text":"a","limit":10}""")
            assertThat(shop.send("/later", """[{"sku":"a"}]""").statusCode()).isEqualTo(400)
            assertThat(shop.send("/signups", """{"mail":"a@b","birthYear":1,"isActive":true,"skus":["b-2"]}""").body())
                .contains(""""isAdult":true""", """"skus":["b-2"],"favourite":"a-1"""", """"isActive":true""")
        }
    }
}
