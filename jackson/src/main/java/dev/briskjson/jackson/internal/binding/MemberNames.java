package dev.briskjson.jackson.internal.binding;

import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.NameRules;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.options.JsonOptions;
import java.lang.reflect.Type;
import java.util.function.UnaryOperator;

/** Tells the names that somebody gave from those that Jackson only derived, and that follow our naming instead. */
final class MemberNames {
    private final BindingSetup setup;
    private final Type type;
    private boolean haveIndexes;

    MemberNames(BindingSetup setup, Type type) {
        this.setup = setup;
        this.type = type;
    }

    static Binding.Name given(String name) {
        return new Binding.Name(name, javaName -> false);
    }

    Binding.Name of(Dialect.MemberFacts member) {
        haveIndexes |= member.index() != null;
        String name = member.name();
        return new Binding.Name(
                name,
                javaName -> couldDerive(name, javaName)
                        && !member.isNamed().getAsBoolean()
                        && setup.mapper().implicitNames(type).contains(name));
    }

    /** Returns whether any of the members so far asks for a place of its own. */
    boolean haveIndexes() {
        return haveIndexes;
    }

    private boolean couldDerive(String name, String javaName) {
        JsonOptions options = setup.options();
        if (setup.settings().namesInItsOwnWay(options)) {
            return false;
        } else if (setup.settings().hasCarriedNaming(options)) {
            // The same strategy may be given another spelling of the Java name.
            return name.equals(options.propertyNaming().name(javaName));
        }
        return setup.settings().keepsNames(options)
                ? name.equalsIgnoreCase(options.propertyNaming().name(javaName))
                : NameRules.areSpeltAlike(name, javaName);
    }

    /** Returns the prefix that an unwrapped member puts before the names inside it. */
    static Binding.Name prefix(UnaryOperator<String> unwrapping, MemberContext member) {
        String marked = unwrapping.apply("\0");
        NotRecognised.unless(marked.endsWith("\0"), "an unwrapped member has a suffix");
        NotRecognised.unless(!member.isAnnotatedForJackson(), "an unwrapped member has further annotations");
        return given(marked.substring(0, marked.length() - 1));
    }
}
