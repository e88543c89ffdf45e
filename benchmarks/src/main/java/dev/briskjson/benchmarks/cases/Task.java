package dev.briskjson.benchmarks.cases;

import dev.briskjson.benchmarks.jobs.Jobs;
import dev.briskjson.benchmarks.libraries.Mapper;
import dev.briskjson.benchmarks.reference.Reference;
import dev.briskjson.benchmarks.reference.Trees;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One library's work on one row: the call that is timed, and the check of its answer. */
public record Task(Operation operation, Check check) {

    public interface Operation {
        @Nullable
        Object run() throws IOException;
    }

    /** Makes the call once, and throws if the answer is wrong. */
    public interface Check {
        void run() throws IOException;
    }

    /** The same task, with its check made by several threads at once. */
    Task checkedOn(int threads) {
        Jobs.Job<Check> amidOtherCalls = each -> {
            // A check is mostly comparing, so further calls give the threads more chances to disturb one another.
            for (int i = 0; i < 10; i++) {
                operation.run();
            }
            each.run();
        };
        return new Task(operation, () -> Jobs.run(Collections.nCopies(2 * threads, check), threads, amidOtherCalls));
    }

    static Task read(Mapper mapper, Reference document) {
        return read(mapper, document, Trees.compact(document.tree()));
    }

    static Task read(Mapper mapper, Reference document, byte[] json) {
        Class<?> type = document.type();
        return new Task(() -> mapper.read(json, type), () -> document.checkRead(mapper.read(json, type)));
    }

    static Task parse(Mapper mapper, Reference document, Function<byte[], Object> parser) {
        byte[] json = Trees.compact(document.tree());
        return new Task(() -> parser.apply(json), () -> document.checkTree(mapper.writeTree(parser.apply(json))));
    }

    static Task write(Mapper mapper, Reference document) {
        Object value = document.value();
        return new Task(() -> mapper.write(value), () -> document.checkWritten(mapper.write(value)));
    }

    static Task writeToStream(Mapper mapper, Reference document) {
        Object value = document.value();
        OutputStream discarding = OutputStream.nullOutputStream();
        Operation operation = () -> {
            mapper.write(value, discarding);
            return discarding;
        };
        return new Task(operation, () -> {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            mapper.write(value, out);
            document.checkWritten(out.toByteArray());
        });
    }
}
