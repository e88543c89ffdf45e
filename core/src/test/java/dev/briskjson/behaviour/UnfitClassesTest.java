package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.manual.CompiledSource;
import dev.briskjson.options.JsonOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

/** Where a class or a rule cannot work, the message points to it, and not to the input or to another class. */
@SuppressWarnings("unused")
class UnfitClassesTest extends OnEveryEngine {
    static class Fluent {
        private final String name = "n";

        public String name() {
            return name;
        }
    }

    record Nothing() {}

    public static final class Built {
        private final String name;

        public Built(Builder builder) {
            name = builder.name;
        }

        public String getName() {
            return name;
        }

        public static final class Builder {
            String name;

            public Builder name(String name) {
                this.name = name;
                return this;
            }

            public Built build() {
                return new Built(this);
            }
        }
    }

    record Holder(Object content) {}

    enum Size {
        SMALL
    }

    record Shirt(Size size) {}

    @Test
    void aClassWithoutVisibleMembersIsWarnedOfOnce() {
        List<String> warnings = new ArrayList<>();
        Handler handler = new Handler() {
            @Override
            public void publish(LogRecord entry) {
                warnings.add(entry.getLevel() + " " + entry.getMessage());
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        Logger log = Logger.getLogger("dev.briskjson");
        log.addHandler(handler);
        try {
            assertThat(web().serialize(List.of(new Fluent(), new Fluent(), new Nothing())))
                    .isEqualTo("[{},{},{}]");
        } finally {
            log.removeHandler(handler);
        }

        assertThat(warnings).singleElement().asString().contains("WARNING", "Fluent", "no visible members");
    }

    @Test
    void aConstructorThatTakesOnlyABuilderIsTheFaultOfTheClass() {
        assertThat(web().serialize(new Built.Builder().name("n").build())).isEqualTo(json("{'name':'n'}"));
        for (String input : List.of("{'name':'n'}", "{}")) {
            assertThatThrownBy(() -> web().deserialize(json(input), Built.class))
                    .isInstanceOf(JsonDefinitionException.class)
                    .hasMessageContainingAll("Built", "takes a builder");
        }
    }

    /** The libraries are known by the names of their interfaces, so two that are named so stand in for them. */
    @Test
    void aProxyOrAProtobufMessageIsNamedByItsMember() throws ReflectiveOperationException {
        for (String name : List.of("org.hibernate.proxy.HibernateProxy", "com.google.protobuf.MessageLiteOrBuilder")) {
            int dot = name.lastIndexOf('.');
            String source =
                    "package %s; public interface %s { class Made implements %2$s { public Thread getInsides() { return Thread.currentThread(); } } }"
                            .formatted(name.substring(0, dot), name.substring(dot + 1));
            Object made = CompiledSource.load(name.substring(dot + 1), source)
                    .loadClass(name + "$Made")
                    .getConstructor()
                    .newInstance();

            assertThatThrownBy(() -> web().serialize(new Holder(made)))
                    .hasMessageContainingAll("content", name + "$Made")
                    .hasMessageMatching("(?s).*(Hibernate proxy|protobuf message).*")
                    .hasMessageNotContaining("Thread");
        }
    }

    @Test
    void whateverTheApplicationsRulesThrowIsADefinitionError() {
        IllegalStateException locked = new IllegalStateException("the catalogue is locked");
        JsonOptions options = engine.apply(JsonOptions.web());
        List<JsonSerializer> serializers = List.of(
                JsonSerializer.builder()
                        .options(options)
                        .contract(type -> {
                            throw locked;
                        })
                        .build(),
                JsonSerializer.builder()
                        .options(options)
                        .converterFactory((type, context) -> {
                            throw locked;
                        })
                        .build(),
                web(each -> each.propertyNaming(name -> {
                    throw locked;
                })),
                web(each -> each.enumNaming(name -> {
                    throw locked;
                })));

        for (JsonSerializer json : serializers) {
            assertThatThrownBy(() -> json.serialize(new Shirt(Size.SMALL)))
                    .isInstanceOf(JsonDefinitionException.class)
                    .hasRootCause(locked);
            assertThatThrownBy(() -> json.deserialize(json("{'size':'SMALL'}"), Shirt.class))
                    .isInstanceOf(JsonDefinitionException.class)
                    .hasRootCause(locked);
        }
    }
}
