package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;
import static dev.briskjson.mvc.Call.post;
import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.mvc.everyday.EverydayApplication;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** For a Boot that is older than the starter supports. */
@Tag("unsupported")
@ExtendWith(OutputCaptureExtension.class)
class UnsupportedBootTest {
    @Test
    void starterStepsAsideWithOneWarning(CapturedOutput log) throws IOException {
        try (Twins twins = new Twins(EverydayApplication.class)) {
            twins.assertSame(200, post("/no-body/void", ""));
            twins.assertSame(200, get("/returns/item"));
            twins.assertSame(200, post("/arguments/required", "{\"itemName\":\"tea\",\"count\":2}"));
            twins.assertSame(400, post("/arguments/required", "{"));
            twins.assertSame(400, get("/enums/parameter?m=fast"));
            twins.assertSame(200, get("/views/account"));
            twins.assertSame(200, get("/advised/item"), "data");
            twins.assertSame(200, get("/clients/REST_CLIENT/NONE/sent"), "itemName");
            assertThat(twins.bodiesServed()).isZero();
        }
        // The log is that of both applications, so the one with the starter off has to be silent.
        assertThat(log.getAll().lines())
                .filteredOn(line -> line.contains("WARN") && line.contains("3.5.0") && line.contains("4.2"))
                .hasSize(1);
    }
}
