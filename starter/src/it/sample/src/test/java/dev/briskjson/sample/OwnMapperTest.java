package dev.briskjson.sample;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The same requests with the starter on and off, where the application builds its mapper itself. */
class OwnMapperTest {

    @RegisterExtension
    static final Twins APPS = new Twins("spring.profiles.active=own-mapper");

    @Test
    void theMappersSettingsHold() throws Exception {
        APPS.assertSame(200, "/loans", "{\"book-title\":\"Moor\",\"day-count\":3}");
        APPS.assertSame(400, "/loans", "{\"day-count\":3,\"bookTitle\":\"Moor\"}");
        APPS.assertSame(200, "/times", null);
        APPS.assertSame(200, "/others", null);
        APPS.assertOurs("Loan");
    }
}
