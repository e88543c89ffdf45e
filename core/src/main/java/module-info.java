/** Brisk JSON: a JSON serializer. Start at {@code JsonSerializer}. */
@SuppressWarnings("module") // The modules that it names are built after this one.
module dev.briskjson {
    requires transitive org.jspecify;
    requires org.objectweb.asm;
    requires static java.sql;
    requires static kotlin.reflect;
    requires static kotlin.stdlib;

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
    exports dev.briskjson.internal.codec to
            dev.briskjson.jackson,
            dev.briskjson.autoconfigure;
    exports dev.briskjson.internal.codec.time to
            dev.briskjson.jackson;
    exports dev.briskjson.internal.contract to
            dev.briskjson.jackson,
            dev.briskjson.autoconfigure;
    exports dev.briskjson.internal.codec.lookup to
            dev.briskjson.jackson;
    exports dev.briskjson.internal.codec.containers to
            dev.briskjson.jackson;
    exports dev.briskjson.internal.codec.objects to
            dev.briskjson.jackson;
    exports dev.briskjson.internal.codec.patches to
            dev.briskjson.autoconfigure;
    exports dev.briskjson.internal.description to
            dev.briskjson.jackson;
    exports dev.briskjson.internal.io to
            dev.briskjson.jackson,
            dev.briskjson.autoconfigure;
    exports dev.briskjson.internal.kotlin to
            dev.briskjson.jackson,
            dev.briskjson.autoconfigure,
            dev.briskjson.kotlin;
    exports dev.briskjson.internal.reflection to
            dev.briskjson.jackson;
    exports dev.briskjson.internal.schema to
            dev.briskjson.autoconfigure;
    exports dev.briskjson.internal.text to
            dev.briskjson.jackson,
            dev.briskjson.autoconfigure;
    exports dev.briskjson.internal.types to
            dev.briskjson.jackson,
            dev.briskjson.autoconfigure;
}
