package dev.briskjson.jackson.internal.binding;

import dev.briskjson.internal.contract.MemberCall;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.WrappingInvoker;
import dev.briskjson.internal.reflection.Describer;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.handover.BuilderBox;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Resolver;
import java.lang.reflect.Executable;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The creators that Jackson has found for a class or its builder. */
final class ResolvedCreators {
    private static final List<String> SCALAR_CREATORS = List.of(
            "_fromStringCreator",
            "_fromIntCreator",
            "_fromLongCreator",
            "_fromBigIntegerCreator",
            "_fromDoubleCreator",
            "_fromBigDecimalCreator",
            "_fromBooleanCreator");
    private static final String STATE = String.join(" ", SCALAR_CREATORS) + " " + KotlinModule.INSTANTIATOR_STATE
            + " _valueTypeDesc _valueClass _defaultCreator _withArgsCreator _constructorArguments _delegateType _delegateCreator _delegateArguments _arrayDelegateType _arrayDelegateCreator _arrayDelegateArguments";

    private final JacksonObject deserializer;
    private final @Nullable JacksonObject instantiator;

    ResolvedCreators(JacksonObject deserializer) {
        this.deserializer = deserializer;
        instantiator = deserializer.is("AbstractDeserializer") ? null : deserializer.part("getValueInstantiator()");
        if (instantiator != null) {
            (KotlinModule.isInstantiator(instantiator) ? instantiator : instantiator.require("StdValueInstantiator"))
                    .requireOnly(STATE);
        }
    }

    /** A creator that takes one value, which is read in the place of the class. */
    record FromValue(Type type, Function<Object, @Nullable Object> make) {}

    /** Returns the creator that is used for an object's members, or null. */
    @Nullable
    Creator forMembers() {
        Executable creator = memberCreator();
        return creator == null ? null : Describer.describe(creator);
    }

    private @Nullable Executable memberCreator() {
        return creator(
                instantiator == null || deserializer.isBlank("_propertyBasedCreator")
                        ? "getDefaultCreator()"
                        : "getWithArgsCreator()");
    }

    boolean takeOnlyMembers() {
        return memberCreator() != null
                && scalars().isEmpty()
                && creator("getDelegateCreator()") == null
                && creator("getArrayDelegateCreator()") == null;
    }

    /** Returns the creators that take a string, a number or a boolean, in that order. */
    List<FromValue> scalars() {
        List<FromValue> scalars = new ArrayList<>();
        for (String field : SCALAR_CREATORS) {
            Executable creator = creator(field);
            if (creator != null) {
                scalars.add(new FromValue(
                        Types.raw(
                                Describer.describe(creator).parameters().get(0).type()),
                        calling(creator)));
            }
        }
        return scalars;
    }

    /** Returns the creator that takes a value of any other type, or null. */
    @Nullable
    FromValue delegate(Resolver mapper) {
        boolean fromArray = creator("getArrayDelegateCreator()") != null;
        String prefix = fromArray ? "_arrayDelegate" : "_delegate";
        Executable creator = creator(fromArray ? "getArrayDelegateCreator()" : "getDelegateCreator()");
        if (creator == null || instantiator == null) {
            return null;
        }
        NotRecognised.unless(creator.getParameterCount() == 1, "its creator has injected parameters");
        NotRecognised.unless(
                !fromArray || (creator("getDelegateCreator()") == null && forMembers() == null),
                "it has creators for arrays and for objects");
        Type type = instantiator.part(prefix + "Type").asType();
        mapper.requireUsual(deserializer.part(prefix + "Deserializer"), type, null, true);
        NotRecognised.unless(
                !Types.raw(type).isEnum(), "its creator takes an enum, and is called with null for an unknown one");
        return new FromValue(type, calling(creator));
    }

    private @Nullable Executable creator(String name) {
        JacksonObject creator = instantiator == null ? null : instantiator.optional(name);
        return creator == null ? null : (Executable) creator.asMember();
    }

    static Function<Object, @Nullable Object> calling(Executable executable) {
        return MemberCall.of(Describer.describe(executable));
    }

    /** Returns a creator that puts what this one makes into a {@link BuilderBox}. */
    static Creator boxing(Creator builder) {
        Creator.Invoker withDefaults = builder.withDefaults();
        return new Creator(
                false,
                builder.modifiers(),
                List.of(),
                builder.parameters(),
                boxing(builder.invoker()),
                withDefaults == null ? null : boxing(withDefaults));
    }

    private static Creator.Invoker boxing(Creator.Invoker inner) {
        return new WrappingInvoker(inner, BuilderBox::new);
    }
}
