/** Brisk JSON: a JSON serializer. Start at {@code JsonSerializer}. */
module dev.briskjson {
    requires transitive org.jspecify;
    requires org.objectweb.asm;
    requires static java.sql;

    exports dev.briskjson;
    exports dev.briskjson.annotation;
    exports dev.briskjson.convert;
    exports dev.briskjson.error;
    exports dev.briskjson.options;
    exports dev.briskjson.spi;
    exports dev.briskjson.spi.generated;
    exports dev.briskjson.stream;
    exports dev.briskjson.testing;
    exports dev.briskjson.tree;
    exports dev.briskjson.value;
}
