package dev.briskjson.models;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One application with the starter off and on. {@code -Dmodels.properties} adds properties to both. */
record Applications(Application stock, Application ours, HandOvers handOvers) implements AutoCloseable {
    static Applications start(List<String> properties, Supplier<List<Object>> beans) {
        List<String> shared = Stream.concat(
                        properties.stream(),
                        Pattern.compile(",")
                                .splitAsStream(System.getProperty("models.properties", ""))
                                .filter(each -> !each.isBlank()))
                .toList();
        Application stock = new Application(
                Stream.concat(shared.stream(), Stream.of("briskjson.enabled=false"))
                        .toList(),
                beans.get());
        Application ours = new Application(
                Stream.concat(Stream.of("briskjson.enabled=true", "briskjson.preset=" + Preset.NAME), shared.stream())
                        .toList(),
                beans.get());
        return new Applications(stock, ours, new HandOvers(ours.meters()));
    }

    @Override
    public void close() {
        stock.close();
        ours.close();
    }
}
