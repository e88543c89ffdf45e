package dev.briskjson.autoconfigure.internal;

import dev.briskjson.JsonSerializer;
import dev.briskjson.convert.TypeContract;
import dev.briskjson.options.NumberHandling;
import dev.briskjson.options.Omit;
import dev.briskjson.spi.OpenEntries;
import java.util.List;
import org.springframework.http.ProblemDetail;
import org.springframework.util.StringUtils;

/** Keeps a {@link ProblemDetail} in the form of RFC 9457, whatever the options say about names and numbers. */
final class ProblemDetailContract {
    private ProblemDetailContract() {}

    static void addTo(JsonSerializer.Builder serializer) {
        serializer.contract(ProblemDetail.class, ProblemDetailContract::customize);
    }

    private static void customize(TypeContract type) {
        type.omit(Omit.NULLS);
        for (String standard : List.of("type", "title", "status", "detail", "instance")) {
            type.member(standard).name(standard);
        }
        type.member("title").writeIf(problem -> StringUtils.hasLength(((ProblemDetail) problem).getTitle()));
        type.member("detail").writeIf(problem -> StringUtils.hasLength(((ProblemDetail) problem).getDetail()));
        type.member("status").numberHandling(NumberHandling.READ_FROM_STRING);
        // Spring lets a property have the name of a standard member, and then writes both.
        ((OpenEntries) type.member("properties")).extensionDataWithAnyNames();
    }
}
