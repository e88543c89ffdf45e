package dev.briskjson.jackson.internal.binding;

import dev.briskjson.internal.contract.Binding;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Tells the names that somebody gave from those that Jackson only derived, and that follow our naming instead. */
final class MemberNames {
    private final Inquiry inquiry;
    private final Set<String> implicit;

    MemberNames(Inquiry inquiry, Dialect.ClassFacts facts) {
        this.inquiry = inquiry;
        implicit = inquiry.settings().namesInItsOwnWay(inquiry.options()) ? Set.of() : facts.implicitNames();
    }

    static Binding.Name given(String name) {
        return new Binding.Name(name, javaName -> false);
    }

    Binding.Name of(String name) {
        if (!implicit.contains(name)) {
            return given(name);
        } else if (inquiry.settings().hasCarriedNaming(inquiry.options())) {
            // The same strategy may be given another spelling of the Java name.
            return new Binding.Name(
                    name,
                    javaName -> name.equals(inquiry.options().propertyNaming().name(javaName)));
        } else if (inquiry.settings().keepsNames(inquiry.options())) {
            return new Binding.Name(
                    name,
                    javaName -> name.equalsIgnoreCase(
                            inquiry.options().propertyNaming().name(javaName)));
        }
        return new Binding.Name(name, javaName -> letters(name).equalsIgnoreCase(letters(javaName)));
    }

    /** Returns the prefix that an unwrapped member puts before the names inside it. */
    static Binding.Name prefix(UnaryOperator<String> unwrapping, MemberContext member) {
        String marked = unwrapping.apply("\0");
        NotRecognised.unless(marked.endsWith("\0"), "an unwrapped member has a suffix");
        NotRecognised.unless(!member.isAnnotatedForJackson(), "an unwrapped member has further annotations");
        return given(marked.substring(0, marked.length() - 1));
    }

    private static String letters(String name) {
        return name.replaceAll("[-_.]", "");
    }
}
