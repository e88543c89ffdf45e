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
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.OverridingClassLoader;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.ClassPathResource;

/** The life of one fresh JVM: a Boot application whose converter reads every body, then writes every value, and again. */
final class Service {
    private final Converter converter;
    private final List<Body> bodies;
    private final ResolvableType[] types;
    private final Messages.Request[] sized;
    private final Messages.Request[] unsized;
    private final Object[] values;
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream(8192);

    @EnableAutoConfiguration
    static class Application {}

    /** Has the models apart from the starter, as the restart loader of DevTools has an application's classes. */
    private static final class ModelLoader extends OverridingClassLoader {
        ModelLoader() {
            super(Service.class.getClassLoader());
        }

        @Override
        protected boolean isEligibleForOverriding(String className) {
            return Publisher.owns(className);
        }
    }

    private Service(Converter converter, List<Body> bodies) {
        this.converter = converter;
        this.bodies = bodies;
        types = bodies.stream()
                .map(body -> ResolvableType.forClass(body.type()))
                .toArray(ResolvableType[]::new);
        sized = bodies.stream()
                .map(body -> new Messages.Request(body.json(), true))
                .toArray(Messages.Request[]::new);
        unsized = bodies.stream()
                .map(body -> new Messages.Request(body.json(), false))
                .toArray(Messages.Request[]::new);
        values = new Object[bodies.size()];
    }

    /** Takes the library, the number of uses or 0 to answer only, and the files of bodies, answers and figures. */
    public static void main(String[] arguments) throws IOException {
        if (Boolean.getBoolean(ManyTypes.OTHER_LOADER)) {
            Thread.currentThread().setContextClassLoader(new ModelLoader());
        }
        Library library = Library.valueOf(arguments[0]);
        int uses = Integer.parseInt(arguments[1]);
        List<Body> bodies = Body.load(Path.of(arguments[2]));
        try (ConfigurableApplicationContext application = start(library)) {
            Converter converter = converter(library, application);
            Service service = new Service(converter, bodies);
            if (uses > 0) {
                prepare(converter, bodies);
                Files.write(Path.of(arguments[4]), service.measure(uses));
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

    /** Returns a line for each figure over all classes, and one for each timing over the classes of each publisher. */
    private List<String> measure(int uses) throws IOException {
        long before = metaspace();
        Times first = use(1);
        List<String> lines = new ArrayList<>();
        lines.add(line(Figure.FIRST_METASPACE, ManyTypes.ALL, (metaspace() - before) / 1e3 / values.length));
        report(Figure.FIRST_TIME, i -> first.read(i) + first.writing[i], 1, lines);
        if (uses > 1) {
            int earlyUses = Math.min(Figure.EARLY_USES, uses - 2) - 1;
            Times early = use(earlyUses);
            report(Figure.EARLY_READ, early::read, earlyUses, lines);
            report(Figure.EARLY_WRITE, i -> early.writing[i], earlyUses, lines);
            int laterUses = uses - 1 - earlyUses;
            Times later = use(laterUses);
            report(Figure.LATER_READ, later::read, laterUses, lines);
            report(Figure.LATER_READ_UNSIZED, i -> later.unsized[i], laterUses / 2, lines);
            report(Figure.LATER_WRITE, i -> later.writing[i], laterUses, lines);
        }
        return lines;
    }

    private void report(Figure figure, IntToLongFunction nanos, int uses, List<String> lines) {
        Map<String, LongSummaryStatistics> groups = new TreeMap<>();
        for (int i = 0; i < values.length; i++) {
            for (String group : List.of(ManyTypes.ALL, bodies.get(i).publisher().name())) {
                groups.computeIfAbsent(group, first -> new LongSummaryStatistics())
                        .accept(nanos.applyAsLong(i));
            }
        }
        groups.forEach((group, times) -> lines.add(line(figure, group, times.getAverage() / 1e3 / uses)));
    }

    private static String line(Figure figure, String group, double value) {
        return group + " " + figure + " " + value;
    }

    /** The nanoseconds that each class has taken. */
    private static final class Times {
        final long[] sized;
        final long[] unsized;
        final long[] writing;

        Times(int classes) {
            sized = new long[classes];
            unsized = new long[classes];
            writing = new long[classes];
        }

        long read(int index) {
            return sized[index] + unsized[index];
        }
    }

    /** Every other round of requests has no Content-Length. */
    private Times use(int uses) throws IOException {
        Times times = new Times(values.length);
        for (int use = 0; use < uses; use++) {
            readAll(use % 2 == 0 ? sized : unsized, use % 2 == 0 ? times.sized : times.unsized);
            writeAll(times.writing);
        }
        return times;
    }

    private void readAll(Messages.Request[] requests, long[] nanos) throws IOException {
        long start = System.nanoTime();
        for (int i = 0; i < values.length; i++) {
            values[i] = converter.read(types[i], requests[i]);
            long end = System.nanoTime();
            nanos[i] += end - start;
            start = end;
        }
    }

    private void writeAll(long[] nanos) throws IOException {
        long start = System.nanoTime();
        for (int i = 0; i < values.length; i++) {
            write(i);
            long end = System.nanoTime();
            nanos[i] += end - start;
            start = end;
        }
    }

    private void write(int index) throws IOException {
        converter.write(values[index], types[index], new Messages.Response(buffer));
    }

    private List<Body> answers() {
        List<Body> answers = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            String json;
            try {
                values[i] = converter.read(types[i], (i % 2 == 0 ? sized : unsized)[i]);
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
