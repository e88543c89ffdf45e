package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;
import static dev.briskjson.mvc.Call.post;

import dev.briskjson.mvc.converters.ConvertedApi;
import java.io.IOException;

/** The tests that start a pair of applications for one change to the converters. */
abstract class OnChangedConverters {
    static final String ITEM = "{\"itemName\":\"tea\",\"count\":2}";

    static Twins after(Class<?> change) {
        return new Twins(ConvertedApi.class, change);
    }

    static void assertSnakeCase(Twins twins) throws IOException {
        twins.assertSame(200, get("/item"), "item_name");
        twins.assertSame(200, post("/item", "{\"item_name\":\"tea\",\"count\":2}"), "itemName=tea");
    }
}
