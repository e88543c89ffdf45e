package dev.briskjson.kotlin

import com.fasterxml.jackson.annotation.JsonCreator
import dev.briskjson.annotation.JsonConstructor
import dev.briskjson.annotation.JsonName
import dev.briskjson.options.Omit
import dev.briskjson.value.Patch
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import java.util.Optional

class ConstructorsTest {
    data class Page(val number: Int, val size: Int = 20, val first: Long = number.toLong() * size, val sort: String? = "id")

    @Test
    fun anAbsentArgumentGetsItsDefaultWhichMayDependOnOthers() = onEachEngine {
        assertThat(deserialize<Page>("""{"number":2}""")).isEqualTo(Page(2))
        assertThat(deserialize<Page>("""{"number":2,"size":5}""")).isEqualTo(Page(2, 5))
        assertThat(deserialize<Page>("""{"sort":null,"SIZE":0,"number":2}""")).isEqualTo(Page(2, 0, sort = null))
        assertRoundTrip(Page(1, 2, 3, "a"), """{"number":1,"size":2,"first":3,"sort":"a"}""")
    }

    data class Wide(val p0: Int = 100, val p1: Int = 101, val p2: Int = 102, val p3: Int = 103, val p4: Int = 104, val p5: Int = 105, val p6: Int = 106, val p7: Int = 107, val p8: Int = 108, val p9: Int = 109, val p10: Int = 110, val p11: Int = 111, val p12: Int = 112, val p13: Int = 113, val p14: Int = 114, val p15: Int = 115, val p16: Int = 116, val p17: Int = 117, val p18: Int = 118, val p19: Int = 119, val p20: Int = 120, val p21: Int = 121, val p22: Int = 122, val p23: Int = 123, val p24: Int = 124, val p25: Int = 125, val p26: Int = 126, val p27: Int = 127, val p28: Int = 128, val p29: Int = 129, val p30: Int = 130, val p31: Int = 131, val p32: Int = 132, val p33: Int = 133)

    data class Wider(val p0: Int = 100, val p1: Int = 101, val p2: Int = 102, val p3: Int = 103, val p4: Int = 104, val p5: Int = 105, val p6: Int = 106, val p7: Int = 107, val p8: Int = 108, val p9: Int = 109, val p10: Int = 110, val p11: Int = 111, val p12: Int = 112, val p13: Int = 113, val p14: Int = 114, val p15: Int = 115, val p16: Int = 116, val p17: Int = 117, val p18: Int = 118, val p19: Int = 119, val p20: Int = 120, val p21: Int = 121, val p22: Int = 122, val p23: Int = 123, val p24: Int = 124, val p25: Int = 125, val p26: Int = 126, val p27: Int = 127, val p28: Int = 128, val p29: Int = 129, val p30: Int = 130, val p31: Int = 131, val p32: Int = 132, val p33: Int = 133, val p34: Int = 134, val p35: Int = 135, val p36: Int = 136, val p37: Int = 137, val p38: Int = 138, val p39: Int = 139, val p40: Int = 140, val p41: Int = 141, val p42: Int = 142, val p43: Int = 143, val p44: Int = 144, val p45: Int = 145, val p46: Int = 146, val p47: Int = 147, val p48: Int = 148, val p49: Int = 149, val p50: Int = 150, val p51: Int = 151, val p52: Int = 152, val p53: Int = 153, val p54: Int = 154, val p55: Int = 155, val p56: Int = 156, val p57: Int = 157, val p58: Int = 158, val p59: Int = 159, val p60: Int = 160, val p61: Int = 161, val p62: Int = 162, val p63: Int = 163, val p64: Int = 164)

    @Test
    fun defaultsGoBeyondOneMask() = onEachEngine {
        assertThat(deserialize<Wide>("""{"p0":0,"p31":1,"p32":2}""")).isEqualTo(Wide(p0 = 0, p31 = 1, p32 = 2))
        assertThat(deserialize<Wide>("""{"p33":3,"p1":1}""")).isEqualTo(Wide(p1 = 1, p33 = 3))
        assertThat(deserialize<Wider>("""{"p64":3,"p31":1,"p32":0}""")).isEqualTo(Wider(p31 = 1, p32 = 0, p64 = 3))
    }

    data class Overloaded
    @JvmOverloads
    @JsonConstructor
    constructor(
        @JsonName("n") val name: String = "a",
        val count: Int = 1,
    ) {
        constructor(flag: Boolean) : this("$flag")
    }

    @Test
    fun theOverloadsThatTheCompilerAddsDoNotCount() = onEachEngine {
        assertRoundTrip(Overloaded("b", 2), """{"n":"b","count":2}""")
        assertThat(deserialize<Overloaded>("{}")).isEqualTo(Overloaded())
    }

    class Made private constructor(val name: String, val size: Int) {
        companion object {
            @JsonConstructor
            fun of(name: String, size: Int = name.length) = Made(name.uppercase(), size)
        }
    }

    class MadeStatically private constructor(val name: String, val size: Int) {
        companion object {
            @JvmStatic
            @JsonCreator
            fun of(name: String, size: Int = name.length) = MadeStatically(name.uppercase(), size)
        }
    }

    @Test
    fun aFunctionOfTheCompanionMayBeTheCreator() = onEachEngine {
        assertThat(serialize(deserialize<Made>("""{"name":"abc"}"""))).isEqualTo("""{"name":"ABC","size":3}""")
        assertThat(serialize(deserialize<MadeStatically>("""{"name":"ab"}"""))).isEqualTo("""{"name":"AB","size":2}""")
    }

    class Tags(vararg val names: String)

    @Test
    fun anAbsentVarargIsEmpty() = onEachEngine {
        assertThat(deserialize<Tags>("{}").names).isEmpty()
        assertThat(deserialize<Tags>("""{"names":["a"]}""").names).containsExactly("a")
    }

    data class Change(val note: Patch<String> = Patch.absent(), val size: Patch<Int>, val old: Optional<String>?)

    @Test
    fun aPatchKeepsItsThreeStates() = onEachEngine {
        assertThat(deserialize<Change>("{}")).isEqualTo(Change(Patch.absent(), Patch.absent(), null))
        assertRoundTrip(Change(Patch.of(null), Patch.of(1), Optional.empty()), """{"note":null,"size":1,"old":null}""")
    }

    @Test
    fun omittingDefaultsKeepsWhatWouldNotComeBack() = onEachEngine({ omit(Omit.DEFAULTS) }) {
        val zeros = Page(0, 0, 0, null)
        assertThat(deserialize<Page>(serialize(zeros))).isEqualTo(zeros)
    }

    @Test
    fun nullAsAbsentGivesTheDefault() = onEachEngine({ coerceNullAsAbsent(true) }) {
        assertThat(deserialize<Page>("""{"number":1,"size":null,"sort":null}""")).isEqualTo(Page(1))
    }

    private data class Unseen(val pair: Pair<String, Int> = "a" to 1)

    @Test
    fun privateAndLocalClassesAndPairsAreServed() = onEachEngine {
        data class Local(val size: Int = 3)
        assertRoundTrip(Unseen("b" to 2), """{"pair":{"first":"b","second":2}}""")
        assertThat(deserialize<Local>("{}")).isEqualTo(Local())
        assertThat(
            serialize(object {
                val isOpen = true
            }),
        ).isEqualTo("""{"isOpen":true}""")
    }
}
