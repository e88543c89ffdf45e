package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.post;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a setter or a creator throws for bad input. */
class RejectedValuesTest extends OnEverydayApplication {
    static List<String> places() {
        return List.of("setter", "constructor", "factory", "enum");
    }

    @ParameterizedTest
    @MethodSource("places")
    void illegalArgumentOrNullIsABadRequest(String place) throws IOException {
        twins.assertInvalidJson(throwing("argument", "/rejecting/" + place));
        twins.assertInvalidJson(throwing("null", "/rejecting/" + place));
    }

    @ParameterizedTest
    @MethodSource("places")
    void otherUncheckedExceptionIsABadRequest(String place) throws IOException {
        twins.assertInvalidJson(throwing("state", "/rejecting/" + place));
        twins.assertInvalidJson(throwing("index", "/rejecting/" + place));
        twins.assertInvalidJson(throwing("own", "/rejecting/" + place));
    }

    @ParameterizedTest
    @ValueSource(strings = {"setter", "factory", "enum"})
    void checkedExceptionIsABadRequest(String place) throws IOException {
        twins.assertInvalidJson(throwing("checked", "/rejecting/" + place));
    }

    @ParameterizedTest
    @MethodSource("places")
    void exceptionThatHasAStatusKeepsIt(String place) throws IOException {
        twins.assertSame(409, throwing("annotated", "/rejecting/" + place));
        twins.assertSame(409, throwing("status", "/rejecting/" + place));
    }

    @ParameterizedTest
    @MethodSource("places")
    void handlerForTheExceptionGetsIt(String place) throws IOException {
        twins.assertSame(422, throwing("own", "/rejecting-handled/" + place));
        twins.assertSame(422, throwing("state", "/rejecting-handled/" + place));
        twins.assertSame(422, throwing("argument", "/rejecting-handled/" + place));
    }

    @ParameterizedTest
    @MethodSource("places")
    void handlerForUnreadableBodiesFindsItAtTheRoot(String place) throws IOException {
        twins.assertSame(422, throwing("own", "/rejecting-unreadable/" + place), "SoldOutException");
        twins.assertSame(422, throwing("argument", "/rejecting-unreadable/" + place), "IllegalArgumentException");
    }

    @ParameterizedTest
    @ValueSource(strings = {"constructor", "factory"})
    void handlerForJacksonsWrapperGetsThat(String place) throws IOException {
        twins.assertSame(422, throwing("argument", "/handlers/value-instantiation/" + place), "no such value");
    }

    private static Call throwing(String exception, String path) {
        return post(path, "{\"value\":\"" + exception + "\"}");
    }
}
