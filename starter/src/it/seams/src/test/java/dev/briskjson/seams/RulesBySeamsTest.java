package dev.briskjson.seams;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;

/** Tries every {@link Rule} at every {@link Seam}, and on every {@link Transport}, under both presets. */
class RulesBySeamsTest {
    private static final List<String> OPTIONS = List.of(
            "briskjson.naming.properties=snake-case",
            "briskjson.naming.enums=kebab-case",
            "briskjson.numbers.write-as-string=longs",
            "briskjson.write.sort-keys=true");

    private ConfigurableApplicationContext application;

    @AfterEach
    void stop() {
        application.close();
    }

    @TestFactory
    Stream<DynamicNode> web() {
        return table("web", List.of());
    }

    @TestFactory
    Stream<DynamicNode> webWithOptions() {
        return table("web", OPTIONS);
    }

    @TestFactory
    Stream<DynamicNode> presetJackson() {
        return table("jackson", List.of());
    }

    @TestFactory
    Stream<DynamicNode> presetJacksonWithOptions() {
        return table("jackson", OPTIONS);
    }

    private Stream<DynamicNode> table(String preset, List<String> options) {
        application = Application.start(Stream.concat(
                        options.stream(),
                        Stream.of(
                                "briskjson.preset=" + preset,
                                "briskjson.limits.max-document-size=" + Application.SIZE_LIMIT + "B"))
                .flatMap(each -> Stream.of(each, each.replace("briskjson.", "briskjson.serializers.other.")))
                .toList());
        return cells(application);
    }

    private static Stream<DynamicNode> cells(ApplicationContext application) {
        return Stream.concat(
                cells(application, Transport.main(application), Seam.ALL),
                cells(application, Transport.others(application), List.of(Seam.PLAIN, Seam.OBJECT_IDS, Seam.CUSTOM)));
    }

    private static Stream<DynamicNode> cells(
            ApplicationContext application, List<Transport> transports, List<Seam> seams) {
        return transports.stream()
                .flatMap(transport -> seams.stream().map(seam -> {
                    Cell cell = new Cell(seam, transport, application);
                    return DynamicContainer.dynamicContainer(
                            seam.name() + ", on " + transport.name(),
                            Rule.ALL.stream()
                                    .filter(rule -> rule.applies().test(cell))
                                    .map(rule -> DynamicTest.dynamicTest(
                                            rule.name(), () -> rule.check().accept(cell))));
                }));
    }
}
