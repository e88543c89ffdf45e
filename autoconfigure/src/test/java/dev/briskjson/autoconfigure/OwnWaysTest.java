package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.autoconfigure.ParcelApi.Parcel;
import dev.briskjson.autoconfigure.ParcelApi.State;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.core.convert.converter.Converter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** An application with ways of its own: indenting, numbered enums, a parameter converter and an exception handler. */
class OwnWaysTest {
    @RegisterExtension
    static final RunningApp APP = new RunningApp(ParcelApi.class, MoreApi.class, OwnAnswers.class)
            .with("briskjson.preset=general", "briskjson.write.indent=2", "briskjson.enums.format=number");

    enum Size {
        SMALL,
        LARGE
    }

    static class SizeConverter implements Converter<String, Size> {
        @Override
        public Size convert(String text) {
            return text.length() > 3 ? Size.LARGE : Size.SMALL;
        }
    }

    @RestController
    static class MoreApi {
        @Bean
        static SizeConverter sizeConverter() {
            return new SizeConverter();
        }

        @GetMapping("/size")
        String size(@RequestParam Size size) {
            return size.name();
        }

        @GetMapping("/events")
        SseEmitter events() throws IOException {
            SseEmitter events = new SseEmitter();
            events.send(new Parcel(1, State.PACKED));
            events.send(new Parcel(20, State.IN_TRANSIT));
            events.complete();
            return events;
        }
    }

    @ControllerAdvice
    static class OwnAnswers extends ResponseEntityExceptionHandler {
        @Override
        protected ResponseEntity<Object> handleHttpMessageNotReadable(
                HttpMessageNotReadableException e, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
            return ResponseEntity.badRequest().body(ProblemDetail.forStatusAndDetail(status, "our own words"));
        }
    }

    @Test
    void bodiesAreIndentedButEventsAreNot() throws Exception {
        assertThat(APP.post("/parcels", "{\"itemCount\":1,\"state\":0}").body())
                .isEqualTo("{\n  \"itemCount\": 1,\n  \"state\": 0\n}");
        assertThat(APP.get("/events").body())
                .isEqualTo("data: {\"itemCount\":1,\"state\":0}\n\ndata: {\"itemCount\":20,\"state\":1}\n\n");
    }

    @Test
    void aNumberedEnumIsAParameterByItsNumber() throws Exception {
        assertThat(APP.get("/states/1?more=PACKED").body()).isEqualTo("IN_TRANSIT [PACKED]");
    }

    @Test
    void theApplicationsParameterConverterWins() throws Exception {
        assertThat(APP.get("/size?size=SMALL").body()).isEqualTo("LARGE");
    }

    @Test
    void anOverriddenAnswerIsLeftAlone() throws Exception {
        assertThat(APP.post("/parcels", "{").body()).contains("our own words").doesNotContain("errors");
    }
}
