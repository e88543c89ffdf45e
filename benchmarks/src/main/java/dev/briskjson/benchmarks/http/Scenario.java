package dev.briskjson.benchmarks.http;

import java.util.Locale;

/** Which two servers are compared, and on which bodies. */
public enum Scenario {
    SERVED(Setup.STOCK, Setup.STARTER),
    LEFT_TO_JACKSON(Setup.STOCK, Setup.STARTER),
    PRESET_JACKSON(Setup.STARTER, Setup.PRESET_JACKSON),
    SHADOW(Setup.STOCK, Setup.SHADOW),
    WEBFLUX(Setup.STOCK, Setup.STARTER);

    public final Setup baseline;
    public final Setup subject;

    /** How one server is set up. */
    public enum Setup {
        STOCK("Stock Boot", "briskjson.enabled=false"),
        STARTER("Starter", "briskjson.preset=web"),
        PRESET_JACKSON("Preset jackson", "briskjson.preset=jackson"),
        SHADOW("Shadow mode", "briskjson.shadow.enabled=true");

        public final String title;
        final String property;

        Setup(String title, String property) {
            this.title = title;
            this.property = property;
        }
    }

    Scenario(Setup baseline, Setup subject) {
        this.baseline = baseline;
        this.subject = subject;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
