package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.JsonSerializer;
import dev.briskjson.behaviour.SecondReleaseModels.Article;
import dev.briskjson.behaviour.SecondReleaseModels.Event;
import dev.briskjson.behaviour.SecondReleaseModels.Lenient;
import dev.briskjson.behaviour.SecondReleaseModels.LenientType;
import dev.briskjson.behaviour.SecondReleaseModels.Pet;
import dev.briskjson.behaviour.SecondReleaseModels.Plain;
import dev.briskjson.behaviour.SecondReleaseModels.Stray;
import dev.briskjson.behaviour.SecondReleaseModels.Unknown;
import dev.briskjson.value.Patch;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Holds input that 93819ae accepts though it never writes it, which a recording therefore cannot hold. */
class ReleasedInputTest extends OnEveryEngine {
    @Test
    void nestedObjectsMayBeMissingNullOrRepeated() {
        assertReads(web(), "{'links':null}", Article.class, new Article(0, null, null, null, null));
        assertReads(
                web(),
                "{'data':{'id':7,'other':1},'data':{'attributes':{'headline':'Hi'}}}",
                Article.class,
                new Article(7, null, "Hi", null, null));
    }

    @Test
    void theFallbackTakesAnUnknownNullOrMissingDiscriminator() {
        assertReads(web(), "{'n':5,'type':'Refunded'}", Event.class, new Unknown("Refunded", Map.of("n", 5)));
        assertReads(web(), "{'type':null,'n':5}", Event.class, new Unknown(null, Map.of("n", 5)));
        assertReads(web(), "{'n':5}", Event.class, new Unknown(null, Map.of("n", 5)));
        assertReads(strict(), "{'$type':9,'legs':3}", Pet.class, new Stray(3));
    }

    @Test
    void aMemberTakesTheShapesOfItsAnnotation() {
        assertReads(
                strict(),
                "{'tags':'a','counts':[],'limit':null}",
                Lenient.class,
                new Lenient(List.of("a"), Map.of(), 20));
    }

    @Test
    void aTypeTakesTheShapesOfItsAnnotation() {
        assertReads(
                strict(),
                "{'tags':'a','limit':null,'note':null}",
                LenientType.class,
                new LenientType(List.of("a"), 20, Patch.of(null)));
        assertReads(strict(), "[]", LenientType.class, new LenientType(null, 20, Patch.absent()));
    }

    @Test
    void eachOptionAllowsItsShape() {
        assertReads(
                web(options -> options.coerceSingleValueAsList(true)),
                "{'tags':'a'}",
                Plain.class,
                new Plain(List.of("a"), null, 20));
        assertReads(
                web(options -> options.coerceEmptyArrayAsObject(true)),
                "{'counts':[]}",
                Plain.class,
                new Plain(null, Map.of(), 20));
        assertReads(
                web(options -> options.coerceNullAsAbsent(true)),
                "{'limit':null}",
                Plain.class,
                new Plain(null, null, 20));
    }

    private static <T> void assertReads(JsonSerializer json, String singleQuoted, Class<T> type, T expected) {
        assertThat(json.deserialize(json(singleQuoted), type)).isEqualTo(expected);
    }
}
