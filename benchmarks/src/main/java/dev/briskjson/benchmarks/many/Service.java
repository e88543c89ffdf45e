package dev.briskjson.benchmarks.many;

import dev.briskjson.benchmarks.cases.Seeded;
import dev.briskjson.benchmarks.libraries.Library;
import dev.briskjson.benchmarks.libraries.Naming;
import dev.briskjson.benchmarks.model.Order;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.ClassPathResource;

/** The life of one fresh JVM: a Boot application whose converter reads every body, then writes every value, and again. */
final class Service {
    private final Converter converter;
    private final List<Body> bodies;
    private final ResolvableType[] types;
    private final Messages.Request[] requests;
    private final Object[] values;
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream(8192);

    private long readNanos;
    private long writeNanos;

    @EnableAutoConfiguration
    static class Application {}

    private Service(Converter converter, List<Body> bodies) {
        this.converter = converter;
        this.bodies = bodies;
        types = bodies.stream()
                .map(body -> ResolvableType.forClass(body.type()))
                .toArray(ResolvableType[]::new);
        requests =
                bodies.stream().map(body -> new Messages.Request(body.json())).toArray(Messages.Request[]::new);
        values = new Object[bodies.size()];
    }

    /** Takes the library, the number of uses or 0 to answer only, and the files of bodies, answers and figures. */
    public static void main(String[] arguments) throws IOException {
        Library library = Library.valueOf(arguments[0]);
        int uses = Integer.parseInt(arguments[1]);
        List<Body> bodies = Body.load(Path.of(arguments[2]));
        try (ConfigurableApplicationContext application = start(library)) {
            Converter converter = converter(library, application);
            Service service = new Service(converter, bodies);
            if (uses > 0) {
                prepare(converter, bodies);
                Files.write(
                        Path.of(arguments[4]),
                        service.measure(uses).entrySet().stream()
                                .map(figure -> figure.getKey() + " " + figure.getValue())
                                .toList());
            }
            Body.save(service.answers(), Path.of(arguments[3]));
        }
    }

    private static ConfigurableApplicationContext start(Library library) {
        return Applications.of(Application.class)
                .properties(
                        "server.port=-1",
                        "spring.jackson.find-and-add-modules=" + (library == Library.BLACKBIRD),
                        "logging.level.root=error",
                        "briskjson.enabled=" + !library.isPeer(),
                        "briskjson.prepare=on-demand",
                        "briskjson.code-generation=" + (library != Library.BRISK_REFLECTIVE))
                .run();
    }

    private static Converter converter(Library library, ConfigurableApplicationContext application) {
        if (library.isPeer() && !library.isJackson()) {
            return Converter.of(new PeerConverter(library.open(Naming.CAMEL_CASE)));
        }
        return Converter.of(Applications.jsonConverter(application, !library.isPeer()));
    }

    /** Does what an application has done before it meets a class: it has served another, and has loaded this one. */
    private static void prepare(Converter converter, List<Body> bodies) throws IOException {
        String order = new ClassPathResource("dev/briskjson/benchmarks/cases/order.json")
                .getContentAsString(StandardCharsets.UTF_8);
        new Service(converter, List.of(new Body(Order.class.getName(), order))).use(1);
        bodies.forEach(body -> new Seeded(1, 0).make(body.type(), 3));
    }

    private Map<Figure, Double> measure(int uses) throws IOException {
        Map<Figure, Double> figures = new EnumMap<>(Figure.class);
        double perBody = 1e-3 / values.length;
        long before = metaspace();
        use(1);
        figures.put(Figure.FIRST_METASPACE, (metaspace() - before) * perBody);
        figures.put(Figure.FIRST_TIME, (readNanos + writeNanos) * perBody);
        if (uses == 1) {
            return figures;
        }

        int early = Math.min(Figure.EARLY_USES, uses - 1);
        timeAnew(early - 1, Figure.EARLY_READ, Figure.EARLY_WRITE, figures);
        timeAnew(uses - early, Figure.LATER_READ, Figure.LATER_WRITE, figures);
        return figures;
    }

    private void timeAnew(int uses, Figure reading, Figure writing, Map<Figure, Double> figures) throws IOException {
        readNanos = 0;
        writeNanos = 0;
        use(uses);
        figures.put(reading, readNanos / 1e3 / values.length / uses);
        figures.put(writing, writeNanos / 1e3 / values.length / uses);
    }

    private void use(int uses) throws IOException {
        for (int use = 0; use < uses; use++) {
            long start = System.nanoTime();
            for (int i = 0; i < values.length; i++) {
                read(i);
            }
            long between = System.nanoTime();
            for (int i = 0; i < values.length; i++) {
                write(i);
            }
            readNanos += between - start;
            writeNanos += System.nanoTime() - between;
        }
    }

    private void read(int index) throws IOException {
        values[index] = converter.read(types[index], requests[index]);
    }

    private void write(int index) throws IOException {
        converter.write(values[index], types[index], new Messages.Response(buffer));
    }

    private List<Body> answers() {
        List<Body> answers = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            String json;
            try {
                read(i);
                write(i);
                json = buffer.toString(StandardCharsets.UTF_8);
            } catch (IOException | RuntimeException | LinkageError | StackOverflowError e) {
                json = "null";
            }
            answers.add(new Body(bodies.get(i).className(), json));
        }
        return answers;
    }

    private static long metaspace() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getName().equals("Metaspace"))
                .mapToLong(pool -> pool.getUsage().getUsed())
                .sum();
    }
}
