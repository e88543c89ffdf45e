package dev.briskjson.seams;

import java.util.function.Consumer;
import org.springframework.context.ApplicationContext;

/** One seam on one transport, in one application. */
final class Cell {
    private final Seam seam;
    private final Transport transport;
    private final ApplicationContext application;
    private String written;

    Cell(Seam seam, Transport transport, ApplicationContext application) {
        this.seam = seam;
        this.transport = transport;
        this.application = application;
    }

    Transport transport() {
        return transport;
    }

    boolean hasOptions() {
        return application.getEnvironment().containsProperty("briskjson.naming.properties");
    }

    boolean canRead() {
        // A patch cannot merge into a class that Jackson reads.
        boolean isRefused = transport.name().equals(Transport.MERGE_PATCH) && seam.equals(Seam.OBJECT_IDS);
        return seam.unwrap() != null && transport.reading() != null && !isRefused;
    }

    String written() {
        if (written == null) {
            written = write(card -> {}, null);
        }
        return written;
    }

    String write(Consumer<Card> change, Class<?> view) {
        return transport.writing().write(seam.wrap().apply(application, change), seam.type(), view);
    }

    Card read(String json) {
        return seam.unwrap().apply(transport.reading().read(json, seam.type()));
    }
}
